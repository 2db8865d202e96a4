import type { TextEdit } from '../../core/index.ts';
import { applyEdits, LineIndex } from '../../core/inspect.ts';
import { editsBetween } from './text-edits.ts';

/** What an edit takes up. The nth line or character is 2n + 1, and the gap before it is 2n. */
type Span = readonly [first: number, last: number];

const characterSpan = ({ begin, end }: TextEdit): Span =>
  begin === end ? [2 * begin, 2 * begin] : [2 * begin + 1, 2 * end - 1];

function lineSpans(base: string): (edit: TextEdit) => Span {
  const lines = new LineIndex(base);
  return ({ begin, end, text }) => {
    const [first, last] = [lines.rowAt(begin), lines.rowAt(end)];
    const isOfWholeLines =
      lines.rowBegin(first) === begin && lines.rowBegin(last) === end && /(?:^|[\r\n])$/.test(text);
    if (!isOfWholeLines) return [2 * first + 1, 2 * last + 1];
    return begin === end ? [2 * first, 2 * first] : [2 * first + 1, 2 * last - 1];
  };
}

const areSame = (a: TextEdit, b: TextEdit): boolean => a.begin === b.begin && a.end === b.end && a.text === b.text;

/**
 * The edits that bring the other side's changes into one's own version of a text. `null` if both have changed the
 * same line, or with `by` set to `character` the same character.
 */
export function mergeEdits(base: string, own: string, other: string, by: 'line' | 'character'): TextEdit[] | null {
  const spanOf = by === 'line' ? lineSpans(base) : characterSpan;
  const ownEdits = editsBetween(base, own);
  const merged: TextEdit[] = [];
  let [next, shift] = [0, 0];
  const pass = (): void => {
    const { begin, end, text } = ownEdits[next++];
    shift += text.length - (end - begin);
  };
  for (const edit of editsBetween(base, other)) {
    const [first, last] = spanOf(edit);
    while (next < ownEdits.length && spanOf(ownEdits[next])[1] < first) pass();
    if (next < ownEdits.length && areSame(ownEdits[next], edit)) pass();
    else if (next < ownEdits.length && spanOf(ownEdits[next])[0] <= last) return null;
    else merged.push({ begin: edit.begin + shift, end: edit.end + shift, text: edit.text });
  }
  return merged;
}

export const firstLineEndOf = (text: string): string | undefined => /\r\n?|\n/.exec(text)?.[0];

/** Merges by line. Another kind of line end on the other side is no change of every line, and is taken over. */
export function mergeLines(base: string, own: string, other: string): TextEdit[] | null {
  const lineEnd = firstLineEndOf(other);
  if (!lineEnd || lineEnd === firstLineEndOf(base)) return mergeEdits(base, own, other, 'line');
  const [newBase, newOwn] = [base, own].map((text) => text.replace(/\r\n?|\n/g, lineEnd));
  const edits = mergeEdits(newBase, newOwn, other, 'line');
  return edits && editsBetween(own, applyEdits(newOwn, edits));
}
