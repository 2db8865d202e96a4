import {
  contentEnd,
  Ending,
  isNormalStartTag,
  NONE,
  OUTSIDE,
  TagFlag,
  type Block,
  type Branch,
  type Tables,
} from '../../../core/tables.ts';
import { bitOf, NodeKind, type Badge } from '../../protocol/outline.ts';
import type { Snapshot } from '../snapshot.ts';
import type { ListedNode, Listing, Markup } from './tabulate.ts';

export function markupAsWritten({ source, parsed }: Snapshot): Markup {
  return { text: source.state.parseText, parsed, original: (pos) => pos };
}

export function endingBadge({ elements }: Tables, row: number): Badge | null {
  const ending = elements.ending[row];
  if (ending === Ending.Implied || ending === Ending.EndOfText) return 'implied-end';
  return ending === Ending.Missing || ending === Ending.Interrupted ? 'missing-end' : null;
}

/** The blocks that fit into the library's hierarchy: all their code stands directly in one element. */
function fittingBlocks({ tags, elements, template }: Tables): Map<number, Branch> {
  const branchesByBegin = new Map<number, Branch>();
  if (!template) return branchesByBegin;
  const holders = new Map<number, number>();
  for (let row = 0, open = NONE; row < tags.count; row++) {
    while (open >= 0 && elements.end[open] <= tags.begin[row]) open = elements.parent[open];
    if (elements.parent[row] !== OUTSIDE) open = row;
    else if (!(tags.flags[row] & TagFlag.Nested)) holders.set(tags.begin[row], open);
  }
  function fits({ opener, closer, branches }: Block): boolean {
    const holder = holders.get(opener.begin);
    const others = [closer, ...branches.map((branch) => branch.opener)];
    return holder !== undefined && others.every((code) => code && holders.get(code.begin) === holder);
  }
  for (const block of new Set(template.branches.map((branch) => branch.block))) {
    if (!fits(block)) continue;
    for (const branch of block.branches) branchesByBegin.set(branch.opener.begin, branch);
    branchesByBegin.set(block.opener.begin, block.branches[0]);
  }
  return branchesByBegin;
}

/** The library's own hierarchy. */
export function listAsWritten(snapshot: Snapshot): Listing {
  const { tables } = snapshot.parsed;
  const { tags, elements, names } = tables;
  const branches = fittingBlocks(tables);
  const nodes: ListedNode[] = [];
  let open = NONE;

  function add(kind: NodeKind, row: number, tailBegin: number, end: number): void {
    const begin = tags.begin[row];
    while (open !== NONE && nodes[open].contentEnd <= begin) open = nodes[open].parent;
    const isElement = kind === NodeKind.Element;
    const overlaps = open !== NONE && end > nodes[open].end;
    const badges = isElement ? bitOf(endingBadge(tables, row)) | bitOf(overlaps ? 'overlap' : null) : 0;
    const name = isElement ? names[tags.name[row]] : '';
    nodes.push({ kind, name, begin, contentBegin: tags.end[row], contentEnd: tailBegin, end, badges, parent: open });
    open = nodes.length - 1;
  }

  for (let row = 0; row < tags.count; row++) {
    const begin = tags.begin[row];
    const branch = branches.get(begin);
    if (branch) {
      const { opener, closer, branches: all } = branch.block;
      if (opener.begin === begin) add(NodeKind.Block, row, closer!.begin, closer!.end);
      if (all.length > 1 && branch.opener.begin === begin) add(NodeKind.Branch, row, branch.end, branch.end);
    } else if (tags.flags[row] & TagFlag.Normal && elements.parent[row] !== OUTSIDE) {
      add(NodeKind.Element, row, contentEnd(tables, row), elements.end[row]);
    }
  }
  return { nodes, markup: markupAsWritten(snapshot) };
}

/** The elements alone, with those that stand inside another tag and so have no row in the tree. */
export function listAllElements(snapshot: Snapshot): Listing {
  const { tables } = snapshot.parsed;
  const { tags, elements, names } = tables;
  const nodes: ListedNode[] = [];
  /** By row: its node, or the nearest one around it. */
  const holders = new Int32Array(tags.count);
  for (let row = 0; row < tags.count; row++) {
    const parent = (holders[row] = holders[elements.parent[row]] ?? NONE);
    if (!isNormalStartTag(tags, row)) continue;
    const range = {
      begin: tags.begin[row],
      contentBegin: tags.end[row],
      contentEnd: contentEnd(tables, row),
      end: elements.end[row],
    };
    holders[row] = nodes.push({ kind: NodeKind.Element, name: names[tags.name[row]], badges: 0, parent, ...range }) - 1;
  }
  return { nodes, markup: markupAsWritten(snapshot) };
}
