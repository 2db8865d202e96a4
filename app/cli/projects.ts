import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import {
  languageMatcher,
  matcherOf,
  NO_SETTINGS,
  parseSettings,
  SETTINGS_FILE,
  SettingsError,
  type Settings,
} from '../folders/settings.ts';
import { survey, surveyTest, type Survey } from '../folders/survey.ts';
import { readFailure } from './disk.ts';
import { isWithin, listFolder, withSlashes, type Listener } from './folder.ts';
import { foldersDownTo } from './repository.ts';
import { complain } from './usage.ts';

/** From the working folder, with `/`. */
export const fromHere = (path: string): string => withSlashes(relative('.', resolve(path)));

/** The settings in a folder, or `null` if it has none. Throws a sentence if they are wrong. */
export function settingsIn(folder: string): Settings | null {
  const path = join(folder, SETTINGS_FILE);
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    if (/^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return null;
    throw new SettingsError(readFailure(fromHere(path), error).message, { cause: error });
  }
  return parseSettings(fromHere(path), text);
}

/** A folder whose files make pages together. Nothing outside it is read on their behalf. */
export class ProjectFolder {
  readonly settings: Settings;
  readonly hasSettings: boolean;
  readonly isExcluded: (path: string) => boolean;
  readonly languageOf: (path: string) => string | undefined;
  private listing: Promise<string[]> | undefined;
  private surveyed: Promise<Survey> | undefined;

  /** @param isListed whether its other files may be looked at. Those beside a lone file in `/tmp` have nothing to do with it. */
  constructor(
    readonly root: string,
    readonly isListed: boolean = true,
  ) {
    const settings = isListed ? settingsIn(root) : null;
    [this.settings, this.hasSettings] = [settings ?? NO_SETTINGS, settings !== null];
    for (const folder of this.settings.includeRoots) {
      if (!existsSync(join(root, folder)))
        complain(`${this.fileOf(SETTINGS_FILE)} has "${folder}" in includeRoots, but there is no such folder.`);
    }
    this.isExcluded = matcherOf(this.settings.exclude);
    const ruleFor = languageMatcher(this.settings);
    this.languageOf = (path) => ruleFor(path)?.language;
  }

  pathOf(file: string): string {
    return withSlashes(relative(this.root, resolve(file)));
  }

  fileOf(path: string): string {
    return fromHere(join(this.root, path));
  }

  /** Only the first listing is made, and its listener hears of the failures. */
  list(listener: Listener = {}): Promise<string[]> {
    return (this.listing ??= this.isListed
      ? listFolder(this.root, surveyTest(this.settings), listener)
      : Promise.resolve([]));
  }

  survey(): Promise<Survey> {
    const textOf = (path: string): Promise<string> => readFile(join(this.root, path), 'utf8');
    return (this.surveyed ??= this.list().then((paths) => survey(paths, this.settings, textOf)));
  }
}

/** Finds the project of a folder: the nearest folder from there up that has settings or is a git repository's top. */
export class ProjectFinder {
  private readonly marked = new Map<string, string | null>();
  private readonly projects = new Map<string, ProjectFolder>();

  /** @param named the folder that was asked for. Without a mark, the project is the working folder if it holds this, or else that. */
  projectOf(folder: string, named: string | null): ProjectFolder {
    const [start, here] = [resolve(folder), resolve('.')];
    const root =
      this.markedAbove(start) ?? (isWithin(here, start) && !isTooWide(here) ? here : named && resolve(named));
    const key = root ?? `${start}\n`;
    if (!this.projects.has(key)) this.projects.set(key, new ProjectFolder(root ?? start, root !== null));
    return this.projects.get(key)!;
  }

  private markedAbove(folder: string): string | null {
    if (!this.marked.has(folder)) {
      this.marked.set(
        folder,
        isTop(folder) ? folder : dirname(folder) === folder ? null : this.markedAbove(dirname(folder)),
      );
    }
    return this.marked.get(folder)!;
  }
}

const isTooWide = (folder: string): boolean => folder === homedir() || dirname(folder) === folder;
const isTop = (folder: string): boolean =>
  existsSync(join(folder, SETTINGS_FILE)) || (existsSync(join(folder, '.git')) && !isTooWide(folder));

/** The folder whose settings hold for another. It is that one itself if none is marked as a project's top. */
export const settingsFolderOf = (folder: string): string => foldersDownTo(folder).findLast(isTop) ?? folder;
