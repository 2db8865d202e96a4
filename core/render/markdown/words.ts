import { isAsciiSpace, skipBackWhile, skipWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { dropFiller, fromSymbolFont, isBlank } from '../characters.ts';
import { WhiteSpace } from '../runs.ts';
import type { Box } from '../styling/box.ts';
import type { Rendering } from '../writer.ts';
import type { CodeBlock } from './code-block.ts';
import type { Inlines } from './inlines.ts';
import { PieceKind } from './pieces.ts';

const WORDS = /[^ \t\n\r\f]+/g;
const LINES = /[^\r\n]+|\r\n?|\n/g;
const UNEVEN_SPACE = /[ \t\n\r\f]{2,}|[\t\n\r\f]/g;
/** Most text is plain ASCII with single spaces and no reference, and is written as it is. */
const NEEDS_WORK = /[^ -%'-~]| {2}/;

/** Decodes the runs of text, and hands their words and gaps to the open block. */
export class Words {
  /** While this is set, all text goes there. */
  codeBlock: CodeBlock | null = null;
  /** Text that begins in here is a list marker, which Markdown writes itself. */
  muted: Range = { begin: 0, end: 0 };
  private codeDepth = 0;
  private isRaw = false;
  private box: Box | undefined;

  constructor(
    private readonly rendering: Rendering,
    private readonly inlines: Inlines,
    private readonly lineBreak: () => void,
  ) {}

  write(begin: number, end: number, isRaw: boolean, box: Box | undefined): void {
    const { open, parsed, omissions } = this.rendering;
    if (begin >= this.muted.begin && begin < this.muted.end) return;
    this.isRaw = isRaw;
    this.box = box;
    const hider = box?.textHider;
    if (hider) {
      if (omissions.isWanted && !isBlank(this.decode(begin, end)))
        omissions.add(box.textHiddenBy, hider.begin, hider.end);
      return this.inlines.space();
    }
    if (open.whiteSpace === WhiteSpace.Normal && !this.codeBlock) return this.writeLine(begin, end);
    for (const { 0: part, index } of parsed.text.slice(begin, end).matchAll(LINES)) {
      if (part[0] === '\r' || part[0] === '\n') this.lineBreak();
      else this.writeLine(begin + index, begin + index + part.length);
    }
  }

  isMuted(row: number): boolean {
    const pos = this.rendering.parsed.tables.tags.begin[row];
    return pos >= this.muted.begin && pos < this.muted.end;
  }

  /** Writes text that stands for a tag. Even if it is empty, it opens the marks around it. */
  writeAdded(text: string, row: number): void {
    const { begin, end } = this.rendering.parsed.tables.tags;
    this.inlines.add(PieceKind.Text, text.replace(UNEVEN_SPACE, ' '), begin[row], end[row]);
  }

  writeVerbatim(text: string, row: number): void {
    const { begin, end } = this.rendering.parsed.tables.tags;
    if (this.codeBlock) this.codeBlock.add(text, begin[row], end[row]);
    else this.inlines.add(this.codeDepth > 0 ? PieceKind.Code : PieceKind.Verbatim, text, begin[row], end[row]);
  }

  /** Both return what ends their element. */
  enterCode(): () => void {
    this.codeDepth++;
    return this.leaveCode;
  }

  enterBrackets(row: number): () => void {
    this.writeAdded('(', row);
    return () => this.writeAdded(')', row);
  }

  private readonly leaveCode = (): void => {
    if (--this.codeDepth === 0) this.inlines.endCode();
  };

  private decode(begin: number, end: number): string {
    const { parsed, options } = this.rendering;
    let text = parsed.text.slice(begin, end);
    if (!this.isRaw) text = parsed.grammar.references.decode(text, false, options.convertNonBreakingSpaces);
    if (options.dropInvisibleCharacters) text = dropFiller(text);
    return this.box?.symbolFont && options.mapWingdings ? fromSymbolFont(text, this.box.symbolFont) : text;
  }

  private writeLine(begin: number, end: number): void {
    const { inlines, codeBlock } = this;
    const { parsed, keepsSpans } = this.rendering;
    if (codeBlock) {
      // A reference can be a line end too.
      return this.decode(begin, end)
        .split(/\r\n?|\n/)
        .forEach((line, at) => (at > 0 && codeBlock.lineBreak(), codeBlock.add(line, begin, end)));
    }
    const first = skipWhile(parsed.text, begin, isAsciiSpace, end);
    if (first > begin) inlines.space();
    if (first === end) return;
    const last = skipBackWhile(parsed.text, end, isAsciiSpace, first);
    if (!keepsSpans) this.writeWords(first, last);
    else {
      // A map needs a span for each word.
      for (const { 0: word, index } of parsed.text.slice(first, last).matchAll(WORDS)) {
        if (index > 0) inlines.space();
        this.writeWords(first + index, first + index + word.length);
      }
    }
    if (last < end) inlines.space();
  }

  /** References may have brought more white space. */
  private writeWords(begin: number, end: number): void {
    const { inlines } = this;
    const written = this.rendering.parsed.text.slice(begin, end);
    const kind = this.codeDepth > 0 ? PieceKind.Code : PieceKind.Text;
    if (!NEEDS_WORK.test(written) && !this.box?.symbolFont) return inlines.add(kind, written, begin, end);
    const text = this.decode(begin, end).replace(UNEVEN_SPACE, ' ');
    const first = Number(text.startsWith(' '));
    const last = Math.max(text.length - Number(text.endsWith(' ')), first);
    if (first > 0) inlines.space();
    if (first < last) inlines.add(kind, text.slice(first, last), begin, end);
    if (last < text.length) inlines.space();
  }
}
