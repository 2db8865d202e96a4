import type { Delimiter } from '../../templates/language.ts';
import { isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import type { PassedTag, PlaceTracker } from './places.ts';

/** An end tag looks for its start tag among this many open elements. */
const MAX_LOOK_BACK = 32;
const CONTEXT_LENGTH = 64;
/** What shows that a `<` and a name are a comparison or a type, as in `<Limit => 1` and `<T,>`. */
const NO_TAG = '[\\w.]{0,80}\\s{0,8}(?:=>|[);,&|]|\\b(?:and|or|when)\\s)';

/**
 * Code that has islands of markup in it, as a Razor block or an Astro expression has.
 * An island ends with its outermost element. If that lacks its end tag, a brace that closes nothing ends it.
 */
export class CodeWithMarkup {
  /** Whether the text that is being read is an island. */
  isInMarkup = false;
  /** The braces that are open in the text of the island. */
  textBraces = 0;
  /** Where the island ends whatever its tags do, as a line that starts with `@:` does. */
  markupLimit = Infinity;
  private braces = 0;
  private open: string[] = [];
  private readonly tokens: RegExp;

  constructor(
    private readonly text: string,
    readonly delimiter: Delimiter,
    /** The tracker of the markup around the code. Its islands start afresh, even if that is a tag or a script. */
    readonly outside: PlaceTracker,
    tokenizers: Map<Delimiter, RegExp>,
  ) {
    const source = `${delimiter.syntax!.literals.source}|(?<brace>[{}])|(?<markup>@:|</?[a-zA-Z>](?!${NO_TAG})|<!--)`;
    this.tokens = tokenizers.get(delimiter) ?? new RegExp(source, 'g');
    tokenizers.set(delimiter, this.tokens);
  }

  /** Reads code from `from` up to an island or the last brace, and returns where it stopped. */
  readCode(from: number): number {
    const { text, tokens, delimiter } = this;
    [this.isInMarkup, this.open, this.textBraces, this.markupLimit] = [false, [], 0, Infinity];
    /** The end of the code so far, less white space and comments. */
    let codeEnd = from;
    tokens.lastIndex = from;
    for (let passed = from, match; (match = tokens.exec(text)); passed = tokens.lastIndex) {
      const [token] = match;
      const { brace, markup } = match.groups!;
      const before = skipBackWhile(text, match.index, isAsciiSpace, passed);
      if (before > passed) codeEnd = before;
      const gap = text.slice(before, match.index).includes('\n')
        ? '\n'
        : text.slice(before, before + Number(before < match.index));
      if (markup && delimiter.markupAfter!.test(text.slice(Math.max(from, codeEnd - CONTEXT_LENGTH), codeEnd) + gap)) {
        this.isInMarkup = true;
        if (markup !== '@:') return match.index;
        this.markupLimit = text.indexOf('\n', match.index) + 1 || text.length;
        return tokens.lastIndex;
      }
      if (!/^(?:\/[/*]|@\*)/.test(token)) codeEnd = tokens.lastIndex;
      if (brace) this.braces += brace === '{' ? 1 : -1;
      if (brace === '{' && delimiter.holdsOnlyMarkup) {
        this.isInMarkup = true;
        return tokens.lastIndex;
      }
      if (brace && this.braces <= 0 && !this.goesOn(tokens.lastIndex)) return tokens.lastIndex;
    }
    return text.length;
  }

  /** Whether the island is text in `<text>`, whose braces need not pair. */
  get isPlainText(): boolean {
    return this.open[0] === 'text';
  }

  /** Takes note of a tag in the island, and returns whether the island ends with it. */
  endsWith({ name, role }: Pick<PassedTag, 'name' | 'role'>): boolean {
    const { open } = this;
    if (role === 'start') open.push(name);
    const depth = role === 'end' ? open.slice(-MAX_LOOK_BACK).reverse().indexOf(name) : -1;
    open.length -= depth + 1;
    return open.length === 0 && this.markupLimit === Infinity && !this.delimiter.holdsOnlyMarkup;
  }

  private goesOn(pos: number): boolean {
    const { continuation } = this.delimiter;
    if (!continuation) return false;
    continuation.lastIndex = pos;
    return continuation.test(this.text);
  }
}
