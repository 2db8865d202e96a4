import type { Range } from '../../text/range.ts';

/**
 * In a drawing, the address of a file stands between two of these, and whoever has the file puts its content there.
 * A browser lets the character into no text or attribute.
 */
export const ASSET_MARK = '\0';

export type AssetKind = 'style sheet' | 'image' | 'font' | 'embed';

/** A file that a page or its style sheets name. */
export interface NamedAsset {
  /** Absolute, unless it is computed. */
  readonly address: string;
  readonly kind: AssetKind;
  /** Whether a template's code writes the address, or a part of it. */
  readonly isComputed: boolean;
}

/** An element or a text. Its range is that of its start tag or text, and is empty if no tag made it. */
export interface DrawnNode extends Range {
  /** An element's name, or `#text`. */
  readonly name: string;
  /** Empty for HTML. */
  readonly namespace: string;
  /** The text, or the attributes as a JSON list of names and values. So two nodes are alike if three strings are. */
  readonly data: string;
  /** An index into the list, which is in tree order. It is `NONE` for the root. */
  readonly parent: number;
}
