import type { RelatedRange } from '../diagnose/diagnostic.ts';
import type { Finding } from '../diagnose/finding.ts';
import { clip, hedged } from '../diagnose/wording.ts';
import { addTo } from '../text/groups.ts';
import type { Range } from '../text/range.ts';
import type { PageClash } from './compose.ts';
import type { Graph } from './graph.ts';
import type { Entry } from './reduce.ts';
import type { Item } from './summary.ts';

export interface FileFinding extends Finding {
  readonly file: string;
}

type Place = Range & { readonly file: string };

const writtenAt = ({ part, item }: Entry): Place => ({ file: part.file, begin: item.begin, end: item.end });
/** The item itself, or the include that brings it into the fragment that is put together. */
const siteOf = (entry: Entry): Place =>
  entry.via ? { file: entry.owner.file, begin: entry.via.begin, end: entry.via.end } : writtenAt(entry);

export function relatedTo(from: string, entry: Entry, message: string): RelatedRange {
  const { file, ...range } = writtenAt(entry);
  return { ...range, message, ...(file !== from && { file }) };
}

/** A page comes before its layouts, and a tag that it writes itself before one that it includes. */
function placeOf({ first, second, code, page }: PageClash, graph: Graph): Place {
  const { files } = graph.chainOf(page);
  const order = files.indexOf(first.owner.file) - files.indexOf(second.owner.file);
  return siteOf(order < 0 || (order === 0 && code === 'duplicate-id' && second.via && !first.via) ? first : second);
}

function findingAt(place: Place, { code, effect, first, second }: PageClash): FileFinding {
  const isHere = (entry: Entry): boolean => entry.part.file === place.file && entry.item.begin === place.begin;
  const describe = (entry: Entry): string => {
    const tag = entry.type === 'body-end' ? '</body>' : `<${clip(entry.item.name)}>`;
    return isHere(entry)
      ? `this ${tag}`
      : `the ${tag} of ${entry.part.file === place.file ? 'this file' : entry.part.file}`;
  };
  const fileOf = (entry: Entry): string => (entry.part.file === place.file ? 'this file' : entry.part.file);
  const id = `"${clip(first.item.name)}"`;
  let [claim, ...notes] = [
    `${describe(second)} ends up inside ${describe(first)}`,
    'The outer element starts here.',
    'The inner one starts here.',
  ];
  if (code === 'duplicate-id') {
    claim =
      first.item === second.item
        ? `one page includes ${fileOf(first)} twice, and so has its id ${id} twice`
        : `the id ${id} is used in ${fileOf(first)} and in ${fileOf(second)}, which make one page`;
    notes = ['It is first used here.', 'It is used again here.'];
  } else if (code === 'content-after-body') {
    claim = `${describe(first)} ends the page before ${describe(second)}`;
    notes = ['The page ends here.', 'This comes after the end.'];
  }
  const entries = first.item === second.item ? [first] : [first, second];
  const related = entries.flatMap((entry, at) => (isHere(entry) ? [] : [relatedTo(place.file, entry, notes[at])]));
  return { ...place, code, message: `${hedged(claim, 'sure')}. ${effect}`, related };
}

const asAssumed = (finding: FileFinding): FileFinding => ({
  ...finding,
  severity: 'warning',
  certainty: 'likely',
  message: `${finding.message} It is no mistake if the page is shown without that layout.`,
});

/**
 * Each clash once: where the two meet, or in the partial if that happens on several pages.
 * @param lastBodyEnds the `</body>` tags that rightly end some page
 */
export function findingsOf(
  clashes: readonly PageClash[],
  graph: Graph,
  lastBodyEnds: ReadonlySet<Item>,
): FileFinding[] {
  const byPair = new Map<string, PageClash[]>();
  const keyOf = ({ file, begin }: Place): string => `${begin} ${file}`;
  for (const clash of clashes)
    addTo(byPair, `${keyOf(writtenAt(clash.first))}\n${keyOf(writtenAt(clash.second))}`, clash);
  const findings = new Map<string, FileFinding>();
  for (const [clash, ...others] of byPair.values()) {
    const { first, second, code } = clash;
    let place = placeOf(clash, graph);
    if (code === 'content-after-body' && second.type === 'body-end' && !lastBodyEnds.has(first.item))
      place = writtenAt(first);
    else if (others.some((other) => keyOf(placeOf(other, graph)) !== keyOf(place))) place = writtenAt(second);
    const key = `${code} ${keyOf(place)}`;
    const isAssumed =
      graph.chainOf(clash.page).isAssumed &&
      first.owner.file !== second.owner.file &&
      [first, second].some(({ owner }) => owner.file === clash.page);
    const finding = isAssumed ? asAssumed(findingAt(place, clash)) : findingAt(place, clash);
    const meeting = placeOf(clash, graph);
    const note = meeting.file === place.file ? [] : [{ ...meeting, message: 'This is one place where they meet.' }];
    if (!findings.has(key)) findings.set(key, { ...finding, related: [...finding.related!, ...note] });
  }
  return [...findings.values()];
}
