import { Trait } from '../../dialects/dialect.ts';
import { NONE } from '../../scan/tables.ts';
import { codesIn, encloses, pathUp, type Block, type Branch } from '../../scan/template/template.ts';
import { CLOSES_WRAPPER, LEAVES, makesString, OPENS_WRAPPER } from '../../templates/conventions.ts';
import { literalRemover } from '../../templates/host-syntax.ts';
import { addTo } from '../../text/groups.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';

/*
 * Each branch of a template is checked by itself. This finds the tags whose partner is rightly in another place:
 * those that all branches of a choice leave open, and wrappers that one block opens and another closes.
 */

/** Alternatives in separate blocks, as in `if a … endif if not a … endif`, have at most this many tags between them. */
const MAX_ALTERNATIVE_GAP = 4;
const MAX_PARAGRAPH_TAGS = 64;

export interface BranchTag {
  readonly row: number;
  /** Tags pair if they have the same name. */
  readonly name: number;
  readonly isEnd: boolean;
  readonly branch: Branch | null;
  readonly pos: number;
  /** It stands for one tag in each branch of a block. */
  readonly isStandIn?: boolean;
  /** Its partner is not in its branch. */
  isShared?: boolean;
}

export interface Sharing {
  /** The tags that need no partner in their branch, each with the one that it has elsewhere, or `NONE`. */
  readonly shared: Map<number, number>;
  /** The tags that take effect after a block, for the markup around it. */
  readonly standIns: Map<Block, BranchTag[]>;
  /** Pairs of which one tag is written only under a condition, and the other always. */
  readonly unbalanced: [conditional: number, other: number][];
}

export function findSharedTags(doc: ScannedDocument, branches: readonly Branch[], tags: readonly BranchTag[]): Sharing {
  const sharing: Sharing = { shared: new Map(), standIns: new Map(), unbalanced: [] };
  const byBranch = new Map<Branch | null, BranchTag[]>();
  for (const tag of tags) addTo(byBranch, tag.branch, tag);
  const looseIn = (branch: Branch | null): BranchTag[] => unpaired((byBranch.get(branch) ?? []).sort(byPosition));

  const loose: BranchTag[] = [];
  // Inner blocks go first, so that what they leave open counts in the branch around them.
  for (const first of branches.toReversed()) {
    const { block } = first;
    if (first !== block.branches[0]) continue;
    const residues: BranchTag[][] = [];
    for (const branch of block.branches) {
      const residue = withoutSwaps(looseIn(branch), sharing);
      if (!standsApart(doc, branch, residue, byBranch.get(branch)?.length ?? 0)) residues.push(residue);
      else for (const tag of residue) share(tag, sharing);
    }
    for (const tag of block.branches.length > 1 && residues.length > 0 ? commonTo(residues, sharing) : []) {
      const standIns = {
        ...tag,
        branch: block.parent,
        pos: block.branches.at(-1)!.end,
        isStandIn: true,
        isShared: false,
      };
      addTo(byBranch, block.parent, standIns);
      addTo(sharing.standIns, block, standIns);
    }
    for (const tag of residues.flat()) loose.push(tag);
  }
  const byName = new Map<number, BranchTag[]>();
  for (const tag of [...loose, ...looseIn(null)].sort(byPosition)) addTo(byName, tag.name, tag);
  for (const sameName of byName.values()) pairAcrossBlocks(doc, sameName, sharing);
  for (const tag of loose) if (!tag.isShared && isInHalfOfWrapper(doc, tag)) share(tag, sharing);
  return sharing;
}

/**
 * Whether the page never goes on from the loose tags of a branch. It may close what is open and then leave, or its
 * content may be a string of nothing but loose tags, such as a separator.
 */
