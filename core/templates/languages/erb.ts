import { literalRemover, RUBY } from '../host-syntax.ts';
import { netActions } from '../keyword-blocks.ts';
import type { Delimiter, Language, BlockAction } from '../language.ts';
import { naming, pathsOf, type Links, type Target } from '../links.ts';

/** A keyword opens a block where an expression can start. After one it is a modifier, as in `a if b`. */
const TOKEN =
  /\b(?=[a-z])(?:(?<=(?:^|[\n;=(|{[,+*<>]|&&|:\s|\s\?\s|\b(?:do|then|else|not|and|or)\s)\s{0,80})(?:if|unless|case|while|until|for|begin|def(?!\s+[\w.?!]+(?:\([^()]*\))?\s+=\s)|(?:class|module)(?=\s+[A-Z])|in|rescue)|(?<![.:@$])(?:do|end|else|elsif|when|ensure))\b(?![:?])|[{}\n;]/g;
const withoutLiterals = literalRemover(RUBY);

function actions(written: string): BlockAction[] {
  const code = withoutLiterals(written.replace(/^<%[=-]*|-?%>$/g, ''));
  const all: BlockAction[] = [];
  let isInLoopHead = false;
  for (const [token] of code.matchAll(TOKEN)) {
    if (token === '\n' || token === ';' || (token === 'do' && isInLoopHead)) isInLoopHead = false;
    else if (token === 'end' || token === '}') all.push({ type: 'close', key: token });
    else if (/^(?:else|elsif|when|in|rescue|ensure)$/.test(token)) all.push({ type: 'branch' });
    else {
      isInLoopHead = /^(?:while|until|for)$/.test(token);
      const key = token === '{' ? '}' : 'end';
      const isStored = /\b(?:content_for|capture)\b/.test(code.slice(0, 80));
      const kind = /^(?:if|unless|case|begin)$/.test(token) ? 'choice' : isStored ? 'definition' : 'loop';
      all.push({ type: 'open', key, kind, closer: `<% ${key} %>`, isSwitch: token === 'case' });
    }
  }
  return netActions(all);
}

/** In Elixir only `do` and `fn` open a block, and a clause such as `:ok ->` starts a branch. */
function elixirActions(written: string): BlockAction[] {
  const code = withoutLiterals(written);
  const words = [...code.matchAll(/(?<![\w.:@])(?:do|fn|end|else)\b(?![:?])/g)].map(([word]) => word);
  if (words.length === 0) return /->\s*%>$/.test(code) ? [{ type: 'branch' }] : [];
  const isSwitch = /^<%=?\s*(?:case|cond)\b/.test(code);
  const kind = isSwitch || /^<%=?\s*(?:if|unless)\b/.test(code) ? 'choice' : 'loop';
  const opening: BlockAction = { type: 'open', key: 'end', kind, closer: '<% end %>', isSwitch };
  return netActions(
    words.map((word) =>
      word === 'end' ? { type: 'close', key: word } : word === 'else' ? { type: 'branch' } : opening,
    ),
  );
}

/**
 * Rails escapes a value, but not what a helper returns. A name with arguments, or one such as `form_open`, is taken for
 * a helper.
 */
const WRITES_MARKUP =
  /^<%==|\b(?:raw|html_safe|yield|render|concat)\b|^<%=\s*\w{0,40}(?:open|close|start|end|header|footer)\w{0,40}\s*-?%>|^<%=\s*(?!(?:t|l|h|_|if|unless|case)\b)[\w.@]+(?:\(|[ \t]+(?!if\b|unless\b)[\w:"@])/;

/** These engines end code at the first `%>`, also in a string. */
export function percentDelimiters(output: RegExp, actions: Delimiter['actions']): Delimiter[] {
  const common = { close: '%>', interrupter: /(?<!['"`])<%/ };
  return [
    { open: /<%%/, kind: 'escape' },
    { open: /<%#/, kind: 'comment', close: '%>' },
    { open: output, kind: 'output', actions, ...common },
    { open: /<%/, kind: 'statement', actions, ...common },
  ];
}

const ENDINGS = ['.html.erb', '.erb'];

/** `shared/menu` is `views/shared/_menu.html.erb`. A name without a folder is the controller's own. */
function partialTarget(name: string): Target {
  const folders = name.includes('/') ? ['views/'] : ['./', 'views/application/'];
  return {
    paths: pathsOf(name.replace(/^\//, '').replace(/[^/]+$/, '_$&'), [...ENDINGS, ''], folders),
    dependsOn: name.includes('/') ? undefined : 'caller',
  };
}

const LINKS: Links = {
  rules: [
    {
      kind: 'include',
      pattern: naming(
        /^<%=\s*render[\s(]+(?:partial:\s*|:partial\s*=>\s*)?(?:NAME(?![^]*\b(?:if|unless|do|layout)\b))?/,
      ),
      target: partialTarget,
    },
    { kind: 'slot', pattern: /^<%=\s*yield(?:[\s(]+:(?<name>\w+)\)?)?\s*-?%>/ },
    { kind: 'fill', pattern: /^<%[=-]?\s*content_for[\s(]+:(?<name>\w+)/ },
  ],
  defaultLayout(path) {
    const controller = /(?:^|\/)app\/views\/(?!layouts\/)(.+)\/[^_][^/.]*(?:\.html)?\.erb$/.exec(path)?.[1];
    if (!controller) return null;
    const names = [controller, controller.endsWith('mailer') ? 'mailer' : 'application'];
    return { paths: names.flatMap((name) => pathsOf(name, ENDINGS, ['app/views/layouts/'])) };
  },
};

export const ERB: Language<'erb'> = {
  name: 'erb',
  title: 'ERB',
  comment: ['<%#', '%>'],
  extensions: ['.erb', '.rhtml', '.eex', '.ecr'],
  signs: /<%-?\s*end\s*-?%>|<%=\s*(?:@\w|render\b|link_to\b|yield\b)/,
  delimiters: [
    // Ruby's long comment runs on through the markup.
    { open: /<%-?[ \t]*\r?\n=begin\b/, close: '=end %>', closePattern: /\n=end\b[^%]*%>/, kind: 'comment' },
    ...percentDelimiters(/<%==?/, actions),
  ],
  dropsLinesOfCode: true,
  syntax: RUBY,
  links: LINKS,
  writesMarkup: (code) => WRITES_MARKUP.test(code),
  variants: [
    {
      fits: (_, name) => name.endsWith('.eex'),
      rules: {
        delimiters: [{ open: /<%!--/, close: '--%>', kind: 'comment' }, ...percentDelimiters(/<%=/, elixirActions)],
      },
    },
  ],
};
