import { resolveGrammar, type ParseOptions } from '../dialects/grammar.ts';
import { asciiLower, codePointName, collapseSpace } from '../text/chars.ts';
import { escapeText, escapeValue } from '../text/escape.ts';
import type { ReferenceMatch } from '../text/references.ts';
import { Segment } from './segment.ts';
import type { Source } from './source.ts';

export interface DecodeOptions extends Pick<ParseOptions, 'dialect' | 'compatibility'> {
  /** Values have stricter rules for references that lack a semicolon. */
  readonly insideAttributeValue?: boolean;
  /** Whether `&nbsp;` becomes a space. It does in the jericho dialect, and does not in html5. */
  readonly convertNonBreakingSpaces?: boolean;
}

/** A named or numeric reference, such as `&amp;` or `&#x41;`. */
export class CharacterReference extends Segment {
  /** What it stands for. A few of the html5 dialect's names stand for two code points. */
  readonly char: string;

  /** @internal Makes the source that `parse` needs. Source sets it, as importing Source here would be a cycle. */
  declare static createSource: (text: string, options: ParseOptions) => Source;

  /** @internal */
  constructor(source: Source, begin: number, match: ReferenceMatch) {
    super(source, begin, match.end);
    this.char = match.text;
  }

  static decode(text: string | Segment, options: DecodeOptions = {}): string {
    const { references, dialect } = resolveGrammar(options);
    const { insideAttributeValue = false, convertNonBreakingSpaces = !dialect.valuesKeepNoBreakSpace } = options;
    return references.decode(String(text), insideAttributeValue, convertNonBreakingSpaces);
  }

  /** Trims and collapses white space first, so that a space from a reference survives. */
  static decodeCollapseWhiteSpace(text: string | Segment, options: DecodeOptions = {}): string {
    return CharacterReference.decode(collapseSpace(String(text), resolveGrammar(options).dialect.isSpace), options);
  }

  /** Escapes `&`, `<` and `>`, and for a value in double quotes also `"`. */
  static encode(text: string | Segment, options: Pick<DecodeOptions, 'insideAttributeValue'> = {}): string {
    return (options.insideAttributeValue ? escapeValue : escapeText)(String(text));
  }

  /** Escapes text so that a browser shows its spaces and line ends. A tab is four spaces, and lines can still wrap. */
  static encodeWithWhiteSpaceFormatting(text: string | Segment): string {
    const keepSpaces = (run: string, at: number, line: string): string => {
      // A browser drops a plain space at the edge of a line.
      const isAtEdge = at === 0 || at + run.length === line.length;
      return '&nbsp;'.repeat(run.length - 1) + (isAtEdge ? '&nbsp;' : ' ');
    };
    const lines = escapeText(String(text)).split(/\r\n?|[\n\f]/);
    return lines.map((line) => line.replaceAll('\t', '    ').replace(/ +/g, keepSpaces)).join('<br />');
  }

  /** The reference at the start of the text, with or without its semicolon; `null` if none is there. */
  static parse(text: string, options: Pick<ParseOptions, 'dialect'> = {}): CharacterReference | null {
    const reference = CharacterReference.createSource(text, options).getNextCharacterReference(0);
    return reference?.begin === 0 ? reference : null;
  }

  get codePoint(): number {
    return this.char.codePointAt(0)!;
  }

  get kind(): 'named' | 'decimal' | 'hexadecimal' {
    if (this.charAt(1) !== '#') return 'named';
    return asciiLower(this.charAt(2)) === 'x' ? 'hexadecimal' : 'decimal';
  }

  /** As written, without `&` and `;`. `null` for a numeric reference. */
  get name(): string | null {
    return this.kind === 'named' ? this.toString().slice(1, this.isTerminated ? -1 : undefined) : null;
  }

  /** Whether it ends with a semicolon. */
  get isTerminated(): boolean {
    return this.charAt(this.length - 1) === ';';
  }

  override getDebugInfo(): string {
    return `${this} ${codePointName(this.codePoint)} ${super.getDebugInfo()}`;
  }
}
