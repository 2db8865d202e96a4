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
