import { literalRemover, RUBY } from '../host-syntax.ts';
import { netSteps } from '../keyword-blocks.ts';
import type { Delimiter, Language, Step } from '../language.ts';

/** A keyword opens a block where an expression can start. After one it is a modifier, as in `a if b`. */
const TOKEN =
  /(?<=(?:^|[\n;=(|{]|&&|\b(?:do|then|else))\s{0,80})(?:if|unless|case|while|until|for|begin|def|else|elsif|when|in|rescue)\b(?![:?])|(?<![\w.:@$])(?:do|end)\b(?![:?])|[{}\n;]/g;
const withoutLiterals = literalRemover(RUBY);

function steps(written: string): Step[] {
  const code = withoutLiterals(written.replace(/^<%[=-]*|-?%>$/g, ''));
  const all: Step[] = [];
  let isInLoopHead = false;
  for (const [token] of code.matchAll(TOKEN)) {
    if (token === '\n' || token === ';' || (token === 'do' && isInLoopHead)) isInLoopHead = false;
    else if (token === 'end' || token === '}') all.push({ action: 'close', key: token });
    else if (/^(?:else|elsif|when|in|rescue)$/.test(token)) all.push({ action: 'branch' });
    else {
      isInLoopHead = /^(?:while|until|for)$/.test(token);
      const key = token === '{' ? '}' : 'end';
      const isStored = /\b(?:content_for|capture)\b/.test(code.slice(0, 80));
      const kind = /^(?:if|unless|case|begin)$/.test(token) ? 'choice' : isStored ? 'definition' : 'loop';
      all.push({ action: 'open', key, kind, closer: `<% ${key} %>`, isSwitch: token === 'case' });
    }
  }
  return netSteps(all);
}

/** These engines end code at the first `%>`, also in a string. */
export function percentDelimiters(output: RegExp, steps: Delimiter['steps']): Delimiter[] {
  const common = { close: '%>', interrupter: /(?<!['"`])<%/ };
  return [
    { open: /<%%/, kind: 'escape' },
    { open: /<%#/, kind: 'comment', close: '%>' },
    { open: output, kind: 'output', steps, ...common },
    { open: /<%/, kind: 'statement', steps, ...common },
  ];
}

export const ERB: Language<'erb'> = {
  name: 'erb',
  title: 'ERB',
  extensions: ['.erb', '.rhtml', '.eex', '.ecr'],
  signs: /<%-?\s*end\s*-?%>|<%=\s*(?:@\w|render\b|link_to\b|yield\b)/,
  delimiters: percentDelimiters(/<%==?/, steps),
};
