import { diffArrays } from 'diff';
import type { Range } from '../../core/index.ts';
import type { TextDiff, WordChange } from '../protocol/text.ts';

/** Comparing takes the product of the length and the number of differences, so both are bounded. */
const MAX_WORK = 20_000_000;
const MAX_DIFFERENCES = 2000;

interface Word extends Range {
  readonly key: string;
}

const IDEOGRAPH = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const WORD = new RegExp(`[${IDEOGRAPH}]|[^\\s<>()[\\]${IDEOGRAPH}]+`, 'gu');
/** From a word's first letter, digit or currency sign to its last. */
const CORE = /[\p{L}\p{N}\p{Sc}](?:.*[\p{L}\p{M}\p{N}\p{Sc}%])?/u;

/** Writers of text differ in wrapping, case, bullets, rules and quote marks, so none of those is a difference. */
function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const core = CORE.exec(word);
    if (!core) continue;
    const begin = index + core.index;
    words.push({
      begin,
      end: begin + core[0].length,
      key: core[0]
        .toLowerCase()
        .replaceAll('’', "'")
        .replace(/^mailto:/, ''),
    });
  }
  return words;
}

/** The range of `count` words from `at`. Without any, it is the place where they would stand. */
function rangeOf(words: readonly Word[], at: number, count: number): Range {
  if (count > 0) return { begin: words[at].begin, end: words[at + count - 1].end };
  const place = words[at - 1]?.end ?? 0;
  return { begin: place, end: place };
}

/** Sets the mail's own text against ours, word by word. Gives `null` if they differ too much to say where. */
export function diffWords(ourText: string, ownText: string): TextDiff | null {
  const [ours, own] = [wordsOf(ourText), wordsOf(ownText)];
  const maxEditLength = Math.min(MAX_DIFFERENCES, Math.ceil(MAX_WORK / (ours.length + own.length + 1)));
  const runs = diffArrays(
    own.map(({ key }) => key),
    ours.map(({ key }) => key),
    { maxEditLength },
  );
  if (!runs) return null;
  const changes: WordChange[] = [];
  let [inOurs, inOwn, added, removed, onlyOurs, onlyOwn] = [0, 0, 0, 0, 0, 0];
  for (const run of [...runs, { added: false, removed: false, count: 0 }]) {
    if (run.added) added += run.count;
    else if (run.removed) removed += run.count;
    else {
      if (added + removed > 0) changes.push({ ours: rangeOf(ours, inOurs, added), own: rangeOf(own, inOwn, removed) });
      [onlyOurs, onlyOwn] = [onlyOurs + added, onlyOwn + removed];
      [inOurs, inOwn, added, removed] = [inOurs + added + run.count, inOwn + removed + run.count, 0, 0];
    }
  }
  return { changes, onlyOurs, onlyOwn };
}
