import { namesHalf } from '../templates/file-names.ts';
import { addTo } from '../text/groups.ts';
import type { Composition } from './compose.ts';
import { Reduction } from './reduce.ts';
import { folderOf, nearestTo } from './resolver.ts';
import type { Part } from './summary.ts';

/** Among more footers than this with the same tags, none is looked for. */
const MAX_CANDIDATES = 100;

export interface Half {
  readonly part: Part;
  readonly composition: Composition;
}

const nameOf = ({ part }: Half): string => part.name || part.file;
const hasBody = ({ composition }: Half): boolean =>
  composition.entries.some(({ item }) => item.name === 'body' || item.name === 'html');

function cancelOut(header: Half, footer: Half): boolean {
  const reduction = new Reduction({ clash() {}, paired() {} });
  for (const { composition } of [header, footer]) for (const entry of composition.entries) reduction.add(entry);
  return reduction.result().leftOvers.length === 0;
}

/** Two unrelated mistakes can cancel out too, so something else must speak for a pair. */
function belongTogether(header: Half, footer: Half): boolean {
  const isPage = header.composition.entries.some(({ type }) => type === 'body-end');
  if (isPage || header.composition.questioned.has(footer.part) || footer.composition.questioned.has(header.part))
    return false;
  const areNeighbours =
    folderOf(header.part.file) === folderOf(footer.part.file) && header.composition.leftOvers.length > 1;
  return (
    areNeighbours ||
    [hasBody, (half: Half): boolean => namesHalf(nameOf(half))].some((test) => test(header) && test(footer))
  );
}

/** Where code chooses the page at run time, a header and a footer whose leftovers cancel exactly are still partners. */
export function pairHalves(halves: readonly Half[]): [header: Half, footer: Half][] {
  /** Tags such as `</td>` are left over in a footer, but their start tags are not in a header. */
  const keyOf = ({ composition }: Half): string =>
    composition.leftOvers
      .flatMap(({ item }) => (item.hasOptionalEnd ? [] : [item.name]))
      .sort()
      .join();
  const [headers, footers] = ['open', 'close'].map((wanted) => {
    const byKey = new Map<string, Half[]>();
    for (const half of halves)
      if (half.composition.leftOvers.every(({ type }) => type === wanted)) addTo(byKey, keyOf(half), half);
    return byKey;
  });
  const pairs: [Half, Half][] = [];
  for (const [key, sameHeaders] of headers) {
    const sameFooters = footers.get(key) ?? [];
    if (Math.min(sameHeaders.length, sameFooters.length) > MAX_CANDIDATES) continue;
    const partnerOf = (half: Half, others: readonly Half[], isHeader: boolean): void => {
      const inOrder = (other: Half): [Half, Half] => (isHeader ? [half, other] : [other, half]);
      const fitting = others.length > MAX_CANDIDATES ? [] : others.filter((other) => belongTogether(...inOrder(other)));
      const nearest = nearestTo(half.part.file, fitting, ({ part }) => part.file) ?? fitting[0];
      if (nearest && cancelOut(...inOrder(nearest))) pairs.push(inOrder(nearest));
    };
    for (const header of sameHeaders) partnerOf(header, sameFooters, true);
    for (const footer of sameFooters) partnerOf(footer, sameHeaders, false);
  }
  return pairs;
}
