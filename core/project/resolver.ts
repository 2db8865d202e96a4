import { TEMPLATE_ROOT, type Target } from '../templates/links.ts';
import { addTo } from '../text/groups.ts';

/** A name that ends more paths than this is looked for only in the folders above the file that names it. */
const MAX_NAMESAKES = 200;

export interface Resolved {
  readonly file: string;
  /** Only the end of its path speaks for it. */
  readonly isGuess: boolean;
  /** Another file has a path that ends alike. */
  readonly hasNamesake: boolean;
}

/** With its last slash, or empty at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** A file's folder and those above it, the nearest first. */
export function foldersAbove(path: string): string[] {
  const folders = [folderOf(path)];
  while (folders.at(-1) !== '') folders.push(folderOf(folders.at(-1)!.slice(0, -1)));
  return folders;
}

/** A path without `.` and `..`, or `null` if it leads out of the project. */
export function normalised(path: string): string | null {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name !== '..') names.push(...(name === '' || name === '.' ? [] : [name]));
    else if (names.pop() === undefined) return null;
  }
  return names.join('/');
}

/** The one of some paths that shares the most folders with a file, or `null` if several do. */
export function nearestTo<T>(file: string, candidates: readonly T[], pathOf: (candidate: T) => string): T | null {
  for (const folder of foldersAbove(file)) {
    const inside = candidates.filter((candidate) => pathOf(candidate).startsWith(folder));
    if (inside.length > 0) return inside.length === 1 ? inside[0] : null;
  }
  return null;
}

/** Step two of checking a project: which file a name stands for. One that fits no file, or several equally, stays unknown. */
export class Resolver {
  private readonly byFileName = new Map<string, string[]>();
  private readonly includeRoots: readonly string[];
  /** A target belongs to one link of one file. */
  private readonly known = new WeakMap<Target, Resolved | null>();

  constructor(
    private readonly files: ReadonlySet<string>,
    includeRoots: readonly string[],
  ) {
    for (const path of files) addTo(this.byFileName, path.slice(folderOf(path).length), path);
    this.includeRoots = includeRoots.flatMap((root) => normalised(root) ?? []).map((root) => root && `${root}/`);
  }

  /** @param mayBeItself an include may name its own file, but a layout of the same name is another */
  resolve(from: string, target: Target, mayBeItself: boolean): Resolved | null {
    if (!this.known.has(target)) this.known.set(target, this.find(from, target, mayBeItself));
    return this.known.get(target)!;
  }

  private endingIn(path: string): string[] {
    const namesakes = this.byFileName.get(path.slice(folderOf(path).length)) ?? [];
    return namesakes.length > MAX_NAMESAKES ? [] : namesakes.filter((file) => `/${file}`.endsWith(`/${path}`));
  }

  private find(from: string, { paths, isRelative, isGuess = false }: Target, mayBeItself: boolean): Resolved | null {
    const above = foldersAbove(from);
    const roots = above.filter((folder) => TEMPLATE_ROOT.test(folder));
    const isFit = (file: string | null): boolean =>
      file !== null && this.files.has(file) && (mayBeItself || file !== from);
    // An engine that counts from a root finds `header.php` there, and not the one beside a file further in.
    const folders = [
      ...(isRelative ? above.slice(0, 1) : []),
      ...this.includeRoots,
      ...(isRelative ? above : roots.length > 0 ? roots : above.toReversed()),
    ];
    for (const path of paths) {
      const found = (/^\.\.?\//.test(path) ? above.slice(0, 1) : folders)
        .map((folder) => normalised(folder + path))
        .find(isFit);
      if (!found) continue;
      const others = this.endingIn(path.replace(/^\.\//, '')).filter((file) => file !== found && file !== from);
      // Django and others look in the templates of the whole project before those of an app.
      const isOverridden =
        !isRelative &&
        this.includeRoots.length === 0 &&
        others.some(
          (file) =>
            TEMPLATE_ROOT.test(file.slice(0, -path.length)) &&
            above.includes(folderOf(file.slice(0, -path.length - 1))),
        );
      return { file: found, isGuess: isGuess || isOverridden, hasNamesake: others.length > 0 };
    }
    for (const path of paths) {
      const fitting = this.endingIn(path).filter(isFit);
      const rooted = fitting.filter((file) => TEMPLATE_ROOT.test(file.slice(0, -path.length)));
      const file = nearestTo(from, rooted.length > 0 ? rooted : fitting, (each) => each);
      const isUsual = rooted.length > 0 || (fitting.length === 1 && (roots.length === 0 || path.includes('/')));
      if (file) return { file, isGuess: isGuess || !isUsual, hasNamesake: fitting.length > 1 };
      if (fitting.length > 0) break;
    }
    return null;
  }
}
