import { braceSteps } from '../brace-blocks.ts';
import { PHP as PHP_SYNTAX } from '../host-syntax.ts';
import type { Language } from '../language.ts';

const common = {
  close: '?>',
  syntax: PHP_SYNTAX,
  // No PHP code holds an end tag outside its strings.
  interrupter: /<\?(?:php|=)|<\/[a-z][\w-]*>/,
  endsWithText: true,
  steps: braceSteps(PHP_SYNTAX, '<?php * ?>', true),
};

export const PHP: Language<'php'> = {
  name: 'php',
  title: 'PHP',
  extensions: ['.php', '.phtml', '.php3', '.php4', '.php5', '.ctp', '.thtml'],
  signs: /<\?(?:php\b|PHP\b|=)/,
  delimiters: [
    { open: /<\?=|<\?(?:php)?(?=\s+(?:echo|print)\b)/, kind: 'output', ...common },
    {
      open: /<\?(?:php|PHP)\b|<\?(?![a-z]+[\s:-])|<\?(?=(?:if|for|foreach|echo|else)\b)/,
      kind: 'statement',
      ...common,
    },
  ],
};
