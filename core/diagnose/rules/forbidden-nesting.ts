import { HEADINGS, NESTING_EFFECTS, NESTS_BADLY } from '../../dialects/elements.ts';
import { NONE } from '../../scan/tables.ts';
import type { Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark } from '../structure/tokens.ts';

/** An element inside another of its kind. It is judged after the repairs, so a missing end tag is no such mistake. */
export function forbiddenNesting(doc: ScannedDocument, report: Report, s: Structure): void {
  const { name, row } = s.tokens;
  /** By name, with `NONE` for all headings: how far those so far reach. */
  const ends = new Map<number, number>();
  for (const token of s.elementsNamed(NESTS_BADLY)) {
    if (!s.opens(token)) continue;
    const isHeading = HEADINGS.hasId(name[token]);
    const kind = isHeading ? NONE : name[token];
    const earlierEnd = ends.get(kind) ?? 0;
    ends.set(kind, Math.max(earlierEnd, s.close[token]));
    if (earlierEnd <= token || s.has(token, Mark.StandIn)) continue;
    const effect = isHeading
      ? 'A browser ends the outer heading here, or keeps both.'
      : NESTING_EFFECTS.get(s.nameOf(token));
    const outer = s.findAround(token, (other) =>
      isHeading ? HEADINGS.hasId(name[other]) : name[other] === name[token],
    );
    if (outer === NONE) continue;
    const [tag, outerTag] = [doc.describe(row[token]), doc.describe(row[outer])];
    report({
      code: 'forbidden-nesting',
      ...s.rangeOf(token),
      message: `This ${tag} is inside ${s.label(outer) === s.label(token) ? 'another' : 'the heading'} ${outerTag}, which HTML does not allow. ${effect} Put the two side by side.`,
      related: [{ ...s.rangeOf(outer), message: `The outer ${s.label(outer)} starts here.` }],
    });
  }
}
