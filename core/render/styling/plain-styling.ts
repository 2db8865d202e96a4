import { bitsOf } from '../../dialects/names.ts';
import { RENDER_RULES, Role } from '../../dialects/rendering.ts';
import { contentEnd, firstTagFrom } from '../../scan/lookup.ts';
import { hasAttribute, startsRawText, textOnlyEnd, type Parsed } from '../../scan/parsed.ts';
import { Ending, TagFlag } from '../../scan/tables.ts';
import { Tree } from '../../tree/tree.ts';
import type { Frames } from '../frames.ts';
import type { HidingCause } from '../omissions.ts';
import { WHITE_SPACE, WhiteSpace } from '../runs.ts';
import type { Rendering } from '../writer.ts';
import type { InlineStyles } from './inline-style.ts';
import type { Styling } from './styling.ts';

/** The jericho dialect: an element is what its name says, within the hierarchy as written. */
export class NameStyling implements Styling {
  protected readonly parsed: Parsed;
  protected readonly open: Frames;
  private readonly firstRow: number;

  constructor(
    { parsed, open, range }: Rendering,
    private readonly roles: Int32Array = RENDER_RULES.jericho.roles,
  ) {
    this.parsed = parsed;
    this.open = open;
    this.firstRow = firstTagFrom(parsed.tables.tags, range.begin);
  }

  /** What descends from a dropped element has no effect, even where its text shows. */
  counts(row: number): boolean {
    const parent = this.parsed.tables.elements.parent[row];
    return parent < this.firstRow || parent === this.open.row;
  }

  roleOf(row: number): Role {
    return bitsOf(this.roles, this.parsed.tables.tags.name[row]);
  }

  hiddenBy(_row: number): HidingCause | null {
    return null;
  }

  whiteSpaceOf(_row: number, role: Role): WhiteSpace | undefined {
    return role & Role.Preformatted ? WhiteSpace.Pre : undefined;
  }

  startsRawText(_row: number): boolean {
    return false;
  }

  contentBeginOf(_role: Role, pos: number): number {
    return pos;
  }

  endOf(row: number): number {
    return this.parsed.tables.elements.end[row];
  }

  quotationEnd(row: number): number {
    return this.endOf(row);
  }

  /** Each ancestor that ends by then is left, and text goes on where the outermost of them ends. */
  posAfter(row: number, tagEnd: number, _isHidden: boolean, leave: () => void): number {
    const { open } = this;
    let pos = Math.max(tagEnd, this.endOf(row));
    while (open.depth > 0 && contentEnd(this.parsed.tables, open.row) <= pos) {
      pos = Math.max(tagEnd, open.end);
      leave();
    }
    return pos;
  }
}

/** The html5 dialect: `hidden` and the style attribute count too, and text is read as a browser reads it. */
export class AttributeStyling extends NameStyling {
  private readonly showsHidden: boolean;
  private tree: Tree | undefined;

  constructor(
    rendering: Rendering,
    private readonly styles: InlineStyles,
  ) {
    super(rendering, RENDER_RULES.html5.roles);
    this.showsHidden = rendering.options.includeHidden;
  }

  override counts(): boolean {
    return true;
  }

  override hiddenBy(row: number): HidingCause | null {
    if (this.showsHidden) return null;
    if (this.styles.of(row)?.get('display') === 'none') return 'display';
    return hasAttribute(this.parsed, row, 'hidden') ? 'hidden' : null;
  }

  override whiteSpaceOf(row: number, role: Role): WhiteSpace | undefined {
    const declared = this.styles.of(row)?.get('white-space');
    return (declared === undefined ? undefined : WHITE_SPACE.get(declared)) ?? super.whiteSpaceOf(row, role);
  }

  override startsRawText(row: number): boolean {
    return startsRawText(this.parsed, row);
  }

  /** A browser drops a line end that directly follows `<pre>`. */
  override contentBeginOf(role: Role, pos: number): number {
    return role & Role.Block ? pos + /^\r?\n?/.exec(this.parsed.text.slice(pos, pos + 2))![0].length : pos;
  }

  override endOf(row: number): number {
    const { tags, elements } = this.parsed.tables;
    const runsOn = elements.ending[row] === Ending.Missing && tags.flags[row] & TagFlag.TextOnly;
    return runsOn ? textOnlyEnd(this.parsed, row) : elements.end[row];
  }

  /** The text that follows the end of its parent is not left out with it. */
  override posAfter(row: number, tagEnd: number, isHidden: boolean): number {
    const end = this.endOf(row);
    if (!isHidden || this.isWhole(row, end)) return Math.max(tagEnd, Math.min(end, this.open.end));
    return Math.max(tagEnd, (this.tree ??= new Tree(this.parsed, true)).nodeOf[row]!.end);
  }

  /** Whether it and all in it end in order. Then a browser ends it at the same place, and the tree need not be built. */
  private isWhole(row: number, end: number): boolean {
    const { tags, elements } = this.parsed.tables;
    for (let inner = row; inner < tags.count && tags.begin[inner] < end; inner++) {
      const isStartTag = (tags.flags[inner] & (TagFlag.Normal | TagFlag.EndTag)) === TagFlag.Normal;
      if (isStartTag && (elements.ending[inner] === Ending.Missing || elements.end[inner] > end)) return false;
    }
    return end <= this.open.end;
  }
}
