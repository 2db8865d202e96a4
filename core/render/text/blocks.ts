import { KNOWN_NAMES } from '../../dialects/names.ts';
import { defaultBlockStyles, Role, type BlockStyle, type RenderRules } from '../../dialects/rendering.ts';
import type { Parsed } from '../../scan/parsed.ts';
import type { Builders } from './builders.ts';
import type { Frames } from '../frames.ts';
import { spacing, type Declarations } from '../styling/inline-style.ts';
import { ListMarkers } from '../list-markers.ts';
import type { Box } from '../styling/box.ts';
import { MailPageBuilder } from './mail/mail-builders.ts';
import { blankLinesFor, spacingOf } from './mail/spacing.ts';
import type { LayoutOptions } from '../options.ts';

/** For an element that only its `display` makes a block. */
const PLAIN_BLOCK: BlockStyle = { topMargin: 0, bottomMargin: 0, indent: false };

/** Gives blocks their margins, indents, list markers and quote marks. */
export class Blocks {
  readonly lists: ListMarkers;
  /** By name id, as they are needed. */
  private readonly styles: (BlockStyle | undefined)[] = KNOWN_NAMES.map(() => undefined);

  constructor(
    private readonly parsed: Parsed,
    private readonly options: LayoutOptions,
    private readonly rules: RenderRules,
    private readonly builders: Builders,
  ) {
    this.lists = new ListMarkers(parsed, options.listBullets, rules.readsListAttributes);
  }

  /** Starts the block that `frame` describes. Its spacing comes from `box` where style sheets are read. */
  enter(frame: Frames, style: Declarations | null, box: Box | undefined): void {
    const { row, role } = frame;
    const { options, rules, lists } = this;
    const { tags } = this.parsed.tables;
    const builder = this.builders.current;
    const name = tags.name[row];
    const usual = name < KNOWN_NAMES.length ? (this.styles[name] ??= this.styleOf(name)) : PLAIN_BLOCK;
    frame.outerIndent = builder.indent;
    let left = usual.indent ? options.blockIndentSize : 0;
    if (box && options.readStyleSheets) {
      const computed = spacingOf(box, usual, left, lists.depth > 0);
      builder.blockEdge(computed.top);
      frame.bottomMargin = computed.bottom;
      left = computed.left;
      if (box.height !== null && blankLinesFor(box.height) > 0) frame.onEnd(this.spacer());
    } else {
      builder.blockEdge((style && spacing(style, 'top', rules)) ?? usual.topMargin);
      frame.bottomMargin = (style && spacing(style, 'bottom', rules)) ?? usual.bottomMargin;
      left = (style && spacing(style, 'left', rules)) ?? left;
    }
    if (role & Role.Quotation && options.markQuotations && builder instanceof MailPageBuilder) {
      left = 0;
      frame.onEnd(builder.enterQuotation());
    }
    if (role & Role.List) left += options.listIndentSize;
    const isStrayItem = role & Role.ListItem && lists.depth === 0;
    if (isStrayItem && rules.tidyLines) left += options.listIndentSize;
    builder.indent += left;

    if (role & Role.List) {
      lists.enter(row);
    } else if (role & Role.ListItem) {
      const markerIndent = builder.indent - (isStrayItem ? 0 : options.listIndentSize);
      const marker = lists.markerFor(row, options.readStyleSheets ? box?.listStyle : undefined);
      if (marker !== '') builder.marker(marker, markerIndent, options.listIndentSize, tags.begin[row], tags.end[row]);
    } else if (role & Role.Rule) {
      builder.rule(builder === this.builders.page ? options.hrLineLength : 0, tags.begin[row], tags.end[row]);
    }
  }

  /** A block with a height is a blank line if it shows nothing. */
  private spacer(): () => void {
    const { builders } = this;
    const before = builders.shownCount;
    return () => void (builders.shownCount === before && builders.current.blockEdge(1));
  }

  private styleOf(nameId: number): BlockStyle {
    const name = KNOWN_NAMES[nameId];
    const style = defaultBlockStyles(this.rules.tidyLines ? 'html5' : 'jericho')[name] ?? PLAIN_BLOCK;
    const changes = this.options.blockStyles[name];
    return changes ? { ...style, ...changes } : style;
  }
}
