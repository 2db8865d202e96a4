import type { Token, DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { DiagnosticCode } from '../../diagnose/diagnostic.ts';
import type { Source } from '../../model/source.ts';
import { isAsciiSpace, skipBackWhile, skipWhile } from '../../text/chars.ts';
import { firstPassing, type Range } from '../../text/range.ts';
import { isElement, rangeIn } from '../browser-tree.ts';
import type { Difference } from '../difference.ts';
import { servedText } from '../served-text.ts';
import type { Effects } from './effects.ts';
import { explain } from './explain.ts';
import { stateOf } from './parser-state.ts';
import { Recorder } from './recorder.ts';
import type { BrowserStep } from './step.ts';
import { modeName } from './terms.ts';

/** A browser parses these as it would if they were mended, or never gets them. */
const NO_HARM_IN_PARSING: ReadonlySet<string> = new Set<DiagnosticCode>([
  'duplicate-id',
  'misspelt-attribute',
  'misplaced-element',
  'search-stopped',
  'self-closed-template-tag',
  'unclosed-block',
  'stray-block-end',
  'unbalanced-branch',
]);

/** Where these blame a start tag, it is read well, and the harm comes later. */
const LEAVE_AN_ELEMENT_OPEN: ReadonlySet<string> = new Set<DiagnosticCode>([
  'missing-end-tag',
  'overlapping-elements',
  'suspected-slip',
]);

/** A browser's parse of a source, token by token. One parse finds the steps, and a step is shown by parsing up to it. */
export class BrowserSteps {
  private readonly text: string;
  private readonly ranges: Range[] = [];
  /** By the position of a start tag: the step that closes its element, and the one that first copies it. */
  private readonly closedBy = new Map<number, number>();
  private readonly copiedBy = new Map<number, number>();
  /** The step at which the adoption agency moves it, or takes a block out of it. */
  private readonly adoptedBy = new Map<number, number>();
  private firstImplying = -1;

  constructor(source: Source) {
    this.text = servedText(source);
    // The elements that are made from one start tag share its list of attributes.
    const startTags = new Map<Token.Attribute[], number>();
    const note = (steps: Map<number, number>, elements: readonly Tree.Element[]): void => {
      for (const { attrs } of elements) {
        const pos = startTags.get(attrs);
        if (pos !== undefined && !steps.has(pos)) steps.set(pos, this.ranges.length);
      }
    };
    this.run((effects) => {
      const range = this.rangeOf(effects);
      if (effects.inserted && isElement(effects.inserted)) startTags.set(effects.inserted.attrs, range.begin);
      note(this.closedBy, effects.popped);
      if (effects.furthestBlock) note(this.adoptedBy, [effects.furthestBlock, effects.formattingElement!]);
      note(this.copiedBy, effects.copies);
      note(this.copiedBy, effects.reconstructed);
      if (this.firstImplying < 0 && effects.implied.length > 0) this.firstImplying = this.ranges.length;
      this.ranges.push(range);
      return true;
    });
  }

  get count(): number {
    return this.ranges.length;
  }

  /** The step with this index, or the nearest that there is. */
  step(wanted: number): BrowserStep {
    const index = Math.max(Math.min(wanted, this.count - 1), 0);
    let step: BrowserStep | null = null;
    let passed = 0;
    this.run((effects, parser) => {
      if (passed++ < index) return true;
      step = {
        ...this.ranges[index],
        index,
        count: this.count,
        ...explain(effects, parser),
        modeBefore: modeName(effects.modeBefore),
        mode: modeName(parser.insertionMode),
        documentMode: parser.document.mode,
        ...stateOf(parser, effects, this.text),
      };
      return false;
    });
    return step!;
  }

  /** The step that reads this position. White space between steps belongs to the next. */
  indexAt(pos: number): number {
    return Math.min(
      firstPassing(this.ranges, ({ end }) => end > pos),
      this.count - 1,
    );
  }

  /** The step that causes a difference. Its range is that of a start tag, and the cause may come much later. */
  causeOf({ kind, begin, end }: Difference): number {
    if (kind === 'cloned') return this.copiedBy.get(begin) ?? this.indexAt(begin);
    if (kind === 'closed-earlier' || kind === 'closed-later') return this.closedBy.get(begin) ?? this.count - 1;
    return kind === 'implied' && end === 0 ? Math.max(this.firstImplying, 0) : this.indexAt(begin);
  }

  /**
   * The step at which a problem does its harm, or `null` if no step does. With `character` it is the tokenizer that does
   * it, there. `misplaced` is all that the problem puts in another parent.
   */
  harmOf(
    { code, begin, end }: Range & { code: string },
    misplaced: readonly Range[],
  ): { index: number; character?: number } | null {
    const index = this.indexAt(begin);
    // Code, and a branch that is not taken, are blank.
    if (NO_HARM_IN_PARSING.has(code) || this.text[begin] === ' ') return null;
    if (/reference|ampersand/.test(code)) return { index, character: end - 1 };
    const own = this.ranges[index];
    if (begin < own.begin) return /^(?:eof|unclosed)-/.test(code) && index === this.count - 1 ? { index } : null;
    if (!LEAVE_AN_ELEMENT_OPEN.has(code) || this.text[own.begin + 1] === '/') return { index };
    const taken = misplaced.find((range) => range.begin >= own.end);
    const first = Math.min(
      this.copiedBy.get(own.begin) ?? Infinity,
      taken ? this.indexAt(skipWhile(this.text, taken.begin, isAsciiSpace)) : Infinity,
    );
    const harming = this.adoptedBy.get(own.begin) ?? (first < Infinity ? first : this.closedBy.get(own.begin));
    return harming === undefined ? null : { index: harming };
  }

  private run(onStep: ConstructorParameters<typeof Recorder>[0]): void {
    new Recorder(onStep).tokenizer.write(this.text, true);
  }

  private rangeOf({ token, endOffset, isWhiteSpace }: Effects): Range {
    const { begin, end } = rangeIn(this.text, { ...token.location!, endOffset });
    if (!('chars' in token) || isWhiteSpace) return { begin, end };
    const first = skipWhile(this.text, begin, isAsciiSpace, end);
    return { begin: first, end: skipBackWhile(this.text, end, isAsciiSpace, first) };
  }
}
