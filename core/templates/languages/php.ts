import { braceActions } from '../brace-blocks.ts';
import { PHP as PHP_SYNTAX, withoutCalls } from '../host-syntax.ts';
import type { Language } from '../language.ts';
import { PHP_INCLUDES } from '../php-links.ts';

export const phpActions = braceActions(PHP_SYNTAX, '<?php * ?>', true);

/** The heads of control statements, and the functions that write nothing or escape what they are given. */
const QUIET_CALL =
  /^(?:if|elseif|while|for|foreach|switch|isset|empty|unset|defined?|count|intval|number_format|date|htmlspecialchars|htmlentities|(?:raw)?urlencode|esc(?:ape)?(?:_\w+)?|e|h|__|_e)$/i;
/** A call whose result is kept writes nothing, unless its name says so, as in `$form = Form::begin()`. */
const ASSIGNMENT = /\$[^;=(){}]{1,80}=(?![=>])(?![^;]{0,200}(?:open|begin|start))[^;]*/gi;

const NUMBER = /\((?:int|float)\)\s*\$[\w>-]+/g;

export function phpWritesMarkup(code: string): boolean {
  const rest = withoutCalls(code, QUIET_CALL).replace(ASSIGNMENT, '').replace(NUMBER, '');
  return /[\w\]]\s*\(|\b(?:include|require)|(?:<\?=|\b(?:echo|print)\b)[^;]{0,400}[$A-Z]/.test(rest);
}

const common = {
  close: '?>',
  syntax: PHP_SYNTAX,
  // No PHP code holds an end tag outside its strings.
  interrupter: /<\?(?:php|=)|<\/[a-z][\w-]*>/,
  endsWithText: true,
  actions: phpActions,
};

export const PHP: Language<'php'> = {
  name: 'php',
  title: 'PHP',
  comment: ['<?php /*', '*/ ?>'],
  extensions: ['.php', '.phtml', '.php3', '.php4', '.php5', '.ctp', '.thtml'],
  signs: /<\?(?:php\b|PHP\b|=)/,
  delimiters: [
    { open: /<\?=|<\?(?:php)?(?=\s+(?:echo|print)\b)/, kind: 'output', ...common },
    {
      open: /<\?[pP][hH][pP]\b|<\?(?![a-z]+(?:[\s:-]|\d?>))|<\?(?=(?:(?:end)?(?:if|for|foreach|while|switch)|else(?:if)?|echo|print|case|default|break|do|try|include\w*|require\w*|return|exit|global|function|unset)\b)/,
      kind: 'statement',
      ...common,
    },
  ],
  syntax: PHP_SYNTAX,
  links: { rules: PHP_INCLUDES },
  writesMarkup: phpWritesMarkup,
};
