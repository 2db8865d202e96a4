import { FRONT_MATTER } from '../../templates/conventions.ts';
import { Place, type CodeKind, type Delimiter, type Language } from '../../templates/language.ts';
import { isAsciiSpace, skipBackWhile, skipWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { CloserSearch, escapePattern } from './closers.ts';
import { CodeWithMarkup } from './islands.ts';
import { PlaceTracker, type PassedTag } from './places.ts';
import type { Code, Template } from './template.ts';

/** The tag or script that an island stands in is looked for among this many of the pieces of code around it. */
const MAX_HOSTS = 16;

type Found = Pick<Template, 'codes' | 'verbatim'>;

/** Finds the code of a template, as its engine does before any browser sees the markup. */
export function findCode(text: string, language: Language): Found {
  return language.delimiters.length === 0 ? { codes: [], verbatim: [] } : new CodeFinder(text, language).run();
}

class CodeFinder {
  private readonly codes: Code[] = [];
  private readonly verbatim: Range[] = [];
  private places: PlaceTracker;
  private readonly closers: CloserSearch;
  /** Any opener, or a brace, which may end an island. */
  private readonly anyOpener: string;
  private readonly openers: RegExp[];
  /** The code around the island that is being read, innermost last. */
  private readonly hosts: CodeWithMarkup[] = [];
  private readonly hostTokenizers = new Map<Delimiter, RegExp>();
  private pos = 0;
  /** Where the element at the top of the file ends that is being read. */
  private rootEnd = 0;

  constructor(
    private readonly text: string,
    private readonly language: Language,
  ) {
    const { delimiters } = language;
    this.places = new PlaceTracker(text, language.ownTags);
    this.closers = new CloserSearch(text);
    this.openers = delimiters.map(({ open }) => new RegExp(open, 'y'));
    const braces = delimiters.some(({ markupAfter }) => markupAfter) ? ['[{}]', '-->'] : [];
    this.anyOpener = [...delimiters.map(({ open }) => open.source), ...braces].join('|');
  }

  run(): Found {
    const { text } = this;
    const [frontMatter, before] = (this.language.hasFrontMatter && FRONT_MATTER.exec(text)) || [];
    if (frontMatter)
      this.add('statement', before.length, before.length + 3, frontMatter.length - 3, frontMatter.length);
    while (this.pos < text.length) {
      const limit = Math.min(this.hosts.at(-1)?.markupLimit ?? Infinity, text.length);
      const next = this.closers.find(this.anyOpener, Math.max(this.pos, this.verbatimTo))?.begin ?? text.length;
      const tag = this.places.advance(Math.min(next, limit));
      if (tag) this.passTag(tag);
      else if (next < limit) this.readAt(next);
      else if (limit < text.length) this.readHostCode(limit);
      else break;
    }
    return { codes: this.codes, verbatim: this.verbatim };
  }

  private get verbatimTo(): number {
    return this.verbatim.at(-1)?.end ?? 0;
  }

  private passTag(tag: PassedTag): void {
    this.pos = tag.end;
    if (tag.role === 'start' && tag.end > this.verbatimTo) this.enterElement(tag);
    if (this.hosts.at(-1)?.endsWith(tag)) this.readHostCode(tag.end);
  }

  /** Steps over the content of an element if it is no markup, or turns code off in it. */
  private enterElement({ begin, end, name }: PassedTag): void {
    const { text, closers } = this;
    const { verbatimElements, opaqueElements, opaqueRoots } = this.language;
    if (!verbatimElements && !opaqueElements) return;
    const written = text.slice(begin, end);
    const [startTag, endTag] = [`<${escapePattern(name)}(?=[\\s>])(?![^<>]*/>)`, `</${escapePattern(name)}(?=[\\s>])`];
    const isRoot = opaqueRoots !== undefined && begin >= this.rootEnd && /^[\n\ufeff>]?$/.test(text.charAt(begin - 1));
    const isOpaque = opaqueElements?.test(written) || (isRoot && opaqueRoots.test(written));
    const isVerbatim = !isOpaque && verbatimElements?.test(written);
    if (!isRoot && !isOpaque && !isVerbatim) return;
    const nests = !isOpaque && this.places.place !== Place.Script;
    const contentEnd = (nests ? closers.pastNested(startTag, endTag, end) : closers.find(endTag, end))?.begin;
    if (isRoot) this.rootEnd = contentEnd ?? text.length;
    if (isVerbatim)
      this.verbatim.push({ begin: end, end: contentEnd ?? closers.find(endTag, end)?.begin ?? text.length });
    else if (isOpaque && contentEnd !== undefined && contentEnd > end)
      this.add('statement', end, end, contentEnd, contentEnd);
  }

  private readAt(begin: number): void {
    const { text, openers } = this;
    const isInIsland = this.hosts.slice(-MAX_HOSTS).some(({ outside }) => outside.place !== Place.Text);
    const place = this.places.place | (isInIsland ? Place.Island : 0);
    const index = this.language.delimiters.findIndex(({ places = Place.Anywhere }, at) => {
      openers[at].lastIndex = begin;
      return (places & place) !== 0 && openers[at].test(text);
    });
    this.pos = begin + 1;
    if (index < 0) return this.passText(begin);
    const delimiter = this.language.delimiters[index];
    const from = openers[index].lastIndex;
    if (delimiter.kind === 'escape') this.pos = from;
    else if (delimiter.markupAfter) {
      this.hosts.push(new CodeWithMarkup(text, delimiter, this.places, this.hostTokenizers));
      this.readHostCode(begin, from);
    } else this.readCode(delimiter, delimiter.kind, begin, from);
  }

  /** A brace in the text of an island, or the end of a comment in one. */
  private passText(pos: number): void {
    const { text, places } = this;
    const host = this.hosts.at(-1);
    if (!host) return;
    if (text[pos] === '-') {
      if (places.place === Place.Comment && host.endsWith({ name: '', role: 'whole' })) {
        places.advance(pos + '-->'.length);
        this.readHostCode(pos + '-->'.length);
      }
    } else if (
      '{}'.includes(text[pos]) &&
      places.place === Place.Text &&
      host.markupLimit === Infinity &&
      !host.isPlainText
    ) {
      host.textBraces += text[pos] === '{' ? 1 : -1;
      const closesCall = (code: number): boolean => isAsciiSpace(code) || code === 0x29;
      const from =
        host.delimiter.kind === 'output' ? skipBackWhile(text, pos, closesCall, this.codes.at(-1)!.end) : pos;
      if (host.textBraces < 0) this.readHostCode(from);
    }
  }

  private readHostCode(after: number, from: number = after): void {
    const { text } = this;
    const host = this.hosts.at(-1)!;
    const stop = host.readCode(from);
    const begin = skipWhile(text, after, isAsciiSpace, stop);
    const end = skipBackWhile(text, stop, isAsciiSpace, begin);
    const isWhole = !host.isInMarkup && text[begin] === '{';
    const kind = isWhole && host.delimiter.kind === 'output' ? 'output' : 'statement';
    if (begin < end) this.add(kind, begin, begin + 1, Math.max(begin + 1, end - Number(isWhole)), end, host.delimiter);
    this.places = host.isInMarkup ? new PlaceTracker(text, this.language.ownTags) : this.hosts.pop()!.outside;
    this.places.skipTo((this.pos = stop));
  }

  private readCode(delimiter: Delimiter, kind: CodeKind, begin: number, from: number): void {
    const { text, closers } = this;
    const closer = delimiter.close ? closers.closerOf(delimiter, from) : null;
    if (closer) this.add(kind, begin, from, closer.begin, closer.end, delimiter);
    else if (!delimiter.close) {
      const end = this.trailerEnd(delimiter, from);
      this.add(kind, begin, from, end, end, delimiter);
    } else if (delimiter.mayBeText || (this.places.place & (Place.Script | Place.Comment) && text[begin] !== '<')) {
      // Braces are everywhere in scripts, and some engines pass over those that they cannot read.
      this.pos = from;
      return;
    } else {
      const end = closers.guessEnd(delimiter, begin, from);
      this.add(kind, begin, from, end, end, delimiter, true);
    }
    if (delimiter.verbatimUntil) this.turnCodeOff(delimiter, delimiter.verbatimUntil, text.slice(begin, this.pos));
    if (!delimiter.fragment) return;
    const name = text.slice(begin, this.pos).replace(/\W/g, '');
    if (this.hosts.at(-1)?.endsWith({ name, role: delimiter.fragment })) this.readHostCode(this.pos);
  }

  private turnCodeOff({ open, nests }: Delimiter, until: NonNullable<Delimiter['verbatimUntil']>, code: string): void {
    const { closers, pos } = this;
    const { source } = typeof until === 'function' ? until(code) : until;
    const closer = (nests && closers.pastNested(open.source, source, pos)) || closers.find(source, pos);
    this.verbatim.push({ begin: pos, end: closer?.begin ?? this.text.length });
  }

  private trailerEnd({ syntax, takesArguments, suffix, trailer }: Delimiter, pos: number): number {
    const { text, closers } = this;
    const past = (pattern: RegExp): number | null => {
      pattern.lastIndex = pos;
      return pattern.test(text) ? pattern.lastIndex : null;
    };
    if (takesArguments && text[pos] === '(') pos = closers.bracketsEnd(syntax!, pos) ?? pos;
    while (trailer) {
      const end = text[pos] === '(' || text[pos] === '[' ? closers.bracketsEnd(syntax!, pos) : past(trailer);
      if (end === null) break;
      pos = end;
    }
    return (suffix && past(suffix)) ?? pos;
  }

  private add(
    kind: CodeKind,
    begin: number,
    contentBegin: number,
    contentEnd: number,
    end: number,
    delimiter?: Delimiter,
    isUnclosed = false,
  ): void {
    const actions = delimiter?.actions?.(this.text.slice(begin, end)) ?? [];
    this.codes.push({ kind, begin, contentBegin, contentEnd, end, unclosed: isUnclosed ? delimiter! : null, actions });
    this.places.skipTo((this.pos = end));
  }
}
