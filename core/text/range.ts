/** A stretch of text in UTF-16 units from 0. The end is exclusive. */
export interface Range {
  readonly begin: number;
  readonly end: number;
}

/** A range and the text that takes its place. */
export interface TextEdit extends Range {
  readonly text: string;
}

export function checkRange(begin: number, end: number, length: number): void {
  if (!Number.isInteger(begin) || !Number.isInteger(end) || begin < 0 || end > length || begin > length) {
    throw new RangeError(`The range ${begin} to ${end} is outside the source, which runs from 0 to ${length}.`);
  }
  if (end < begin) throw new RangeError(`The range ${begin} to ${end} ends before it begins.`);
}

/** The index of the first sorted value that is not less than `value`, looking from `low` up to `high`. */
export function countBelow(
  sorted: ArrayLike<number>,
  value: number,
  high: number = sorted.length,
  low: number = 0,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first item that passes, in a list whose failing items all come first. */
export function firstPassing<T>(items: ArrayLike<T>, test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whether a range takes in a part of any of these, or is empty and lies inside one. They are in order and apart. */
export function touchesAny(ranges: readonly Range[], { begin, end }: Range): boolean {
  return (ranges[firstPassing(ranges, (range) => range.end > begin)]?.begin ?? Infinity) < end;
}

/** Applies edits that are in source order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let pos = 0;
  for (const edit of edits) {
    result += text.slice(pos, edit.begin) + edit.text;
    pos = edit.end;
  }
  return result + text.slice(pos);
}

/** Sorts some ranges, and joins those that touch. */
export function merged(ranges: Range[]): Range[] {
  const apart: Range[] = [];
  for (const { begin, end } of ranges.sort((a, b) => a.begin - b.begin)) {
    const last = apart.at(-1);
    if (last && begin <= last.end) apart[apart.length - 1] = { begin: last.begin, end: Math.max(last.end, end) };
    else apart.push({ begin, end });
  }
  return apart;
}