function standsApart(doc: ScannedDocument, branch: Branch, loose: readonly BranchTag[], tagCount: number): boolean {
  if (loose.length === 0) return false;
  if (branch.block.kind === 'definition') return loose.length === tagCount && makesString(doc.written, branch);
  if (branch.block.kind !== 'choice' || loose.some(({ isEnd }) => !isEnd)) return false;
  const withoutLiterals = literalRemover(doc.grammar.language!.syntax);
  return codesIn(doc.tables.template!, { begin: loose.at(-1)!.pos, end: branch.end + 1 })
    .slice(-2)
    .filter(({ begin }) => begin >= branch.end || doc.branchAt(begin) === branch)
    .some(({ begin, end }) =>
      LEAVES.test(withoutLiterals(doc.written.slice(begin, Math.min(end, begin + 2000))).split(/\}|\bend/)[0]),
    );
}

/** The other half is often in another file. */
function isInHalfOfWrapper(doc: ScannedDocument, { branch, isEnd }: BranchTag): boolean {
  if (!branch || branch.block.kind === 'choice' || branch.block.kind === 'loop') return false;
  const { contentBegin, contentEnd } = branch.opener;
  const code = doc.written.slice(contentBegin, Math.min(contentEnd, contentBegin + 200));
  return (isEnd ? CLOSES_WRAPPER : OPENS_WRAPPER).test(code);
}

const byPosition = (a: BranchTag, b: BranchTag): number => a.pos - b.pos || a.row - b.row;

/** Pairs like brackets, within each group, and returns what is left. */
function unpaired<Key>(
  tags: readonly BranchTag[],
  groupOf: (tag: BranchTag) => Key = (tag) => tag.name as Key,
  pair: (start: BranchTag, end: BranchTag) => boolean = () => true,
): BranchTag[] {
  const open = new Map<Key, BranchTag[]>();
  const paired = new Set<BranchTag>();
  for (const tag of tags) {
    const starts = open.get(groupOf(tag));
    if (!tag.isEnd) addTo(open, groupOf(tag), tag);
    else if (starts?.length && pair(starts.at(-1)!, tag)) paired.add(tag).add(starts.pop()!);
  }
  return tags.filter((tag) => !paired.has(tag));
}

function share(tag: BranchTag, sharing: Sharing, partner: BranchTag | null = null): void {
  sharing.shared.set(tag.row, partner?.row ?? NONE);
  tag.isShared = true;
}

/** `</tr><tr>` leaves as much open as there was. */
function withoutSwaps(tags: BranchTag[], sharing: Sharing): BranchTag[] {
  const ends = new Map<number, BranchTag[]>();
  const swapped = new Set<BranchTag>();
  for (const tag of tags) {
    if (tag.isEnd) addTo(ends, tag.name, tag);
    else if (ends.get(tag.name)?.length) swapped.add(tag).add(ends.get(tag.name)!.pop()!);
  }
  for (const tag of swapped) share(tag, sharing);
  return tags.filter((tag) => !swapped.has(tag));
}

/** Takes out of each list the tags that all have, and returns those of the first. */
function commonTo(residues: BranchTag[][], sharing: Sharing): BranchTag[] {
  const keyOf = ({ name, isEnd }: BranchTag): number => 2 * name + Number(isEnd);
  const counts = residues.map((tags) => {
    const count = new Map<number, number>();
    for (const tag of tags) count.set(keyOf(tag), (count.get(keyOf(tag)) ?? 0) + 1);
    return count;
  });
  const least = counts.reduce(
    (all, count) => new Map([...count].map(([key, n]) => [key, Math.min(n, all.get(key) ?? 0)])),
  );
  const common: BranchTag[] = [];
  residues.forEach((tags, index) => {
    const wanted = new Map(least);
    residues[index] = tags.filter((tag) => {
      const left = wanted.get(keyOf(tag)) ?? 0;
      if (left === 0) return true;
      wanted.set(keyOf(tag), left - 1);
      share(tag, sharing);
      if (index === 0) common.push(tag);
      return false;
    });
  });
  return common;
}

function areExclusive(a: BranchTag, b: BranchTag): boolean {
  const taken = new Map(pathUp(a.branch).map((branch) => [branch.block, branch]));
  return pathUp(b.branch).some((branch) => (taken.get(branch.block) ?? branch) !== branch);
}

