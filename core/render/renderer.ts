import type { DialectName } from '../dialects/dialect.ts';
import type { Segment } from '../model/segment.ts';
import { defaultBlockStyles, type BlockStyle } from '../dialects/rendering.ts';
import { TextWalk } from './walk.ts';
import type { Omissions } from './omissions.ts';
import { resolveRendererOptions, usesMailRules, type RendererOptions, type RendererSettings } from './options.ts';
import type { SpannedText } from './text-map.ts';
import { TextOutput } from './text-output.ts';

/** Lays a segment out as plain text, in the manner of a mail's text part. */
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
    // Style sheets, ancestors and the base address lie outside a segment.
    const { parsed, startTagAt } = source.state.parsedFor(usesMailRules(this.options) ? source : this.segment);
    const options = { ...this.options, newLine: this.options.newLine ?? source.newLine ?? '\n' };
    return new TextWalk(parsed, { begin, end }, options, startTagAt, keepsSpans, omissions).render();
  }
}
