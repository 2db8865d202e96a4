import { createHash } from 'node:crypto';
import { lstatSync, realpathSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isMarkupName } from '../../core/tables.ts';
import { isMail, refuseIfUnreadable } from '../mail/decode-file.ts';
import type { FolderListing } from '../protocol/launch.ts';
import { messageOf } from '../wording.ts';
import { readBytes, readFailure, replaceFile, writeFailure } from './disk.ts';
import { isMarkupIn, listFolder, withSlashes } from './folder.ts';
import { Refusal } from './refusal.ts';
import { complain } from './usage.ts';
import type { Settings } from '../folders/settings.ts';
import { listingOf, markupTest, surveyTest } from '../folders/survey.ts';
import { settingsFolderOf, settingsIn } from './projects.ts';

const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('base64url');
const isMissing = (error: unknown): boolean => /^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '');

/** The path without links. The file itself may be missing. */
function realPathOf(path: string): string {
  const isThere = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  return isThere ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}

/** The file or folder that the launcher was given. All its reading and writing goes through here. */
export class Root {
  readonly id: string;
  readonly name: string;
  private readonly given: string;
  private readonly real: string;
  private readonly workingFolder = realpathSync('.');
  /** Every path that a listing has had. One that has since been deleted may be saved again. */
  private readonly listed = new Set<string>();
  private isMarkup = isMarkupName;

  constructor(
    path: string,
    readonly isFolder: boolean,
  ) {
    this.name = basename(resolve(path));
    this.real = realpathSync(path);
    this.given = isFolder ? this.real : join(realpathSync(dirname(path)), this.name);
    this.id = digest(this.given);
  }

  get hasListed(): boolean {
    return this.listed.size > 0;
  }

  get location(): string {
    return this.given.replaceAll(sep, '/');
  }

  /** The path that a patch names: from the working folder, without links. `null` if it is outside that folder. */
  get pathFromCommand(): string | null {
    const path = relative(this.workingFolder, this.real);
    return isAbsolute(path) || path.split(sep)[0] === '..' ? null : path.replaceAll(sep, '/');
  }

  /** The settings may be in a folder further up, as they may for `tagscope check`. No other file there is read. */
  async list(): Promise<FolderListing> {
    const top = settingsFolderOf(this.real);
    const prefix = withSlashes(relative(top, this.real)).replace(/.$/, '$&/');
    const onFailure = (path: string, error: unknown): void => complain(readFailure(path, error).message);
    const pathsFor = (settings: Settings): Promise<string[]> => {
      const [isWanted, isMarkup] = [surveyTest(settings), markupTest(settings)];
      this.isMarkup = (path) => isMarkup(prefix + path);
      return listFolder(this.real, (path) => isWanted(prefix + path), { onFailure }).catch((error: unknown) => {
        throw readFailure(this.name, error);
      });
    };
    const textOf = (path: string): Promise<string> => readFile(join(this.real, path), 'utf8');
    const versionOf = async (path: string): Promise<string> => (this.listed.add(path), this.stamp(path));
    return listingOf(async () => settingsIn(top), pathsFor, textOf, versionOf, prefix);
  }

  /** Changes whenever the file does. It is cheap, as nothing is read. */
  stamp(path: string): string {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(this.locate(path));
      return `${ino}-${size}-${mtimeMs}-${ctimeMs}`;
    } catch {
      return 'missing';
    }
  }

  /** `null` if the file has been deleted. */
  read(path: string): { bytes: Uint8Array; version: string } | null {
    const name = path || this.name;
    let bytes: Uint8Array;
    try {
      const real = this.locate(path);
      // Opening a pipe would wait for ever.
      if (!statSync(real).isFile()) throw new Refusal(403, `${name} is no longer a file.`);
      bytes = readBytes(real, name);
    } catch (error) {
      if (isMissing(error)) return null;
      throw error instanceof Refusal ? error : readFailure(name, error);
    }
    try {
      refuseIfUnreadable(name, bytes);
    } catch (error) {
      throw new Refusal(415, messageOf(error));
    }
    return { bytes, version: `"${digest(bytes)}"` };
  }

  /** Writes only over the version that the page has seen, or where it has seen no file. */
  async write(path: string, bytes: Uint8Array, seen: string | undefined): Promise<void> {
    const name = path || this.name;
    const current = this.read(path);
    if (current?.version !== seen) throw new Refusal(412, `${name} has changed on disk.`);
    if (current && isMail(name, current.bytes)) throw new Refusal(403, `${name} is a mail, and is never written to.`);
    try {
      await replaceFile(this.locate(path), bytes);
    } catch (error) {
      throw writeFailure(name, error);
    }
  }

  /** Checked at each use, as a file can become a link at any time. A single file has the path ''. */
  private locate(path: string): string {
    if (this.isFolder ? !this.listed.has(path) : path !== '')
      throw new Refusal(403, `That is not one of the markup files of ${this.name}.`);
    const real = realPathOf(join(this.given, path));
    if (this.isFolder ? isMarkupIn(this.real, real, this.isMarkup) : real === this.real || real === this.given)
      return real;
    throw new Refusal(403, `${path || this.name} is now a link to a file that the launcher was not given.`);
  }
}

/** `null` for what can be read only once: an address, standard input or a pipe. */
export function rootAt(path: string): Root | null {
  try {
    const stats = statSync(path);
    return stats.isFile() || stats.isDirectory() ? new Root(path, stats.isDirectory()) : null;
  } catch {
    return null;
  }
}
