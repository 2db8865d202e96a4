import { diffArrays } from 'diff';
import type { Range } from '../../core/index.ts';
import { touchesAny } from '../../core/inspect.ts';
import type { TextDiff, WordChange } from '../protocol/text.ts';

/** Comparing takes the product of the length and the number of differences, so both are bounded. */
const MAX_WORK = 20_000_000;
const MAX_DIFFERENCES = 2000;

interface Word extends Range {
  readonly key: string;
  /** One writer of text has it and another does not, so it is no difference if only one side has it. */
  readonly isOptional: boolean;
}

const IDEOGRAPH = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const WORD = new RegExp(`[${IDEOGRAPH}]|[^\\s<>()[\\]${IDEOGRAPH}]+`, 'gu');
/** From a word's first letter, digit, currency sign or sign of a number to its last. */
const CORE =
  /(?:(?<![-+−±])[-+−±](?=\p{Sc}|\.?\p{N})|\.(?<!\..)(?=\p{N})|[\p{L}\p{N}\p{Sc}])(?:.*[\p{L}\p{M}\p{N}\p{Sc}%])?/u;
const ADDRESS = /^(?:https?:\/\/|www\.)/i;
/** In a mail's own text: the number of a list item, a box, and what mail programs write for an image. */
const THEIR_ADDITIONS =
  /(?<=^[ \t>]{0,80})(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)](?= )|\[x\]|\[(?:image|cid): ?[^\]]{0,300}\]/gim;

/** An address counts letter for letter, but for its scheme and host. Other words lose our marks for exponents and struck text. */
function keyOf(word: string): string {
  if (ADDRESS.test(word)) return word.replace(/^(?:[^/]*\/\/)?[^/?#]*/, (start) => start.toLowerCase());
  return word
    .toLowerCase()
    .replace(/^mailto:|~~|\^/g, '')
    .replaceAll('’', "'")
    .replace('−', '-');
}

/** Where a link's text is its address without the scheme, one writer gives the text and another the address. */
const areAlike = (a: string, b: string): boolean =>
  a === b || (a.length > b.length ? isSchemeAnd(a, b) : isSchemeAnd(b, a));
const isSchemeAnd = (address: string, rest: string): boolean =>
  address.length - rest.length > 6 && address.length - rest.length < 9 && address.replace(/^https?:\/\//, '') === rest;

/** Writers of text differ in wrapping, case, bullets, rules and quote marks, so none of those is a difference. */
function wordsOf(text: string, optional: readonly Range[]): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const core = CORE.exec(word);
    if (!core) continue;
    const begin = index + core.index;
    words.push({
      begin,
      end: begin + core[0].length,
      key: keyOf(core[0]),
      isOptional: touchesAny(optional, { begin, end: begin + 1 }),
    });
  }
  return words;
}

const counting = (words: readonly Word[], at: number, count: number): Word[] =>
  words.slice(at, at + count).filter(({ isOptional }) => !isOptional);

/** The range of some words. Without any, it is the place where they would stand. */
function rangeOf(words: readonly Word[], before: Word | undefined): Range {
  const place = before?.end ?? 0;
  return { begin: words[0]?.begin ?? place, end: words.at(-1)?.end ?? place };
}

/**
 * Sets the mail's own text against ours, word by word. `added` are the ranges of ours that stand for no text of the HTML.
 * Gives `null` if they differ too much to say where.
 */
export function diffWords(ourText: string, ownText: string, added: readonly Range[] = []): TextDiff | null {
  const theirs = Array.from(ownText.matchAll(THEIR_ADDITIONS), ({ 0: found, index }) => ({
    begin: index,
    end: index + found.length,
  }));
  const [ours, own] = [wordsOf(ourText, added), wordsOf(ownText, theirs)];
  const maxEditLength = Math.min(MAX_DIFFERENCES, Math.ceil(MAX_WORK / (ours.length + own.length + 1)));
  const runs = diffArrays(own, ours, { maxEditLength, comparator: (a, b) => areAlike(a.key, b.key) });
  if (!runs) return null;

  const changes: WordChange[] = [];
  let [inOurs, inOwn, gained, lost, onlyOurs, onlyOwn] = [0, 0, 0, 0, 0, 0];
  for (const run of [...runs, { added: false, removed: false, count: 0 }]) {
    if (run.added) gained += run.count;
    else if (run.removed) lost += run.count;
    else {
      const [ourWords, ownWords] = [counting(ours, inOurs, gained), counting(own, inOwn, lost)];
      if (ourWords.length + ownWords.length > 0)
        changes.push({ ours: rangeOf(ourWords, ours[inOurs - 1]), own: rangeOf(ownWords, own[inOwn - 1]) });
      [onlyOurs, onlyOwn] = [onlyOurs + ourWords.length, onlyOwn + ownWords.length];
      [inOurs, inOwn, gained, lost] = [inOurs + gained + run.count, inOwn + lost + run.count, 0, 0];
    }
  }
  return { changes, onlyOurs, onlyOwn };
}
