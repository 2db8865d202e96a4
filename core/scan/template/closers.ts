import type { Delimiter, HostSyntax } from '../../templates/language.ts';
import { isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';

/** Searches that fail may together read the text this many times. After that, strings and brackets hide nothing. */
const MAX_FAILED_PASSES = 8;
const MAX_GUESS_LENGTH = 2000;

export const escapePattern = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** Finds one pattern again and again, and remembers its last search. */
class PatternFinder {
  private readonly pattern: RegExp;
  private searchedFrom = Infinity;
  private found: Range | null = null;

  constructor(
    private readonly text: string,
    source: string,
  ) {
    this.pattern = new RegExp(source, 'g');
  }

  next(from: number): Range | null {
    if (from < this.searchedFrom || (this.found && from > this.found.begin)) {
      this.pattern.lastIndex = this.searchedFrom = from;
      const match = this.pattern.exec(this.text);
      this.found = match && { begin: match.index, end: this.pattern.lastIndex };
    }
    return this.found;
  }
}

function interrupterOf({ interrupter, kind, open }: Delimiter): string | null {
  if (interrupter !== undefined) return interrupter?.source ?? null;
  return kind === 'comment' ? null : open.source;
}

/** Finds where code ends, in time that is linear in the text however many closers are missing. */
export class CloserSearch {
  private readonly finders = new Map<string, PatternFinder>();
  private readonly tokenizers = new Map<Delimiter | HostSyntax, RegExp[]>();
  private budget: number;

  constructor(private readonly text: string) {
    this.budget = MAX_FAILED_PASSES * text.length;
  }

  find(source: string, from: number): Range | null {
    let finder = this.finders.get(source);
    if (!finder) this.finders.set(source, (finder = new PatternFinder(this.text, source)));
    return finder.next(from);
  }

  /** The closer of the code whose content starts at `from`, or `null` if it has none. */
  closerOf(delimiter: Delimiter, from: number): Range | null {
    const closer = delimiter.closePattern?.source ?? escapePattern(delimiter.close!);
    const interrupter = interrupterOf(delimiter);
    if (delimiter.nests) return this.pastNested(delimiter.open.source, closer, from) ?? this.find(closer, from);
    if (delimiter.syntax && this.budget > 0) {
      const found = this.pastLiterals(delimiter, delimiter.syntax, closer, interrupter, from);
      if (found) return found;
    }
    // A lone quote or bracket is a mistake in the code, which is none of our business.
    const first = this.find(closer, from);
    const next = interrupter === null ? null : this.find(interrupter, from);
    return first && !(next && next.begin < first.begin) ? first : null;
  }

  /** The first closer that no opener after `from` takes. `null` if they do not add up. */
  pastNested(opener: string, closer: string, from: number): Range | null {
    if (this.budget <= 0) return null;
    const tokens = new RegExp(`(?<closer>${closer})|${opener}`, 'g');
    tokens.lastIndex = from;
    for (let depth = 0, match; (match = tokens.exec(this.text));) {
      if (!match.groups!.closer) depth++;
      else if (depth-- === 0) return { begin: match.index, end: tokens.lastIndex };
    }
    this.budget -= this.text.length - from;
    return null;
  }

  /** The end of the brackets that open at `pos`, or `null`. */
  bracketsEnd(syntax: HostSyntax, pos: number): number | null {
    const [tokens] = this.tokenizersFor(syntax, () => [`${syntax.literals.source}|(?<opens>[([{])|(?<closes>[)\\]}])`]);
    tokens.lastIndex = pos;
    for (let depth = 0, match; this.budget > 0 && (match = tokens.exec(this.text));) {
      if (match.groups!.opens) depth++;
      else if (match.groups!.closes && --depth === 0) return tokens.lastIndex;
    }
    this.budget -= this.text.length - pos;
    return null;
  }

  /** Where code without a closer was most likely meant to end: with its value, or before the markup that follows. */
  guessEnd({ close, kind }: Delimiter, begin: number, from: number): number {
    const { text } = this;
    const rest = text.slice(from, from + MAX_GUESS_LENGTH);
    const isInValue = /=["'][^"'<>]*$/.test(text.slice(Math.max(0, begin - 80), begin));
    const mayRunOn = kind === 'statement' && close!.endsWith('>');
    const stops = [
      isInValue ? `["'](?=\\s+[\\w:-]+=|\\s*/?>|\\r?\\n)|["'](?![^"'\\n]*["'])` : '(?!)',
      '<(?:[/!?%#\\\\]|[a-z][\\w-]*(?:/?>|\\s+[\\w-]+=))|\\{[{%]',
      mayRunOn ? '(?!)' : '\\n',
    ];
    // Half a closer marks the place best.
    const half =
      close!.length > 1 && kind !== 'comment'
        ? `(?:(?<![=-])${escapePattern(close!.at(-1)!)}|${escapePattern(close![0])}(?=<))`
        : '(?!)';
    const tokens = new RegExp(
      `(${stops.join('|')})|(${mayRunOn ? `(?<=[\\s;])${half}(?=\\s*(?:<|$))` : half})|"[^"\\n]*"|'[^'\\n]*'`,
      'g',
    );
    for (const match of rest.matchAll(tokens)) {
      if (match[2]) return from + match.index + 1;
      if (match[1]) return skipBackWhile(text, from + match.index, isAsciiSpace, from);
    }
    return skipBackWhile(text, from + rest.length, isAsciiSpace, from);
  }

  private pastLiterals(
    delimiter: Delimiter,
    syntax: HostSyntax,
    closer: string,
    interrupter: string | null,
    from: number,
  ): Range | null {
    const { text } = this;
    const [outside, inside] = this.tokenizersFor(delimiter, () => {
      const brackets = syntax.hasBrackets ? '(?<opens>[([{])|(?<closes>[)\\]}])' : '(?!)';
      const rest = `${syntax.literals.source}|(?<interrupter>${interrupter ?? '(?!)'})|${brackets}`;
      return [`(?<closer>${closer})|${rest}`, rest];
    });
    for (let pos = from, depth = 0; ;) {
      const tokens = depth > 0 ? inside : outside;
      tokens.lastIndex = pos;
      const match = tokens.exec(text);
      if (!match && delimiter.endsWithText) return { begin: text.length, end: text.length };
      pos = match ? tokens.lastIndex : text.length;
      const token = match?.groups;
      if (token?.closer) return { begin: match!.index, end: pos };
      if (token?.opens) depth++;
      if (!token || token.interrupter || (token.closes && depth-- === 0)) {
        this.budget -= pos - from;
        return null;
      }
    }
  }

  private tokenizersFor(key: Delimiter | HostSyntax, sources: () => string[]): RegExp[] {
    let made = this.tokenizers.get(key);
    if (!made) this.tokenizers.set(key, (made = sources().map((source) => new RegExp(source, 'g'))));
    return made;
  }
}
