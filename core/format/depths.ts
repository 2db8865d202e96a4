import type { Parsed } from '../scan/parsed.ts';
import { TagFlag } from '../scan/tables.ts';
import { countBelow, type Range } from '../text/range.ts';

/** The content of each element, and of each branch of a template. */
export function contentsOf({ tables: { tags, elements, template } }: Parsed): Range[] {
  const contents: Range[] = [...(template?.branches ?? [])];
  for (let row = 0; row < tags.count; row++) {
    if ((tags.flags[row] & (TagFlag.Normal | TagFlag.EndTag)) !== TagFlag.Normal) continue;
    const partner = elements.partner[row];
    const end = partner < 0 ? elements.end[row] : Math.min(tags.begin[partner], elements.end[row]);
    if (end > tags.end[row]) contents.push({ begin: tags.end[row], end });
  }
  return contents;
}

/** Gives the number of contents that hold a position. */
export function depthsOf(contents: readonly Range[]): (pos: number) => number {
  const begins = Int32Array.from(contents, ({ begin }) => begin).sort();
  const ends = Int32Array.from(contents, ({ end }) => end).sort();
  return (pos) => countBelow(begins, pos + 1) - countBelow(ends, pos + 1);
}
