import { rewriteSheet, rewriteValue } from '../../css/addresses.ts';
import { ASSET_MARK, type AssetKind, type NamedAsset } from './drawn.ts';

/** It loads nothing, and is no image or font. */
const NOWHERE = 'data:,';
/** These bound the work, however the sheets import each other. */
const MAX_IMPORT_DEPTH = 8;
const MAX_SHEETS = 200;

const DATA_ADDRESS = /^\s*data:/i;
/** Fonts in formats that no browser of today reads. */
const OLD_FONT = /\.(?:eot|svg)$/i;
/** An address in a `srcset`, and its width or density. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+(?=\s|$)|\s*([^,]*))/g;

const escaped = (address: string): string => address.replace(/["\\\n\r\f\0]/g, encodeURIComponent);

/** Turns the addresses of one page into marks, and lists the files that they name. */
export class Assets {
  readonly named = new Map<string, NamedAsset>();
  private readonly importing: string[] = [];
  private sheetCount = 0;

  /** @param sheets the text of each style sheet that is at hand, by its address */
  constructor(
    private base: string,
    private readonly sheets: ReadonlyMap<string, string | null>,
  ) {}

  setBase(address: string): void {
    if (URL.canParse(address, this.base)) this.base = new URL(address, this.base).href;
  }

  /** Notes a file. Returns its absolute address, or `null` if it has none. */
  note(written: string, kind: AssetKind, isComputed: boolean = false): string | null {
    const base = this.importing.at(-1) ?? this.base;
    const url = !isComputed && written.trim() !== '' && URL.canParse(written, base) ? new URL(written, base) : null;
    if (url && kind === 'font' && OLD_FONT.test(url.pathname)) return null;
    const address = url?.href.replace(/#.*/s, '') ?? null;
    if (address ?? isComputed) this.named.set(address ?? written, { address: address ?? written, kind, isComputed });
    return address;
  }

  /** What takes the place of the address of an image or font. */
  addressFor(written: string, kind: AssetKind, isComputed: boolean = false): string {
    if (DATA_ADDRESS.test(written)) return escaped(written.trim());
    const address = this.note(written, kind, isComputed);
    // A fragment can choose a part of an SVG image.
    return address === null ? NOWHERE : ASSET_MARK + address + ASSET_MARK + (/#[\w-]+$/.exec(written)?.[0] ?? '');
  }

  srcsetFor(written: string): string {
    return Array.from(written.matchAll(CANDIDATE), ([, address, size = '']) => {
      const mark = this.addressFor(address, 'image');
      return `${mark === NOWHERE ? `${NOWHERE}-` : mark} ${/^\d[\d.]*[wx]/.exec(size)?.[0] ?? ''}`;
    }).join(', ');
  }

  /** In CSS, `url(#name)` is an element of the page. */
  private readonly inCss = (written: string, kind: AssetKind): string =>
    written.startsWith('#') ? escaped(written) : this.addressFor(written, kind);

  valueFor(css: string, isComputed: boolean): string {
    return rewriteValue(css, isComputed ? (written, kind) => this.addressFor(written, kind, true) : this.inCss);
  }

  rulesFor(css: string): string {
    const rewriter = { asset: this.inCss, sheet: (address: string) => this.rulesAt(address) };
    return rewriteSheet(css.replaceAll(ASSET_MARK, '\ufffd'), rewriter);
  }

  /** The rules of a linked or imported sheet, or nothing if it is not at hand. */
  rulesAt(written: string, isComputed: boolean = false): string {
    const address = this.note(written, 'style sheet', isComputed);
    const css = address !== null && this.sheets.get(address);
    const { importing } = this;
    if (!css || importing.includes(address) || importing.length >= MAX_IMPORT_DEPTH || ++this.sheetCount > MAX_SHEETS)
      return '';
    importing.push(address);
    const rules = this.rulesFor(css);
    importing.pop();
    return rules;
  }
}
