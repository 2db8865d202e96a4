import {
  CELLS,
  COLUMNS,
  HEAD_CONTENT,
  HEAD_FALLBACKS,
  PLACED_BY_ORDER,
  ROWS_AND_GROUPS,
  TABLE_PARTS,
} from '../../dialects/elements.ts';
import { knownNameId } from '../../dialects/names.ts';
import { NONE } from '../../scan/tables.ts';
import type { Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';

const NOSCRIPT = knownNameId('noscript');

/** Elements that a browser moves, drops or rearranges others for, because of where they stand among their siblings. */
export function misplacedElement(doc: ScannedDocument, report: Report, s: Structure): void {
  if (doc.grammar.language?.isXml) return;
  const { count, type, row, name, marks } = s.tokens;
  /** By parent: the first child element, and the last. */
  const [firsts, lasts] = [0, 0].map(() => new Int32Array(count + 1).fill(NONE));
  const reported = new Set<number>();
  for (let token = 0; token < count; token++) {
    const ignored = Mark.Own | Mark.Foreign | Mark.VoidEnd | Mark.Unplaced | Mark.Removed;
    if (type[token] === TokenType.End || (marks[token] & (Mark.Element | ignored)) !== Mark.Element) continue;
    const parent = s.parent[token];
    const isSuspect =
      (PLACED_BY_ORDER.hasId(name[token]) || (parent !== NONE && name[parent] === NOSCRIPT)) &&
      !doc.isEndTag(row[token]);
    const reason =
      isSuspect && !reported.has(parent) ? whyMisplaced(s, token, firsts[parent + 1], lasts[parent + 1]) : null;
    if (firsts[parent + 1] === NONE) firsts[parent + 1] = token;
    lasts[parent + 1] = token;
    if (!reason) continue;
    reported.add(parent);
    report({
      code: 'misplaced-element',
      ...s.rangeOf(token),
      message: `This ${doc.describe(row[token])} ${reason}. Move it to where it belongs.`,
    });
  }
}

/** Cells, rows, columns and the other parts of a table each need a parent of their own. */
const levelOf = (name: string): string =>
  CELLS.has(name) ? 'cell' : name === 'tr' || name === 'col' ? name : TABLE_PARTS.has(name) ? 'group' : '';

function whyMisplaced(s: Structure, token: number, first: number, previous: number): string | null {
  const [name, holder, before] = [s.nameOf(token), s.nameOf(s.parent[token]), s.nameOf(previous)];
  if (before === 'head' && HEAD_CONTENT.has(name) && name !== 'noscript') {
    return 'comes after </head>, so a browser moves it back inside';
  }
  if (name === 'frame' && holder !== 'frameset' && s.tokens.type[s.parent[token]] !== TokenType.BranchStart) {
    return 'is not in a <frameset>, so a browser drops it';
  }
  if (
    name === 'frameset' &&
    holder !== 'frameset' &&
    (holder === 'body' || s.hasTextBefore(token) || (before !== '' && before !== 'head' && !HEAD_CONTENT.has(before)))
  ) {
    return 'comes after other content, so a browser drops one of the two';
  }
  if (
    (holder === 'template' || (s.parent[token] === NONE && TABLE_PARTS.has(s.nameOf(first)))) &&
    TABLE_PARTS.has(name) &&
    first !== NONE &&
    !HEAD_CONTENT.has(s.nameOf(first))
  ) {
    const [level, firstLevel] = [levelOf(name), levelOf(s.nameOf(first))];
    const fits = level === firstLevel || firstLevel === 'group' || (firstLevel === 'tr' && level === 'cell');
    if (!fits) return `does not fit beside the ${s.label(first)} before it, so a browser drops its tags`;
  }
  if (holder === 'noscript' && s.nameOf(s.parent[s.parent[token]]) === 'head' && !HEAD_FALLBACKS.has(name)) {
    return 'does not belong in the head, so a browser without scripts starts the body here';
  }
  if (COLUMNS.has(name) && (ROWS_AND_GROUPS.has(before) || ROWS_AND_GROUPS.has(holder))) {
    return 'comes after the rows have begun, so a browser ends them here';
  }
  return null;
}
