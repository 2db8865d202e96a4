import type { OutlineNode } from '../../diagnose/outline.ts';
import { clip } from '../../diagnose/wording.ts';
import { DOCUMENT_PARTS } from '../../dialects/elements.ts';
import { NONE } from '../../scan/tables.ts';
import { firstPassing, type Range } from '../../text/range.ts';
import { isElement, isText, isWhiteSpace, labelOf } from '../browser-tree.ts';
import type { BuiltNode, BuiltPage } from './built-page.ts';

/** What a mistake does to the tree that a browser builds. */
export interface Damage {
  readonly sentence: string;
  /** The start tags and texts that end up in another parent, in source order. */
  readonly misplaced: readonly Range[];
}

/** A parent is known by where its start tag begins, or else by one of these, or by being new. */
const IN_HEAD = -2;
const IN_BODY = -3;
const IN_NEW_ELEMENT = -4;

/** Where an element or a text belongs. */
interface Placement extends Range {
  /** `null` for a text. */
  readonly label: string | null;
  readonly parent: number;
  readonly parentName?: string;
}

/** Such as `div.card`. One id or class is enough to find it by. */
function nameOf({ node }: BuiltNode): string {
  return clip(node.nodeName + (/^[#.][^.]*/.exec(labelOf(node))?.[0] ?? ''));
}

/** For each node: the nearest element around it that is written, or is the head or the body. */
function holdersIn({ nodes }: BuiltPage): number[] {
  const holders: number[] = [];
  for (const { parent } of nodes) {
    const isPassed = parent !== NONE && nodes[parent].isImplied && !DOCUMENT_PARTS.has(nodes[parent].node.nodeName);
    holders.push(isPassed ? holders[parent] : parent);
  }
  return holders;
}

function keyOf({ node: { nodeName }, begin, end }: BuiltNode): number {
  if (DOCUMENT_PARTS.has(nodeName)) return nodeName === 'head' ? IN_HEAD : IN_BODY;
  return begin === end ? IN_NEW_ELEMENT : begin;
}

const isContent = ({ node, begin, end, isCopy }: BuiltNode): boolean =>
  begin < end && !isCopy && !isWhiteSpace(node) && !DOCUMENT_PARTS.has(node.nodeName);

/** The places of all that a repaired page holds. */
export function placementsIn(repaired: BuiltPage): Placement[] {
  const { nodes } = repaired;
  const holders = holdersIn(repaired);
  return nodes.flatMap((built, at) => {
    if (!isContent(built)) return [];
    const { node, begin, end } = built;
    const holder = nodes[holders[at]];
    const [first, last] = isText(node)
      ? [node.value.search(/\S/), node.value.length - node.value.trimEnd().length]
      : [0, 0];
    // White space at the edge of a text may stand on the other side of a tag that is mended.
    const range = { begin: Math.min(begin + Math.max(first, 0), end - 1), end: end - last };
    return [
      { ...range, label: isText(node) ? null : nameOf(built), parent: keyOf(holder), parentName: holder.node.nodeName },
    ];
  });
}

/** For a mistake without a fix: the places, as they were meant, of its element, of what that holds and of what follows it. */
export function placementsAround(outline: readonly OutlineNode[], { begin, end }: Range): Placement[] {
  const holders: number[] = [];
  for (const { parent } of outline)
    holders.push(parent === NONE || outline[parent].kind === 'element' ? parent : holders[parent]);
  const parentOf = (holder: number): number =>
    holder === NONE || DOCUMENT_PARTS.has(outline[holder].name) ? NONE : outline[holder].begin;
  const own = outline.findIndex((node) => node.kind === 'element' && node.begin === begin);
  if (own === NONE) {
    const holder = outline.findLastIndex((node) => node.kind === 'element' && node.begin < begin && end <= node.end);
    return [{ begin, end, label: null, parent: parentOf(holder) }];
  }
  return outline.flatMap((node, at) =>
    at >= own && node.kind === 'element' && (holders[at] === own || holders[at] === holders[own])
      ? [{ begin: node.begin, end: node.contentBegin, label: null, parent: parentOf(holders[at]) }]
      : [],
  );
}

function subjectOf(first: string, count: number, noun: string, nouns: string): string {
  return count === 1 ? `The ${first}` : `The ${first} and ${count - 1} more ${count === 2 ? noun : nouns}`;
}

/** Compares where things belong with where a browser puts them. `null` if they are all in their places. */
export function damageTo(page: BuiltPage, placements: readonly Placement[]): Damage | null {
  const { nodes } = page;
  const holders = holdersIn(page);
  const contents = nodes
    .flatMap((built, at) => (isContent(built) ? [at] : []))
    .sort((a, b) => nodes[a].begin - nodes[b].begin);
  /** By each node that is out of place: the parent that it belongs in. */
  const meantParents = new Map<number, number>();
  const lost: string[] = [];
  for (const { begin, label, parent, parentName } of placements.toSorted((a, b) => a.begin - b.begin)) {
    const at = contents[firstPassing(contents, (other) => nodes[other].begin > begin) - 1];
    const found = nodes[at] as BuiltNode | undefined;
    if (label !== null && !(found?.begin === begin && isElement(found.node))) lost.push(label);
    else if (found && begin < found.end && (isText(found.node) || found.begin === begin)) {
      const key = keyOf(nodes[holders[at]]);
      // A fix may open an element again where a browser copies it.
      const isReopened =
        parent === IN_NEW_ELEMENT && parentName === nodes[holders[at]].node.nodeName && nodes[holders[at]].isCopy;
      const isInPlace = parent === NONE ? key < 0 : key === parent || isReopened;
      if (!isInPlace && !meantParents.has(at)) meantParents.set(at, parent);
    }
  }
  const misplaced = [...meantParents.keys()];
  const ranges = misplaced.map((at) => ({ begin: nodes[at].begin, end: nodes[at].end }));
  if (lost.length > 0) {
    const subject = subjectOf(lost[0], lost.length, 'element', 'elements');
    return { sentence: `${subject} ${lost.length === 1 ? 'is' : 'are'} missing from the page.`, misplaced: ranges };
  }
  return misplaced.length === 0 ? null : { sentence: describe(page, holders, meantParents), misplaced: ranges };
}

/** Names the first of the misplaced nodes, and counts those that share its fate and the other elements. */
function describe({ nodes }: BuiltPage, holders: readonly number[], meantParents: ReadonlyMap<number, number>): string {
  const all = [...meantParents.keys()];
  const elements = all.filter((at) => isElement(nodes[at].node));
  const [first] = elements.length > 0 ? elements : all;
  const holder = nodes[holders[first]];
  const meant = nodes.findIndex(
    (built) => isElement(built.node) && isContent(built) && built.begin === meantParents.get(first),
  );
  let around = meant === NONE ? NONE : holders[meant];
  while (around !== NONE && around !== holders[first]) around = holders[around];
  const isOutside = around !== NONE;
  const sharesFate = (at: number): boolean =>
    isOutside ? meantParents.get(at) === meantParents.get(first) : keyOf(nodes[holders[at]]) === keyOf(holder);
  const count = (elements.length > 0 ? elements : all).filter(sharesFate).length;
  const subject =
    elements.length > 0
      ? subjectOf(nameOf(nodes[first]), count, 'element', 'elements')
      : subjectOf(`text "${labelOf(nodes[first].node)}"`, count, 'piece of text', 'pieces of text');
  const other = nameOf(isOutside ? nodes[meant] : holder);
  const place = `${isOutside ? 'outside' : 'inside'} ${other === nameOf(nodes[first]) ? 'another ' : ''}${other}`;
  const others = elements.filter((at) => !sharesFate(at));
  const rest =
    others.length === 1
      ? ` The ${nameOf(nodes[others[0]])} ends up inside ${nameOf(nodes[holders[others[0]]])}.`
      : others.length > 1
        ? ` Another ${others.length} get a wrong parent too.`
        : '';
  return `${subject} ${count === 1 ? 'ends' : 'end'} up ${place}.${rest}`;
}
