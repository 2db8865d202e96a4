import { hasTrait, isInlineName, Trait } from '../dialects/dialect.ts';
import { knownNameId } from '../dialects/names.ts';
import { NEVER_EXTRACTED } from '../dialects/rendering.ts';
import type { Segment } from '../model/segment.ts';
import type { StartTag } from '../model/tag.ts';
import { attributeKeyIs, firstTagFrom } from '../scan/lookup.ts';
import { hasAttribute, startsRawText, textOnlyEnd, type Parsed } from '../scan/parsed.ts';
import { Ending, NONE, TagFlag } from '../scan/tables.ts';
import { skipWhile } from '../text/chars.ts';
import { resolveExtractorOptions, type TextExtractorOptions, type TextExtractorSettings } from './options.ts';
import type { SpannedText } from './text-map.ts';
import { TextOutput } from './text-output.ts';
import { forEachPart, placeholderFor, unreadRanges } from './runs.ts';

const BR = knownNameId('br');
const TEXT_ATTRIBUTES = ['title', 'alt', 'label', 'summary'];

/** Joins words with single spaces. */
class WordList implements SpannedText {
  text = '';
  readonly spans: number[] = [];
  needsSpace = false;

  constructor(
    private readonly parsed: Parsed,
    private readonly convertNonBreakingSpaces: boolean,
    private readonly keepsSpans: boolean,
  ) {}

  add(begin: number, end: number, isRaw: boolean): void {
    const { text, grammar } = this.parsed;
    const { isSpace } = grammar.dialect;
    for (let pos = begin; pos < end;) {
      const wordBegin = skipWhile(text, pos, isSpace, end);
      this.needsSpace ||= wordBegin > pos;
      for (pos = wordBegin; pos < end && !isSpace(text.charCodeAt(pos));) pos++;
      if (pos === wordBegin) break;
      const raw = text.slice(wordBegin, pos);
      const word = isRaw ? raw : grammar.references.decode(raw, false, this.convertNonBreakingSpaces);
      if (this.needsSpace && this.text !== '') this.text += ' ';
      if (this.keepsSpans) this.spans.push(this.text.length, this.text.length + word.length, wordBegin, pos);
      this.text += word;
      this.needsSpace = false;
    }
  }
}

/** Takes the words out of a segment, on one line, as a search index would want them. */
export class TextExtractor extends TextOutput {
  /** The options with their defaults filled in. */
  readonly options: TextExtractorSettings & TextExtractorOptions;

  constructor(segment: Segment, options: TextExtractorOptions = {}) {
    super(segment);
    this.options = resolveExtractorOptions(options);
  }

  /** @internal */
  protected produce(keepsSpans: boolean): SpannedText {
    const { source, begin, end } = this.segment;
    const { parsed, startTagAt } = source.state.parsedFor(this.segment);
    const { tags, elements } = parsed.tables;
    const { dialect } = parsed.grammar;
    const words = new WordList(parsed, this.options.convertNonBreakingSpaces, keepsSpans);
    const unread = unreadRanges(parsed);
    let isRaw = false;
    const addText = (from: number, to: number): void => words.add(from, to, isRaw);

    let pos = begin;
    for (let row = firstTagFrom(tags, begin); row < tags.count && tags.begin[row] < end; row++) {
      const isInside = tags.begin[row] < pos;
      forEachPart(pos, tags.begin[row], unread, addText);
      pos = Math.max(pos, tags.end[row]);
      const flags = tags.flags[row];
      if (!(flags & TagFlag.Server)) isRaw = dialect.name === 'html5' && startsRawText(parsed, row);
      if (isInside) continue;
      const isStartTag = !(flags & TagFlag.EndTag);
      if (flags & TagFlag.Server && placeholderFor(parsed, row)) words.add(tags.begin[row], tags.end[row], true);
      else if (isStartTag && this.isSkipped(parsed, row, startTagAt)) {
        pos = Math.max(
          pos,
          isRaw && elements.ending[row] === Ending.Missing ? textOnlyEnd(parsed, row) : elements.end[row],
        );
      } else if (flags & TagFlag.Normal) {
        if (isStartTag) this.addAttributes(words, parsed, row, startTagAt);
        words.needsSpace ||= tags.name[row] === BR || !isInlineName(dialect, tags.name[row]);
      }
    }
    forEachPart(pos, end, unread, addText);
    return words;
  }

  private isSkipped(
    { tables: { tags }, grammar: { dialect } }: Parsed,
    row: number,
    startTagAt: (row: number) => StartTag,
  ): boolean {
    const { excludeNonHTMLElements, excludeElement } = this.options;
    if (!(tags.flags[row] & TagFlag.Normal)) return (tags.flags[row] & TagFlag.Server) !== 0;
    if (NEVER_EXTRACTED[dialect.name].hasId(tags.name[row])) return true;
    if (excludeNonHTMLElements && !hasTrait(dialect, tags.name[row], Trait.Html)) return true;
    return excludeElement?.(startTagAt(row)) ?? false;
  }

  private addAttributes(words: WordList, parsed: Parsed, row: number, startTagAt: (row: number) => StartTag): void {
    const { includeAttributes, includeAttribute } = this.options;
    if (!includeAttributes && !includeAttribute) return;
    const { tags, attributes } = parsed.tables;
    const keys = hasAttribute(parsed, row, 'name') ? [...TEXT_ATTRIBUTES, 'content'] : TEXT_ATTRIBUTES;
    const first = tags.firstAttribute[row];
    for (let at = first; at < tags.firstAttribute[row + 1]; at++) {
      const isIncluded = includeAttribute
        ? includeAttribute(startTagAt(row), startTagAt(row).attributes!.at(at - first)!)
        : keys.some((key) => attributeKeyIs(parsed.text, attributes, at, key));
      if (!isIncluded || attributes.valueBegin[at] === NONE) continue;
      words.needsSpace = true;
      words.add(attributes.valueBegin[at], attributes.valueEnd[at], false);
      words.needsSpace = true;
    }
  }
}
