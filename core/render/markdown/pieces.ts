import type { Range } from '../../text/range.ts';

export const enum PieceKind {
  /** The document's own text, which is escaped where it would be read as syntax. */
  Text,
  /** Text in a code span. */
  Code,
  /** It is written as it is, as a template's placeholder must be. */
  Verbatim,
  Break,
  Open,
  Close,
}

export type MarkKind = 'strong' | 'em' | 'del' | 'sup' | 'sub' | 'link' | 'image';

/** What an element puts around its text. Its range is that of the start tag. */
export interface Mark extends Range {
  readonly kind: MarkKind;
  /** For a link or an image: what stands between the parentheses. */
  readonly target: string;
  /** For a link: its address, if that can stand between angle brackets where it is also the link's text. */
  readonly autolink: string | null;
  /** How often it has been opened. It is opened anew in each block that it is around. */
  uses: number;
}

/** A part of a paragraph, a heading or a cell. Its range is the source that it stands for. */
export interface Piece {
  kind: PieceKind;
  text: string;
  begin: number;
  end: number;
  /** For an opener or a closer. */
  readonly mark: Mark | null;
}

/** A heading and a cell are one line. */
export type Leaf = 'paragraph' | 'item' | 'heading' | 'cell';
