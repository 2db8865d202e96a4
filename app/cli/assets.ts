import { realpathSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { decodeFile } from '../mail/decode-file.ts';
import { addressOfPath, assetTypeOf, decodeSheet, isOnOwnSite, MAX_ASSET_BYTES, pathsOf } from '../protocol/assets.ts';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import { servedPageOf } from '../service/drawing.ts';
import { Snapshot } from '../service/snapshot.ts';
import { isWithin } from './folder.ts';
import { Refusal } from './refusal.ts';
import type { Root } from './root.ts';

function stampOf(path: string): string {
  try {
    const { size, ctimeMs } = statSync(path);
    return `${size}-${ctimeMs}`;
  } catch {
    return 'missing';
  }
}

interface Named {
  /** The files that the list was made from, each with its stamp. */
  readonly sources: Map<string, string>;
  readonly paths: Promise<ReadonlySet<string>>;
}

/** The style sheets, images and fonts that the page may have: those of a folder, or those that a single file names. */
export class Assets {
  private readonly folder: string;
  private named: Named | null = null;

  constructor(private readonly root: Root) {
    this.folder = root.isFolder ? root.location : dirname(root.location);
  }

  /** `null` if there is no such file. */
  async read(path: string): Promise<Uint8Array | null> {
    const { root } = this;
    if (!root.isFolder && !(await this.namedPaths()).has(path))
      throw new Refusal(403, `${root.name}, as it is saved, does not name that file.`);
    return this.bytesAt(path);
  }

  private async bytesAt(path: string): Promise<Uint8Array | null> {
    const refusal = new Refusal(403, `That is no style sheet, image or font in ${basename(this.folder)}.`);
    if (!assetTypeOf(path) || path.includes('\0')) throw refusal;
    let real: string;
    try {
      real = realpathSync(join(this.folder, path));
    } catch {
      return null;
    }
    const stats = statSync(real);
    if (!isWithin(this.folder, real) || !assetTypeOf(relative(this.folder, real)) || !stats.isFile()) throw refusal;
    if (stats.size > MAX_ASSET_BYTES) throw new Refusal(413, `${path} is too large.`);
    return readFile(real);
  }

  private namedPaths(): Promise<ReadonlySet<string>> {
    if (!this.named || [...this.named.sources].some(([path, stamp]) => stampOf(path) !== stamp)) {
      const sources = new Map([[this.root.location, stampOf(this.root.location)]]);
      this.named = { sources, paths: this.findNamed(sources) };
    }
    return this.named.paths;
  }

  /** Draws the file as the page does, and so comes to the same names. */
  private async findNamed(sources: Named['sources']): Promise<Set<string>> {
    const { name } = this.root;
    const bytes = this.root.read('')?.bytes;
    const file = bytes && (await decodeFile(bytes, { name, encoding: null, transportEncoding: null }));
    if (!file || file.isMail) return new Set();
    const page = await servedPageOf(new Snapshot(file.text, { ...DEFAULT_OPTIONS, name }, []), null);
    const sheets = new Map<string, string | null>();
    for (;;) {
      const { named } = page.draw({ page: null, base: addressOfPath(name), sheets, repairs: { alternative: null } });
      const own = named.filter(({ address, isComputed }) => !isComputed && isOnOwnSite(address));
      const due = own.filter(({ kind, address }) => kind === 'style sheet' && !sheets.has(address));
      if (due.length === 0) return new Set(own.flatMap(({ address }) => pathsOf(address, name)));
      for (const { address } of due) {
        let found: Uint8Array | null = null;
        for (const path of pathsOf(address, name).filter(assetTypeOf)) {
          sources.set(join(this.folder, path), stampOf(join(this.folder, path)));
          found ??= await this.bytesAt(path).catch(() => null);
        }
        sheets.set(address, found && decodeSheet(found));
      }
    }
  }
}
