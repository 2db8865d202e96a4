import type { LanguageName } from './languages.ts';

/* A file named `.html` may show nothing of its language, while the files around it do. */

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const isHtml = (path: string): boolean => path.endsWith('.html');

const HUGO_SIGN =
  /^((?:.*\/)?)(?:hugo\.(?:toml|ya?ml|json)$|(?:config|theme)\.toml$|archetypes\/|config\/_default\/|layouts\/_default\/)/;
const ELEVENTY_SIGN = /(?:^|\/)\.?eleventy(?:\.config)?\.[cm]?js$/;
const TEMPLATE_URL = /\btemplateUrl\s*:\s*["'`]([^"'`$]+\.html)["'`]/g;

/** Whether `languagesOfProject` needs to know of a file that is no markup. */
export const mayTellLanguage = (path: string): boolean =>
  path.endsWith('.ts') || path.endsWith('angular.json') || HUGO_SIGN.test(path) || ELEVENTY_SIGN.test(path);

/** The scripts that may name an Angular template: those beside one or a folder above it, unless its name says it all. */
export function scriptsToRead(paths: readonly string[]): string[] {
  const folders = new Set(paths.filter((path) => isHtml(path) && !path.endsWith('.component.html')).map(folderOf));
  for (const folder of Array.from(folders)) folders.add(folderOf(folder.slice(0, -1)));
  return paths.filter((path) => /(?<!\.(?:spec|test|d))\.ts$/.test(path) && folders.has(folderOf(path)));
}

/**
 * The languages that a project tells, by path.
 * @param paths of all its files
 * @param scripts the text of those that `scriptsToRead` lists
 */
export function languagesOfProject(
  paths: readonly string[],
  scripts: ReadonlyMap<string, string>,
): Map<string, LanguageName> {
  const hugoSites = new Set(paths.flatMap((path) => HUGO_SIGN.exec(path)?.[1] ?? []));
  const angularApps = paths.filter((path) => /(?:^|\/)angular\.json$/.test(path)).map(folderOf);
  const isEleventy = paths.some((path) => ELEVENTY_SIGN.test(path));
  const languages = new Map<string, LanguageName>();
  for (const path of paths.filter(isHtml)) {
    const site = /^((?:.*?\/)??)layouts\//.exec(path)?.[1];
    if (site !== undefined && hugoSites.has(site)) languages.set(path, 'go');
    else if (!isEleventy && /(?:^|\/)_(?:includes|layouts)\//.test(path)) languages.set(path, 'liquid');
    else if (path.includes('src/app/') && angularApps.some((app) => path.startsWith(app)))
      languages.set(path, 'angular');
  }
  for (const path of scriptsToRead(paths)) {
    const script = scripts.get(path) ?? '';
    for (const [, name] of script.includes('@Component') ? script.matchAll(TEMPLATE_URL) : []) {
      const template = name.startsWith('../')
        ? folderOf(folderOf(path).slice(0, -1)) + name.slice(3)
        : folderOf(path) + name.replace(/^\.\//, '');
      languages.set(template, 'angular');
    }
  }
  return languages;
}
