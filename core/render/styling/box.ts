import type { Value } from '../../css/properties.ts';
import { Role } from '../../dialects/rendering.ts';
import type { SymbolFont } from '../characters.ts';
import type { HidingCause } from '../omissions.ts';
import type { WhiteSpace } from '../runs.ts';

/** What an element's style means for its text. Lengths are in pixels, and `null` where no style sets them. */
export class Box {
  role = 0 as Role;
  /** Why it is not seen, with all that it holds. */
  hiddenBy: HidingCause | null = null;
  /** The box whose `visibility`, font size of zero or transparent colour it has. A descendant can undo these. */
  invisibleBox: Box | null = null;
  sizelessBox: Box | null = null;
  colourlessBox: Box | null = null;
  /** The box whose `text-indent` takes its text off the screen. */
  indentedBox: Box | null = null;
  /** What a flex or grid container makes of its children. */
  childRole = 0 as Role;
  whiteSpace: WhiteSpace | undefined = undefined;
  marginTop: number | null = null;
  marginBottom: number | null = null;
  marginLeft: number | null = null;
  paddingTop = 0;
  paddingBottom = 0;
  height: number | null = null;
  /** That of the table around it. */
  cellPadding = 0;
  alignsRight = false;
  symbolFont: SymbolFont | null = null;
  /** Its `list-style-type`, unless that is the usual one of its list. */
  listStyle: string | undefined = undefined;
  isStruck = false;

  constructor(
    readonly begin: number,
    readonly end: number,
  ) {}

  /** The box that hides its text, if one does, and how. */
  get textHider(): Box | null {
    return this.invisibleBox ?? this.sizelessBox ?? this.colourlessBox ?? this.indentedBox;
  }

  get textHiddenBy(): HidingCause {
    return this.invisibleBox
      ? 'visibility'
      : this.sizelessBox
        ? 'font-size'
        : this.colourlessBox
          ? 'color'
          : 'position';
  }
}

export const TABULAR = Role.Table | Role.Row | Role.Cell;

export const pixels = (value: Value | undefined): number | null => (typeof value === 'number' ? value : null);
export const inherits = (value: Value | undefined): boolean =>
  value === undefined || value === 'inherit' || value === 'unset';
