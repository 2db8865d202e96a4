import type { DialectName } from '../dialects/dialect.ts';
import type { Segment } from '../model/segment.ts';
import { defaultBlockStyles, RENDER_RULES, type BlockStyle } from '../dialects/rendering.ts';
import { Tree } from '../tree/tree.ts';
import { Frames } from './frames.ts';
import { MarkdownWriter } from './markdown/markdown-writer.ts';
import type { Omissions } from './omissions.ts';
import { resolveRendererOptions, usesMailRules, type RendererOptions, type RendererSettings } from './options.ts';
import { BoxStyling } from './styling/box-styling.ts';
import { InlineStyles } from './styling/inline-style.ts';
import { AttributeStyling, NameStyling } from './styling/plain-styling.ts';
import type { SpannedText } from './text-map.ts';
import { TextOutput } from './text-output.ts';
import { MailWriter } from './text/mail/mail-writer.ts';
import { TextWriter } from './text/text-writer.ts';
import { Walk } from './walk.ts';

/** Lays a segment out as plain text, in the manner of a mail's text part, or as Markdown. */
export class Renderer extends TextOutput {
  /** The options with their defaults filled in. */
  readonly options: RendererSettings & RendererOptions;

  /** Throws if an option is unknown or its value is bad. */
  constructor(segment: Segment, options: RendererOptions = {}) {
    super(segment);
    this.options = resolveRendererOptions(options, segment.source.dialect);
  }

  /** The elements that a dialect renders as blocks, each with the margins and indent that `blockStyles` can change. */
  static defaultBlockStyles(dialect?: DialectName): Readonly<Record<string, BlockStyle>> {
    return defaultBlockStyles(dialect);
  }

  /** @internal */
  protected produce(keepsSpans: boolean, omissions: Omissions): SpannedText {
    const { source, begin, end } = this.segment;
    const isMarkdown = this.options.format === 'markdown';
    const hasBoxes = isMarkdown || usesMailRules(this.options);
    // Style sheets, ancestors and the base address lie outside a segment.
    const { parsed, startTagAt } = source.state.parsedFor(hasBoxes ? source : this.segment);
    const options = { ...this.options, newLine: this.options.newLine ?? source.newLine ?? '\n' };
    const rendering = { parsed, range: { begin, end }, options, startTagAt, keepsSpans, omissions, open: new Frames() };
    const styles = new InlineStyles(parsed);
    if (!hasBoxes) {
      const { name } = parsed.grammar.dialect;
      const styling = name === 'html5' ? new AttributeStyling(rendering, styles) : new NameStyling(rendering);
      return new Walk(rendering, styling, new TextWriter(rendering, RENDER_RULES[name], styles)).run();
    }
    // Rows and cells count without a table too.
    const tree = new Tree(parsed, true);
    const styling = new BoxStyling(rendering, styles, tree);
    const writer = isMarkdown
      ? new MarkdownWriter(rendering, tree, styling.boxes)
      : new MailWriter(rendering, styles, styling.boxes);
    return new Walk(rendering, styling, writer).run();
  }
}
