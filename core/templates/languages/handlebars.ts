import { STRINGS_ONLY } from '../host-syntax.ts';
import { ANY_TAG, COMPONENT, type Language, type BlockAction } from '../language.ts';
import { FRONT_MATTER_LAYOUT, naming, pathsOf, type Links } from '../links.ts';

function actions(code: string): BlockAction[] {
  const [, sigil, name] = /^\{+~?\s*(else\b|#[>*]?|[/^<$])\s*([^\s}~(]*)/.exec(code) ?? [];
  // Code without its closer may be cut off before its sigil.
  if (sigil === undefined) return [];
  if (sigil === 'else' || (sigil === '^' && name === '')) return [{ type: 'branch' }];
  if (sigil === '/') return [{ type: 'close', key: name || undefined }];
  const kind =
    sigil.length > 1 || name === 'contentFor' ? 'definition' : /^(?:for)?each/.test(name) ? 'loop' : 'choice';
  // A partial whose name is computed has none to close it by.
  const key = name || 'undefined';
  return [{ type: 'open', key, kind, closer: `{{/${key}}}`, isTentative: sigil === '<' || sigil === '$' }];
}

const common = { syntax: STRINGS_ONLY, interrupter: /\{\{/ };

const ENDINGS = ['.hbs', '.handlebars', '.mustache', '.html'];

const LINKS: Links = {
  rules: [
    {
      kind: 'include',
      pattern: /^\{\{~?>\s*(?:["']?(?<name>[\w./-]+))?/,
      target: (name) => ({ definition: name, paths: pathsOf(name, [...ENDINGS, ''], ['partials/', '']) }),
    },
    { kind: 'definition', pattern: naming(/^\{\{~?#\*inline\s+NAME/) },
    // Ghost and express-hbs.
    {
      kind: 'layout',
      pattern: /^\{\{!<\s*(?<name>[\w./-]+)/,
      target: (name) => ({ paths: pathsOf(name, [...ENDINGS, ''], ['', 'layouts/']) }),
    },
    FRONT_MATTER_LAYOUT,
    { kind: 'slot', pattern: /^\{\{\{\s*(?:body|content)\s*\}\}\}/ },
    { kind: 'slot', pattern: naming(/^\{\{\{\s*block\s+NAME/) },
    { kind: 'fill', pattern: naming(/^\{\{#contentFor\s+NAME/) },
  ],
  defaultLayout: (path) =>
    /(?:^|\/)views\/(?!partials\/|e?mails?\/)/.test(path)
      ? { paths: pathsOf('views/layouts/main', ENDINGS).concat('views/layout.hbs') }
      : null,
};

export const HANDLEBARS: Language<'handlebars'> = {
  name: 'handlebars',
  title: 'Handlebars and Mustache',
  comment: ['{{!--', '--}}'],
  extensions: ['.hbs', '.handlebars', '.mustache', '.hjs'],
  hints: /\{\{~?(?:[#^>!{]|\/\w)/,
  delimiters: [
    { open: /(?<!\\)\\\{\{+/, kind: 'escape' },
    { open: /\{\{\{\{\//, close: '}}}}', kind: 'statement' },
    { open: /\{\{\{\{/, close: '}}}}', kind: 'statement', verbatimUntil: /\{\{\{\{\// },
    // Mustache can change its delimiters, and these are not followed.
    { open: /\{\{=/, close: '=}}', kind: 'statement', verbatimUntil: /=\{\{ +\}\}=/ },
    { open: /\{\{~?!--/, close: '--}}', closePattern: /--~?\}\}/, kind: 'comment' },
    { open: /\{\{~?!/, close: '}}', kind: 'comment' },
    { open: /\{\{~?\{/, close: '}}}', closePattern: /\}~?\}\}/, kind: 'output', ...common },
    { open: /\{\{(?=~?\s*(?:[#/^<$]|else(?![\w-])))/, close: '}}', kind: 'statement', actions, ...common },
    { open: /\{\{/, close: '}}', kind: 'output', ...common },
  ],
  dropsLinesOfCode: true,
  hasFrontMatter: true,
  // Ember's components, and the named blocks that they take.
  ownTags: new RegExp(`${COMPONENT.source}|^[:@]`),
  syntax: STRINGS_ONLY,
  links: LINKS,
  // A name with arguments is a helper, which may return markup.
  writesMarkup: (code) => /^\{\{~?\s*(?:[{&>]|#>|(?!else\b)[\w-]+\s+[^\s}~])/.test(code),
  variants: [
    { fits: (text) => /\s@\w+=["{]|\{\{(?:on|action) |\{\{yield\b/.test(text), rules: { selfClosing: ANY_TAG } },
  ],
};
