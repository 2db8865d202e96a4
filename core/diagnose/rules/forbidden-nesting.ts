import { knownNameId } from '../../dialects/names.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import type { Report } from '../finding.ts';
import type { Page } from '../page.ts';
import type { Structure } from '../structure/structure.ts';

const TEMPLATE = knownNameId('template');

const EFFECTS: ReadonlyMap<number, string> = new Map([
  [knownNameId('a'), 'A browser ends the outer link here.'],
  [knownNameId('button'), 'A browser ends the outer button here.'],
  [knownNameId('form'), 'A browser drops this tag, and its end tag ends the outer form.'],
  [knownNameId('label'), 'It is unclear which control a click goes to.'],
  [knownNameId('select'), 'A browser ends the outer list here and drops this tag.'],
]);

/** Only pairs count: if the outer element lacks its end tag, that is the mistake. */
export function forbiddenNesting(page: Page, report: Report, { partner, closer }: Structure): void {
  const { count, name, flags } = page.tags;
  const outermost = new Map<number, number>();
  let template = NONE;
  for (let row = 0; row < count; row++) {
    if (partner[row] < row || flags[row] & TagFlag.Foreign) continue;
    if (name[row] === TEMPLATE) template = row;
    const effect = EFFECTS.get(name[row]);
    if (!effect || closer[row] !== NONE) continue;
    const outer = outermost.get(name[row]);
    if (outer === undefined || partner[outer] < row) outermost.set(name[row], row);
    else if (template < outer || partner[template] < row) {
      const tag = page.label(row);
      report({
        code: 'forbidden-nesting',
        ...page.rangeOf(row),
        message: `This ${tag} is inside another ${tag}, which HTML does not allow. ${effect}`,
        related: [{ ...page.rangeOf(outer), message: `The outer ${tag} starts here.` }],
      });
    }
  }
}
