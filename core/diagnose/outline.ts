import { NONE, TagFlag } from '../scan/tables.ts';
import type { Branch } from '../scan/template/template.ts';
import { isAsciiSpace, skipBackWhile } from '../text/chars.ts';
import type { Range } from '../text/range.ts';
import type { Diagnosis } from './diagnose.ts';
import type { Structure } from './structure/structure.ts';
import { Mark, TokenType } from './structure/tokens.ts';

/** What it took to make a node well formed. */
export type OutlineRepair = 'end-tag-added' | 'start-tag-added' | 'tag-removed' | 'tag-mended';

/** A node of the tree as it was meant. Its positions are those of the source. */
export interface OutlineNode extends Range {
  /** A `branch` is a node only in a block that has several. `other` is a comment or a declaration. */
  readonly kind: 'element' | 'block' | 'branch' | 'other';
  /** An element's name, or the code that opens a block or a branch. */
  readonly name: string;
  /** Where its start tag or opening code ends, and where its end tag or closing code begins. Either may be empty. */
  readonly contentBegin: number;
  readonly contentEnd: number;
  readonly repair: OutlineRepair | null;
  /** It goes on after a block whose branches hold its start tag, and has none of its own. */
  readonly isContinued: boolean;
  /** The partner of one of its tags is in another branch, or code prints it. */
  readonly isShared: boolean;
  /** An index into the list, or `NONE`. */
  parent: number;
}

/** The tree after the repairs, with the blocks of a template, in source order. */
export function outlineOf({ structure: s, copy }: Diagnosis): OutlineNode[] {
  const { count, type, begin, end, row, branches } = s.tokens;
  const { doc } = s;
  const nodes: OutlineNode[] = [];

  function add(
    kind: OutlineNode['kind'],
    name: string,
    head: Range,
    tail: Range,
    repair: OutlineRepair | null,
    isContinued = false,
    isShared = false,
  ): void {
    const from = copy.original(head.begin, false);
    const contentBegin = Math.max(from, copy.original(head.end, true));
    const contentEnd = Math.max(contentBegin, copy.original(tail.begin, tail.begin === tail.end));
    const to = Math.max(contentEnd, copy.original(tail.end, true));
    // A tag that has another length in the source than in the repaired copy has been edited.
    if (head.end > head.begin && contentBegin === from) repair ??= 'start-tag-added';
    if (tail.end > tail.begin && to === contentEnd) repair ??= 'end-tag-added';
    if (contentBegin - from !== head.end - head.begin || to - contentEnd !== tail.end - tail.begin)
      repair ??= 'tag-mended';
    nodes.push({
      kind,
      name,
      begin: from,
      contentBegin,
      contentEnd,
      end: to,
      repair,
      isContinued,
      isShared,
      parent: NONE,
    });
  }
  const at = (pos: number): Range => ({ begin: pos, end: pos });
  const rangeOf = (token: number): Range => ({ begin: begin[token], end: end[token] });

  function addBranch(branch: Branch): void {
    const { opener, closer, branches: all } = branch.block;
    const codeOf = (code: Range): string => doc.written.slice(code.begin, code.end);
    if (branch === all[0])
      add('block', codeOf(opener), opener, closer ?? at(all.at(-1)!.end), closer ? null : 'end-tag-added');
    if (all.length > 1) add('branch', codeOf(branch.opener), branch.opener, at(branch.end), null);
  }

  for (let token = 0; token < count; token++) {
    const added = s.addedAt.get(token);
    if (type[token] === TokenType.BranchStart) addBranch(branches.get(token)!);
    else if (type[token] === TokenType.Start) {
      const close = s.close[token];
      const lastContent = skipBackWhile(doc.written, begin[close], isAsciiSpace, end[close - 1]);
      const tail = s.partner[token] === NONE ? at(added ?? lastContent) : rangeOf(close);
      const isShared = s.has(token, Mark.Shared) || s.has(s.partner[token], Mark.StandIn);
      add('element', s.nameOf(token), rangeOf(token), tail, repairOf(s, token), s.has(token, Mark.StandIn), isShared);
    } else if (
      type[token] !== TokenType.Leaf ||
      s.has(token, Mark.StandIn) ||
      doc.tags.flags[row[token]] & TagFlag.Server
    )
      continue;
    else if (added !== undefined) add('element', s.nameOf(token), at(added), rangeOf(token), 'start-tag-added');
    else if (s.has(token, Mark.Removed)) add('element', s.nameOf(token), rangeOf(token), at(end[token]), 'tag-removed');
    else if (!doc.isEndTag(row[token]))
      add(s.has(token, Mark.Element) ? 'element' : 'other', s.nameOf(token), rangeOf(token), at(end[token]), null);
  }
  return linked(nodes);
}

function repairOf(s: Structure, start: number): OutlineRepair | null {
  if (s.has(start, Mark.Closed)) return s.has(start, Mark.Shared) ? null : 'end-tag-added';
  const end = s.partner[start];
  if (end === NONE || s.has(start, Mark.Own)) return null;
  const { name } = s.doc.tags;
  const [startRow, endRow] = [s.tokens.row[start], s.tokens.row[end]];
  return name[startRow] !== name[endRow] || !s.doc.isEndTag(endRow) ? 'tag-mended' : null;
}

/** Gives each node the innermost one that holds it for its parent. */
function linked(nodes: OutlineNode[]): OutlineNode[] {
  nodes.sort((a, b) => a.begin - b.begin || b.end - a.end);
  nodes.forEach((node, index) => {
    let parent = index - 1;
    while (parent !== NONE && (nodes[parent].end <= node.begin || nodes[parent].end < node.end))
      parent = nodes[parent].parent;
    node.parent = parent;
  });
  return nodes;
}
