import { LANGUAGES } from './languages.ts';

/** The kinds of file that templates write besides markup. `cs` and `pl` are left out, as they also name translations. */
const OTHER_KINDS = new Set(
  `js mjs cjs jsx ts mts tsx coffee json jsonld json5 webmanifest css scss sass less styl txt text md markdown rst adoc
  tex csv tsv ics vcf yml yaml toml ini cfg conf cnf env properties service sh bash zsh fish bat ps1 sql graphql
  proto rb rake gemspec py lua go rs java kt scala groovy gradle c cc cpp h hpp swift dart ex exs erl tf hcl nix
  vim mk dockerfile gitignore haml slim pug`.split(/\s+/),
);
const NAMED_KINDS =
  /^\.?(?:dockerfile|containerfile|makefile|gemfile|rakefile|vagrantfile|caddyfile|env|gitignore|htaccess)$/;

/** The endings of the engines that write any kind of text, the longest first. */
const ENGINE_ENDINGS = LANGUAGES.filter(({ writesMarkup }) => writesMarkup)
  .flatMap(({ extensions, sharedExtensions = [] }) => [...extensions, ...sharedExtensions])
  .filter((ending) => !ending.endsWith('.html'))
  .sort((a, b) => b.length - a.length);

/** Whether a name says that a template writes something other than markup, as `app.js.erb` does. */
export function namesOtherKind(path: string): boolean {
  const name = path.toLowerCase().split(/[/\\]/).at(-1)!;
  const ending = ENGINE_ENDINGS.find((known) => name.endsWith(known));
  if (!ending) return false;
  const stem = name.slice(0, -ending.length);
  return NAMED_KINDS.test(stem) || (stem.includes('.') && OTHER_KINDS.has(stem.split('.').at(-1)!));
}

const EXTENSIONS = [
  ...['html', 'htm', 'shtml', 'eml', 'mht', 'mhtml'].map((extension) => `.${extension}`),
  ...LANGUAGES.flatMap(({ extensions, sharedExtensions = [] }) => [...extensions, ...sharedExtensions]),
];

export function isMarkupName(name: string): boolean {
  const lowerCase = name.toLowerCase();
  return EXTENSIONS.some((extension) => lowerCase.endsWith(extension)) && !namesOtherKind(name);
}

const HALF = 'head|header|foot|footer|top|bottom|start|begin|end|open|close|before|after';
const wordIn = (words: string): RegExp => new RegExp(`(?:^|[^a-z])(?:${words})(?![a-z])[^/]*$`);
const inWords = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
const [HALF_NAME, PARTIAL_NAME] = [HALF, `${HALF}|inc|partial`].map(wordIn);

/** Whether a name is like `header.php` or `modal-close`, which write one half of a page or an element. */
export const namesHalf = (name: string): boolean => HALF_NAME.test(inWords(name));

/** Whether a path says that its file is meant to be included, even if we find nothing that does. */
export const namesPartial = (path: string): boolean =>
  PARTIAL_NAME.test(inWords(path)) ||
  /(?:^|\/)(?:_[^/]*$|_?(?:partials?|includes?|inc|(?:template-)?parts|snippets|shared)\/)/i.test(path);

/** The ending of a template in a language that Tagscope does not read, or `null` for any other file. */
export const unreadKindOf = (path: string): string | null =>
  /\.(?:haml|slim|pug|jade|[hl]eex|mako|vm|jsx|tsx|mdx|marko|latte|gsp|cfm|templ|vbhtml|inc)$/i
    .exec(path)?.[0]
    .toLowerCase() ?? null;
