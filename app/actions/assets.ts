import type { NamedAsset } from '../../core/tables.ts';
import {
  addressOfPath,
  assetTypeOf,
  decodeSheet,
  isOnOwnSite,
  MAX_ASSET_BYTES,
  pathsOf,
  type Embedded,
} from '../protocol/assets.ts';
import { rootOf, type Root } from '../workspace/disk.ts';
import { request } from '../workspace/requests/request.ts';
import { app } from '../workspace/store.ts';

/** Why a file that the page names is not drawn. */
export type Lack =
  | 'other-site'
  | 'no-folder'
  | 'not-embedded'
  | 'not-found'
  | 'above'
  | 'refused'
  | 'computed'
  | 'other-kind'
  | 'too-large'
  | 'embed';

/** These bound the work and the memory for one page. */
const MAX_FILES = 1000;
const MAX_BYTES = 60_000_000;

type Finder = (address: string) => Promise<Blob | Lack>;

function inFolder(root: Root, pagePath: string): Finder {
  return async (address) => {
    if (!isOnOwnSite(address)) return 'other-site';
    const paths = pathsOf(address, pagePath);
    let lack: Lack = paths.length === 0 ? 'above' : 'not-found';
    for (const path of paths) {
      const type = assetTypeOf(path);
      const found = type ? await root.readAsset!(path).catch(() => 'not-found' as const) : 'other-kind';
      if (found instanceof Blob) return new Blob([found], { type: type! });
      if (found !== 'not-found') lack = found;
    }
    return lack;
  };
}

const inMail =
  ({ parts }: Embedded): Finder =>
  async (address) =>
    parts.get(address) ?? (isOnOwnSite(address) || address.startsWith('cid:') ? 'not-embedded' : 'other-site');

const nowhere: Finder = async (address) =>
  address.startsWith('cid:') ? 'not-embedded' : isOnOwnSite(address) ? 'no-folder' : 'other-site';

function dataAddressOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(blob);
  });
}

/** The style sheets, images and fonts that have been fetched for the open document. Each map is by address. */
export class DocumentAssets {
  readonly sheets = new Map<string, string | null>();
  readonly dataAddresses = new Map<string, string>();
  private readonly lacks = new Map<string, Lack>();
  private readonly asked = new Set<string>();
  private bytes = 0;

  private constructor(
    readonly base: string,
    private readonly find: Finder,
  ) {}

  /** Only a file on disk gets those of its folder, and a mail gets only its own parts. */
  static async of(page: string | null): Promise<DocumentAssets> {
    const { origin, identity, name } = app();
    if (origin?.isMail) {
      const embedded = await request('embedded', () => [origin.bytes]);
      return new DocumentAssets(embedded.base ?? addressOfPath(''), inMail(embedded));
    }
    const root = rootOf(identity.file);
    const path = page ?? (identity.file?.path || name);
    return new DocumentAssets(addressOfPath(path), root?.readAsset ? inFolder(root, path) : nowhere);
  }

  lackOf({ address, kind, isComputed }: NamedAsset): Lack | undefined {
    return kind === 'embed' ? 'embed' : isComputed ? 'computed' : this.lacks.get(address);
  }

  /** Fetches those that are new. Resolves to whether a style sheet has come, which may name more. */
  async load(named: readonly NamedAsset[]): Promise<boolean> {
    const due = named.filter((asset) => !this.asked.has(asset.address) && !this.lackOf(asset));
    await Promise.all(
      due.map(async (asset) => {
        const lack = await this.loadOne(asset).catch(() => 'not-found' as const);
        if (lack) this.lacks.set(asset.address, lack);
      }),
    );
    return due.some(({ address }) => this.sheets.has(address));
  }

  private async loadOne({ address, kind }: NamedAsset): Promise<Lack | undefined> {
    this.asked.add(address);
    if (address.startsWith('data:')) return 'other-kind';
    const found = this.dataAddresses.size < MAX_FILES ? await this.find(address) : 'too-large';
    if (!(found instanceof Blob)) return found;
    if (found.size > MAX_ASSET_BYTES || this.bytes + found.size > MAX_BYTES) return 'too-large';
    if ((kind === 'style sheet') !== (found.type === 'text/css')) return 'other-kind';
    this.bytes += found.size;
    if (kind === 'style sheet') this.sheets.set(address, decodeSheet(new Uint8Array(await found.arrayBuffer())));
    else this.dataAddresses.set(address, await dataAddressOf(found));
  }
}
