import type { LinkRule, Target } from './links.ts';

const STRING = /^(?:'([^'\\]*)'|"([^"\\$]*)")$/;
/** One part of a concatenation: strings, calls and brackets may hold dots of their own. */
const TERM = /(?:'[^']*'|"[^"]*"|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|[^.'"()])+/g;
const stringIn = (code: string): string | undefined => STRING.exec(code.trim())?.slice(1).join('');

/** The way from a file's folder to the folder that `__DIR__`, `dirname(__FILE__, 2)` or the like gives. */
function folderOf(term: string): string | null {
  const [, calls, constant, tail] =
    /^((?:(?:dirname|plugin_dir_path|realpath)\()*)__(DIR|FILE)__([\d,)]*)$/.exec(term) ?? [];
  if (!constant) return null;
  const extra = (tail.match(/\d/g) ?? []).reduce((sum, levels) => sum + Number(levels) - 1, 0);
  const levels = (calls.match(/dir/g)?.length ?? 0) + extra - Number(constant === 'FILE');
  return levels < 0 ? null : `./${'../'.repeat(levels)}`;
}

/** Functions that only put the project's or the theme's folder before a path. */
const IN_PROJECT = /^(?:base_path|get_(?:parent_)?theme_file_path|locate_template)\s*\(([^(),]*)\)$/;

/** Only the first part of a path may be unknown, as a constant for the project's folder is. */
function pathTarget(expression: string): Target | null {
  const plain = expression
    .replace(/^(?:realpath\s*)?\(([^]*)\)$/, '$1')
    .trim()
    .replace(IN_PROJECT, "ROOT . '/' . $1")
    .replace(/^"(?:\$\w+|\{\$[^{}]*\})(?=\/)/, 'ROOT . "');
  const [first = '', ...others] = plain.match(TERM) ?? [];
  const rest = others.map((term) => (/^\s*(?:DIRECTORY_SEPARATOR|DS)\s*$/.test(term) ? '/' : stringIn(term)));
  if (rest.includes(undefined)) return null;
  const [tail, start] = [rest.join(''), stringIn(first)];
  // PHP looks in the folder of the script that was asked for, before that of the file.
  if (start !== undefined)
    return { paths: [(start + tail).replace(/^\.\//, '')], isRelative: true, dependsOn: 'caller' };
  const folder = folderOf(first.replace(/\s/g, ''));
  if (folder) return { paths: [folder + tail] };
  // A variable may be the start of the file's name.
  if (!/\w\.\w+$/.test(tail) || (!tail.includes('/') && first.includes('$'))) return null;
  return { paths: [tail.replace(/^[./]*\//, '')], dependsOn: 'constant' };
}

/** WordPress takes `slug-variant.php`, or else `slug.php`. */
function themeTarget(slug: string | undefined, variant: string | undefined): Target | null {
  if (slug === undefined) return null;
  const name = variant?.trim() && !/^\s*null\s*$/i.test(variant) ? stringIn(variant) : '';
  const stem = slug.replace(/^\//, '');
  return { paths: [...(name ? [`${stem}-${name}.php`] : []), `${stem}.php`], isGuess: name === undefined };
}

/** CodeIgniter. In its modules, the first folder of a name stands before `views`. */
function viewTarget(argument: string): Target | null {
  const name = stringIn(argument)?.replace(/\.php$/, '');
  if (!name) return null;
  return {
    paths: [`Views/${name}`, `views/${name}`, name.replace('/', '/views/')]
      .slice(0, name.includes('/') ? 3 : 2)
      .map((path) => `${path}.php`),
  };
}

const include = (pattern: RegExp, target: LinkRule['target']): LinkRule => ({
  kind: 'include',
  where: 'statements',
  pattern,
  target,
});

export const PHP_INCLUDES: readonly LinkRule[] = [
  include(/(?<![\w$>:])(?<name>get_search_form|comments_template)\s*\(\s*\)/, (name) =>
    name === 'get_search_form' ? { paths: ['searchform.php'] } : { paths: ['comments.php'], isGuess: true },
  ),
  include(/(?<![\w$>:])(?:include|require)(?<once>_once)?\b(?<name>[^;]{1,400}?)(?=;|\?>|@endphp|$)/, (name) =>
    pathTarget(name.trim()),
  ),
  include(/(?<![\w$>:])get_(?<once>)(?<name>(?:header|footer|sidebar)\s*\([^;,)]*)/, (call) =>
    themeTarget(/\w+/.exec(call)![0], call.slice(call.indexOf('(') + 1)),
  ),
  include(/(?<![\w$>:])get_template_part\s*\((?<name>[^;)]*)/, (list) =>
    themeTarget(stringIn(list.split(',')[0]), list.split(',')[1]),
  ),
  include(/(?<![\w$>:])(?:\$this->(?:load->view|include)|view)\s*\((?<name>[^;,)]*)/, viewTarget),
];

/** What may stand before an include in its statement, if it is to be written there and then. */
export const BEFORE_PLAIN_INCLUDE = /(?:[;{}]|(?<!\?[^;]*):|<\?(?:php|=)?|@php)\s*(?:(?:echo|print)\s+)?@?$/i;
/** Code that is nothing but one include, for which `…` stands. */
export const AROUND_LONE_INCLUDE = /^<\?(?:php|=)?\s*(?:echo\s+)?…[^;{}]*(?:;\s*)?(?:\?>)?$/i;