/** @param sameName the tags of one name that have no partner in their own branch */
function pairAcrossBlocks(doc: ScannedDocument, sameName: readonly BranchTag[], sharing: Sharing): void {
  if (sameName.every(({ isEnd }) => isEnd === sameName[0].isEnd)) return;
  const crossing = new Map<BranchTag, BranchTag>();
  function pair(start: BranchTag, end: BranchTag): boolean {
    if (start.branch === end.branch || areExclusive(start, end) || hasEndedByItself(doc, start, end)) return false;
    const [inner, outer] = encloses(start.branch, end.branch) ? [end, start] : [start, end];
    share(inner, sharing, outer);
    if (!encloses(outer.branch, inner.branch)) {
      share(outer, sharing, inner);
      return true;
    }
    const path = pathUp(inner.branch, outer.branch);
    addTo(sharing.standIns, path.at(-1)!.block, { ...inner, isShared: false });
    const kinds = path.map(({ block }) => block.kind);
    if (
      kinds.includes('choice') &&
      path.every(({ block }) => block.closer) &&
      !kinds.includes('loop') &&
      !inner.isStandIn &&
      !outer.isStandIn
    )
      crossing.set(inner, outer);
    return true;
  }
  const conditionOf = ({ branch }: BranchTag): string =>
    branch
      ? doc.written
          .slice(branch.opener.begin, Math.min(branch.opener.end, branch.opener.begin + 200))
          .replace(/\W/g, '')
      : '';
  const left = new Set(unpaired(unpaired(sameName, conditionOf, pair), () => 0, pair));

  // A tag that is one more alternative to a paired one is paired as well.
  for (const order of [sameName, sameName.toReversed()]) {
    order.forEach((tag, at) => {
      const neighbour = order[at - 1];
      if (!left.has(tag) || !neighbour || left.has(neighbour) || neighbour.isEnd !== tag.isEnd) return;
      if (!areAlternatives(doc, neighbour, tag)) return;
      left.delete(tag);
      crossing.delete(neighbour);
      share(tag, sharing);
    });
  }
  // In a loop an end tag may close what an earlier round has opened.
  const loopOf = ({ branch }: BranchTag): Branch | undefined =>
    pathUp(branch).findLast(({ block }) => block.kind === 'loop');
  const [opening, closing] = [false, true].map(
    (isEnd) => new Set(sameName.filter((tag) => tag.isEnd === isEnd).map(loopOf)),
  );
  for (const tag of left) {
    const loop = loopOf(tag);
    if (loop && loop !== tag.branch && opening.has(loop) && closing.has(loop)) share(tag, sharing);
  }
  for (const [inner, outer] of crossing) sharing.unbalanced.push([inner.row, outer.row]);
}

/** A paragraph without an end tag ends at the next block. */
function hasEndedByItself(doc: ScannedDocument, start: BranchTag, end: BranchTag): boolean {
  if (doc.nameOf(start.row) !== 'p' || !encloses(start.branch, end.branch)) return false;
  const between = doc.tags.name.subarray(start.row + 1, Math.min(end.row, start.row + MAX_PARAGRAPH_TAGS));
  return between.some((name) => htmlTraits(name) & Trait.Block);
}

function areAlternatives(doc: ScannedDocument, a: BranchTag, b: BranchTag): boolean {
  if (encloses(a.branch, b.branch) || encloses(b.branch, a.branch)) return false;
  if (areExclusive(a, b)) return true;
  const [first, second] = a.row < b.row ? [a, b] : [b, a];
  const between = doc.text.slice(first.branch!.end, Math.min(second.branch!.begin, first.branch!.end + 400));
  return (
    between.trim() === '' &&
    doc.firstTagFrom(second.branch!.begin) - doc.firstTagFrom(first.branch!.end) <= MAX_ALTERNATIVE_GAP
  );
}
