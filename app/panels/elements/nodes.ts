import { countBelow, Ending, NONE, normalElementHolding, TagFlag } from '../../../core/tables.ts';
import { tagKind } from '../../editor/syntax-colours.ts';
import type { Analysis } from '../../protocol/analysis.ts';
import { clip, snippet } from '../../wording.ts';
import type { Parse } from '../../workspace/store.ts';

/* Reading the outline. Nodes are its row numbers, and positions are those of the text that was parsed. */

export interface NodeLabel {
  readonly name: string;
  /** `#id.class` for an element, the start of the text for other nodes. */
  readonly detail: string;
  readonly isElement: boolean;
  readonly badges: readonly Badge[];
}

export const BADGES = {
  implied: 'Its end tag is optional and was left out',
  missing: 'It needs an end tag and has none',
  overlap: 'It ends after its parent does',
};
export type Badge = keyof typeof BADGES;

/** A label is not worth a walk through a tag with thousands of attributes. */
const MAX_ATTRIBUTES_TRIED = 60;

function isElement({ outline, tables }: Analysis, node: number): boolean {
  return outline.tag[node] !== NONE && (tables.tags.flags[outline.tag[node]] & TagFlag.Normal) !== 0;
}

export function nameOf(analysis: Analysis, node: number): string {
  const { outline, tables, typeIds } = analysis;
  const row = outline.tag[node];
  if (row === NONE) return '#text';
  if (isElement(analysis, node)) return clip(tables.names[tables.tags.name[row]], 60);
  return `#${tagKind(analysis, row) === 'comment' ? 'comment' : typeIds[tables.tags.type[row]]}`;
}

function rawValue({ analysis, doc }: Parse, row: number, key: string): string {
  const { tags, attributes } = analysis.tables;
  const first = tags.firstAttribute[row];
  for (let at = first; at < Math.min(tags.firstAttribute[row + 1], first + MAX_ATTRIBUTES_TRIED); at++) {
    const [begin, from] = [attributes.begin[at], attributes.valueBegin[at]];
    if (attributes.nameEnd[at] - begin !== key.length) continue;
    if (doc.sliceString(begin, begin + key.length).toLowerCase() !== key) continue;
    return from === NONE ? '' : doc.sliceString(from, Math.min(attributes.valueEnd[at], from + 120)).trim();
  }
  return '';
}

function badgesOf({ outline, tables }: Analysis, node: number): Badge[] {
  const ending = tables.elements.ending[outline.tag[node]];
  const parent = outline.parent[node];
  const badges: Badge[] = [];
  if (ending === Ending.Implied || ending === Ending.EndOfText) badges.push('implied');
  if (ending === Ending.Missing || ending === Ending.Interrupted) badges.push('missing');
  if (parent !== NONE && outline.end[node] > outline.end[parent]) badges.push('overlap');
  return badges;
}

export function labelOf(parse: Parse, node: number): NodeLabel {
  const { analysis, doc } = parse;
  const { tag, begin, end } = analysis.outline;
  const name = nameOf(analysis, node);
  if (!isElement(analysis, node)) {
    const detail = snippet(doc.sliceString(begin[node], Math.min(end[node], begin[node] + 200)), 60);
    return { name, detail: ` ${detail}`, isElement: false, badges: [] };
  }
  const [id, classes] = [rawValue(parse, tag[node], 'id'), rawValue(parse, tag[node], 'class')];
  const detail = (id && `#${id}`) + (classes && `.${classes.replace(/\s+/g, '.')}`);
  return { name, detail, isElement: true, badges: badgesOf(analysis, node) };
}

/** The innermost node that holds the character at `pos`, or `NONE`. */
export function nodeAt({ outline, tables }: Analysis, pos: number): number {
  const lastFrom = (begin: number): number => countBelow(outline.begin, begin + 1, outline.count) - 1;
  const last = lastFrom(pos);
  if (last >= 0 && pos < outline.end[last] && outline.tag[last] === NONE) return last;
  if (last >= 0 && outline.tag[last] !== NONE && pos < tables.tags.end[outline.tag[last]]) return last;
  const row = normalElementHolding(tables, pos);
  return row < 0 ? NONE : lastFrom(tables.tags.begin[row]);
}
