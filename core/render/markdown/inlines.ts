import { PieceKind, type Mark, type Piece } from './pieces.ts';

/** These bound the output: a link around thousands of blocks would have its address written for each. */
const MAX_MARKS = 8;
const MAX_LINK_USES = 100;

/** Collects the content of one block after another. White space and marks wait for the text that needs them. */
export class Inlines {
  /** Grows whenever something is added. */
  count = 0;
  /** The line breaks that wait for text. */
  breaks = 0;
  private pieces: Piece[] = [];
  /** The marks of the open elements, and those that the pieces have opened. Both are outermost first. */
  private wanted: Mark[] = [];
  private readonly opened: Mark[] = [];
  private haveMarksChanged = false;
  private isSpacePending = false;

  constructor(private readonly keepsSpans: boolean) {}

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  has(kind: Mark['kind']): boolean {
    return this.wanted.some((mark) => mark.kind === kind);
  }

  /** Returns what ends the mark. A link takes the place of one around it meanwhile. */
  begin(mark: Mark): () => void {
    const outer = this.wanted;
    const others = mark.kind === 'link' ? outer.filter(({ kind }) => kind !== 'link') : outer;
    const isDecoration = mark.kind !== 'link' && mark.kind !== 'image';
    this.want(isDecoration && others.length >= MAX_MARKS ? outer : [...others, mark]);
    return () => this.want(outer);
  }

  private want(marks: Mark[]): void {
    this.wanted = marks;
    this.haveMarksChanged = true;
  }

  space(): void {
    this.isSpacePending = this.pieces.length > 0;
  }

  lineBreak(): void {
    if (this.pieces.length > 0) this.breaks++;
  }

  add(kind: PieceKind, text: string, begin: number, end: number): void {
    const kept = this.haveMarksChanged ? this.closeUnwanted() : -1;
    if (this.breaks > 0) this.push(PieceKind.Break, '', 0, 0, null);
    else if (this.isSpacePending) {
      const last = this.pieces[this.pieces.length - 1];
      // A space between two words of one code element is in the span.
      const isInCode = kind === PieceKind.Code && last.kind === kind && kept < 0;
      this.append(isInCode ? kind : PieceKind.Text, ' ', 0, 0);
    }
    this.breaks = 0;
    this.isSpacePending = this.haveMarksChanged = false;
    if (kept >= 0) this.openWanted(kept);
    this.append(kind, text, begin, end);
    this.count++;
  }

  /** A code span ends here, if a space follows. */
  endCode(): void {
    this.haveMarksChanged = true;
  }

  /** Ends the block, and gives its pieces. */
  take(): Piece[] {
    this.closeFrom(0);
    const { pieces } = this;
    this.pieces = [];
    this.breaks = 0;
    this.isSpacePending = false;
    this.haveMarksChanged = true;
    return pieces;
  }

  /** Returns how many of the wanted marks are open. Emphasis that directly follows its like goes on. */
  private closeUnwanted(): number {
    const { opened } = this;
    if (this.wanted.some(({ uses, kind }) => kind === 'link' && uses >= MAX_LINK_USES))
      this.wanted = this.wanted.filter(({ kind }) => kind !== 'link');
    const { wanted } = this;
    const touches = !this.isSpacePending && this.breaks === 0;
    let kept = 0;
    for (; kept < opened.length && kept < wanted.length; kept++) {
      const [old, mark] = [opened[kept], wanted[kept]];
      if (old !== mark && !(touches && old.kind === mark.kind && old.kind !== 'link' && old.kind !== 'image')) break;
      opened[kept] = mark;
    }
    this.closeFrom(kept);
    return kept;
  }

  private closeFrom(count: number): void {
    while (this.opened.length > count) {
      const mark = this.opened.pop()!;
      this.push(PieceKind.Close, '', mark.begin, mark.end, mark);
    }
  }

  private openWanted(from: number): void {
    for (let at = from; at < this.wanted.length; at++) {
      const mark = this.wanted[at];
      mark.uses++;
      this.opened.push(mark);
      this.push(PieceKind.Open, '', mark.begin, mark.end, mark);
    }
  }

  private push(kind: PieceKind, text: string, begin: number, end: number, mark: Mark | null): void {
    this.pieces.push({ kind, text, begin, end, mark });
  }

  /** Without a map, text that follows text is one piece. */
  private append(kind: PieceKind, text: string, begin: number, end: number): void {
    const last = this.pieces.length > 0 ? this.pieces[this.pieces.length - 1] : null;
    if (!this.keepsSpans && last?.kind === kind) last.text += text;
    else this.push(kind, text, begin, end, null);
  }
}
