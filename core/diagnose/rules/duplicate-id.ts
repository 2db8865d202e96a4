import { knownNameId } from '../../dialects/names.ts';
import { attributeEnd, findAttribute } from '../../scan/lookup.ts';
import { decodedValue } from '../../scan/parsed.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import type { Range } from '../../text/range.ts';
import { MAX_RELATED, type Report } from '../finding.ts';
import { addTo } from '../groups.ts';
import type { Page } from '../page.ts';
import type { Structure } from '../structure/structure.ts';
import { clip } from '../wording.ts';

const TEMPLATE = knownNameId('template');
const COMPUTED = /<|\{[{%]|\$\{/;

function concernsIds({ text, tables }: Page, row: number): boolean {
  const { name, flags } = tables.tags;
  return (
    name[row] === TEMPLATE || ((flags[row] & TagFlag.Normal) !== 0 && findAttribute(text, tables, row, 'id') !== NONE)
  );
}

/** An id that is used many times is one mistake, reported at its second use. */
export function duplicateId(page: Page, report: Report, { partner, branch, isAlternative }: Structure): void {
  const { text, tables, tags } = page;
  const firstUses = new Map<string, number>();
  const repeats = new Map<string, number[]>();
  let templateEnd = NONE;
  for (const row of page.rowsWhere(concernsIds)) {
    if (row <= templateEnd) continue;
    const attribute = findAttribute(text, tables, row, 'id');
    const id = attribute === NONE || isAlternative[row] ? null : decodedValue(page, attribute);
    const first = id ? firstUses.get(id) : undefined;
    if (id && first === undefined) firstUses.set(id, row);
    else if (id && !COMPUTED.test(id) && (branch[row] === branch[first!] || !branch[row] || !branch[first!])) {
      addTo(repeats, id, row);
    }
    // A template's content is not part of the document.
    if (tags.name[row] === TEMPLATE) templateEnd = partner[row];
  }

  function idRange(row: number): Range {
    const attribute = findAttribute(text, tables, row, 'id');
    return { begin: tables.attributes.begin[attribute], end: attributeEnd(tables.attributes, attribute) };
  }
  for (const [id, rows] of repeats) {
    const times = rows.length === 1 ? 'twice' : `${rows.length + 1} times`;
    report({
      code: 'duplicate-id',
      ...idRange(rows[0]),
      message: `The id "${clip(id)}" is used ${times}. Links, labels and scripts find only the first element.`,
      related: [
        { ...idRange(firstUses.get(id)!), message: 'It is first used here.' },
        ...rows.slice(1, MAX_RELATED).map((row) => ({ ...idRange(row), message: 'It is used again here.' })),
      ],
    });
  }
}
