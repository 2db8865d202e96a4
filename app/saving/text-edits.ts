import { diffArrays } from 'diff';
import type { TextEdit } from '../../core/index.ts';

/** Comparing takes the square of the number of differences, so that is bounded. */
const MAX_DIFFERENCES = 1500;

/** Ever finer pieces: lines, then tags and the text between them, then words and signs. */
const PIECES: readonly RegExp[] = [/[^\n]*\n|[^\n]+/g, /[^>]*>|[^>]+/g, /\w+|\r\n|[^]/gu];
/** A longer stretch is not compared sign by sign. */
const MAX_FINE_LENGTH = 2000;

const splitsPair = (text: string, pos: number): boolean =>
  pos > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(pos - 1, pos + 1));

/** One edit without what both texts start and end with. */
function trimmed(old: string, changed: string, offset: number): TextEdit {
  const most = Math.min(old.length, changed.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === changed[head]) head++;
  if (splitsPair(old, head) || splitsPair(changed, head)) head--;
  while (tail < most - head && old.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  if (tail > 0 && (splitsPair(old, old.length - tail) || splitsPair(changed, changed.length - tail))) tail--;
  return { begin: offset + head, end: offset + old.length - tail, text: changed.slice(head, changed.length - tail) };
}

function compare(old: string, changed: string, offset: number, level: number, edits: TextEdit[]): void {
  if (old === changed) return;
  const isTooLong = level === PIECES.length - 1 && old.length + changed.length > MAX_FINE_LENGTH;
  if (level === PIECES.length || isTooLong || !old || !changed) return void edits.push(trimmed(old, changed, offset));
  const [before, after] = [old, changed].map((text): string[] => text.match(PIECES[level])!);
  const runs = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES });
  let [removed, added] = ['', ''];
  const refine = (): void => {
    compare(removed, added, offset, level + 1, edits);
    offset += removed.length;
    [removed, added] = ['', ''];
  };
  if (runs) {
    for (const run of runs) {
      const text = run.value.join('');
      if (run.added) added += text;
      else if (run.removed) removed += text;
      else {
        refine();
        offset += text.length;
      }
    }
    refine();
  } else if (before.length === after.length) {
    // So many differences with no piece gained or lost are a search and replace.
    before.forEach((piece, at) => {
      [removed, added] = [piece, after[at]];
      refine();
    });
  } else edits.push(trimmed(old, changed, offset));
}

/** Small edits, in order, that turn one text into the other. */
export function editsBetween(old: string, changed: string): TextEdit[] {
  const edits: TextEdit[] = [];
  compare(old, changed, 0, 0, edits);
  return edits;
}
