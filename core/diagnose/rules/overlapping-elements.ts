import { isInlineName } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { isAsciiSpace, skipWhile } from '../../text/chars.ts';
import type { Fix } from '../diagnostic.ts';
import { fix, insert, replace, type Report } from '../finding.ts';
import { addTo } from '../groups.ts';
import type { Page } from '../page.ts';
import type { Structure } from '../structure/structure.ts';

export function overlappingElements(page: Page, report: Report, { overlapping, closer, partner }: Structure): void {
  // One tag that comes too early is one mistake, however many elements it cuts across.
  const byCloser = new Map<number, number[]>();
  for (const start of overlapping) addTo(byCloser, closer[start], start);
  for (const [early, starts] of byCloser) {
    const [inner] = starts;
    const lateEnds = starts.map((start) => partner[start]);
    report({
      code: 'overlapping-elements',
      ...page.rangeOf(early),
      message:
        `This ${page.label(early)} comes while ${page.label(inner)} is still open, so the elements overlap. ` +
        `A browser has to split them or end one early.`,
      related: [
        { ...page.rangeOf(inner), message: `The ${page.label(inner)} starts here.` },
        { ...page.rangeOf(partner[inner]), message: 'Its end tag is here.' },
      ],
      fix: page.isEndTag(early)
        ? (reorder(page, early, starts, lateEnds) ?? split(page, early, starts, lateEnds))
        : null,
    });
  }
}

const written = ({ text, tags }: Page, row: number): string => text.slice(tags.begin[row], tags.end[row]);

/** With nothing between the end tags, only their order is wrong. */
function reorder(page: Page, early: number, starts: number[], lateEnds: number[]): Fix | null {
  const { text, tags } = page;
  const follows = (row: number, i: number): boolean =>
    row === early + i + 1 && skipWhile(text, tags.end[row - 1], isAsciiSpace) === tags.begin[row];
  if (!lateEnds.every(follows)) return null;
  const order = [...lateEnds.keys()].sort((a, b) => starts[b] - starts[a]).map((i) => lateEnds[i]);
  return {
    title: 'Put the end tags in order',
    edits: [...order, early].map((row, i) => replace(tags.begin[early + i], tags.end[early + i], written(page, row))),
  };
}

/** Formatting that runs on is closed and opened again, as a browser does. */
function split(page: Page, early: number, [start]: number[], lateEnds: number[]): Fix | null {
  const { tags } = page;
  const isInline = (row: number): boolean => isInlineName(HTML5, tags.name[row]);
  if (lateEnds[0] !== early + 1 || lateEnds.length > 1 || !isInline(start) || !isInline(early)) return null;
  // A copy of its attributes could repeat an id, or a mistake.
  if (tags.end[start] > page.nameRangeOf(start).end + 1) return null;
  return fix(
    `Close ${page.label(start)} first and open it again`,
    insert(tags.begin[early], written(page, lateEnds[0])),
    insert(tags.end[early], written(page, start)),
  );
}
