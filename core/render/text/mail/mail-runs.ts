import type { Parsed } from '../../../scan/parsed.ts';
import { isAsciiSpace } from '../../../text/chars.ts';
import type { Omissions } from '../../omissions.ts';
import type { RendererSettings } from '../../options.ts';
import type { TextBuilder } from '../text-builder.ts';
import { RunWriter } from '../text-runs.ts';
import type { Box } from '../../styling/box.ts';
import {
  dropFiller,
  fromSymbolFont,
  HAS_IDEOGRAPH,
  IDEOGRAPHIC_BREAK,
  isBlank,
  SOURCE_BREAK,
  STARTS_IDEOGRAPHIC_LINE,
} from '../../characters.ts';
import { MailPageBuilder } from './mail-builders.ts';

const STRIKE_MARK = '~~';
const SIGNATURE_LINE = /^\s*--(?:[ \u00a0]|&nbsp;|&#160;|&#x0*a0;|&#32;)\s*$/i;

/** Writes runs of text as the mail options and the style of their element ask. */
export class MailRunWriter extends RunWriter {
  /** That of the element which holds the text. */
  box: Box | undefined = undefined;
  /** Where struck text has been begun and not ended. */
  private strike: { readonly builder: TextBuilder; readonly box: Box } | null = null;

  constructor(
    parsed: Parsed,
    private readonly options: RendererSettings,
    private readonly omissions: Omissions,
  ) {
    super(parsed, options.convertNonBreakingSpaces, true);
  }

  override write(builder: TextBuilder, begin: number, end: number): void {
    const { box, options } = this;
    const hider = box?.textHider;
    this.copiesPlainWords = !(box?.symbolFont && options.mapWingdings);
    if (hider) {
      const text = this.decode(begin, end);
      if (!isBlank(text)) this.omissions.add(box!.textHiddenBy, hider.begin, hider.end);
      // Even without width it parts the boxes on either side, and a no-break space holds a spacer open.
      return builder.filler(true, isBlank(text) && /&|\u00a0/.test(this.text.slice(begin, end)));
    }
    if (box?.isStruck && options.markStruckText && !this.strike && !isBlank(this.decode(begin, end))) {
      builder.prefix(STRIKE_MARK, box.begin, box.end);
      this.strike = { builder, box };
    }
    super.write(builder, begin, end);
  }

  /** Struck text is marked anew in each line or cell that it runs over. */
  endStrike(): void {
    this.strike?.builder.attach(STRIKE_MARK, this.strike.box.begin, this.strike.box.end);
    this.strike = null;
  }

  protected override writeLine(builder: TextBuilder, begin: number, end: number): void {
    super.writeLine(builder, begin, end);
    if (!this.options.keepSignatureSpace || !builder.lastText.startsWith('--')) return;
    if (builder instanceof MailPageBuilder && SIGNATURE_LINE.test(this.text.slice(begin, end))) builder.signature();
  }

  override writeWord(builder: TextBuilder, word: string, begin: number, end: number, gap: string): void {
    const { dropInvisibleCharacters, wrapCJK } = this.options;
    if (dropInvisibleCharacters && isBlank(word)) return builder.filler(gap !== '' || /\s/.test(word), true);
    // Filler at the end of a word is no more than the space that follows it.
    if (dropInvisibleCharacters && word.endsWith(' ') && isAsciiSpace(this.text.charCodeAt(end))) word = word.trimEnd();
    if (!wrapCJK || builder.lineLength === 0 || !HAS_IDEOGRAPH.test(word)) return builder.word(word, begin, end, gap);

    // The source is cut first, so that each piece maps to its own characters.
    const source = this.text.slice(begin, end);
    const parts = this.decode(begin, end) === word ? source.split(SOURCE_BREAK) : [source];
    let mayBreak = gap === '' && STARTS_IDEOGRAPHIC_LINE.test(word);
    for (const { length } of parts) {
      for (const piece of (parts.length === 1 ? word : this.decode(begin, begin + length)).split(IDEOGRAPHIC_BREAK)) {
        if (mayBreak) builder.breakOpportunity();
        builder.word(piece, begin, begin + length, gap);
        [mayBreak, gap] = [true, ''];
      }
      begin += length;
    }
  }

  protected override decode(begin: number, end: number): string {
    // A line end from a reference would start a line without its quote marks.
    let text = super.decode(begin, end).replace(/[\r\n]/g, ' ');
    if (this.options.dropInvisibleCharacters) text = dropFiller(text);
    return this.copiesPlainWords ? text : fromSymbolFont(text, this.box!.symbolFont!);
  }
}
