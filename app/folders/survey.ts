import type { LanguageName } from '../../core/index.ts';
import { isMarkupName, languagesOfProject, mayTellLanguage, scriptsToRead, unreadKindOf } from '../../core/tables.ts';
import type { FolderListing } from '../protocol/launch.ts';
import { messageOf, plural } from '../wording.ts';
import { languageMatcher, matcherOf, NO_SETTINGS, type Settings } from './settings.ts';

/** What the names of a project's files, its settings and a few of its scripts say. */
export interface Survey {
  /** The markup files that are not excluded, each with the language that the project gives it, if it does. */
  readonly files: ReadonlyMap<string, LanguageName | undefined>;
  /** The templates in languages that Tagscope does not read. */
  readonly unread: readonly string[];
}

/** Returns a test of whether a file is markup, by its name or by the settings. */
export function markupTest(settings: Settings): (path: string) => boolean {
  const languageOf = languageMatcher(settings);
  return (path) => isMarkupName(path) || languageOf(path)?.namesEnding === true;
}

/** Returns a test of whether a survey needs to know of a file. */
export function surveyTest(settings: Settings): (path: string) => boolean {
  const isMarkup = markupTest(settings);
  return (path) => isMarkup(path) || mayTellLanguage(path) || unreadKindOf(path) !== null;
}

export async function survey(
  paths: readonly string[],
  settings: Settings,
  textOf: (path: string) => Promise<string>,
): Promise<Survey> {
  const [isExcluded, isMarkup, languageOf] = [
    matcherOf(settings.exclude),
    markupTest(settings),
    languageMatcher(settings),
  ];
  const wanted = paths.filter((path) => !isExcluded(path));
  const scripts = new Map<string, string>();
  // A script that cannot be read only tells no language.
  for (const path of scriptsToRead(wanted)) scripts.set(path, await textOf(path).catch(() => ''));
  const told = languagesOfProject(paths, scripts);
  return {
    files: new Map(wanted.filter(isMarkup).map((path) => [path, languageOf(path)?.language ?? told.get(path)])),
    unread: wanted.filter((path) => unreadKindOf(path) !== null && !isMarkup(path)),
  };
}

/** Such as "38 .haml files and 1 .pug file were not checked.", or `null` if there are none. */
export function describeUnread(paths: readonly string[]): string | null {
  const counts = new Map<string, number>();
  for (const kind of paths.map(unreadKindOf)) counts.set(kind!, (counts.get(kind!) ?? 0) + 1);
  const kinds = [...counts].sort((a, b) => b[1] - a[1]).map(([kind, count]) => plural(count, `${kind} file`));
  return paths.length === 0
    ? null
    : `${new Intl.ListFormat('en-GB').format(kinds)} ${paths.length === 1 ? 'was' : 'were'} not checked.`;
}

/**
 * What the inspector lists of a folder. Wrong settings are named and left out, so that the files can still be mended.
 * @param prefix the way to the folder from the one that has the settings
 */
export async function listingOf(
  settingsOf: () => Promise<Settings | null>,
  pathsFor: (settings: Settings) => Promise<string[]>,
  textOf: (path: string) => Promise<string>,
  versionOf: (path: string) => Promise<string>,
  prefix: string = '',
): Promise<FolderListing> {
  let settingsProblem: string | null = null;
  const settings =
    (await settingsOf().catch((error: unknown) => void (settingsProblem = messageOf(error)))) ?? NO_SETTINGS;
  const inFolder = (path: string): string => path.slice(prefix.length);
  const paths = (await pathsFor(settings)).map((path) => prefix + path);
  const { files, unread } = await survey(paths, settings, (path) => textOf(inFolder(path)));
  const listed = Array.from(files, async ([path, language]) => ({
    path: inFolder(path),
    language,
    version: await versionOf(inFolder(path)),
  }));
  const includeRoots = settings.includeRoots.filter((root) => `${root}/`.startsWith(prefix)).map(inFolder);
  return {
    files: await Promise.all(listed),
    settings: { ...settings, includeRoots },
    settingsProblem,
    unread: describeUnread(unread),
  };
}
