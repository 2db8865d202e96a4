import type { TextEdit } from '../../../core/index.ts';
import { examine, outlineOf, type OutlineNode } from '../../../core/inspect.ts';
import { NONE, tagBeginningAt } from '../../../core/tables.ts';
import { bitOf, NodeKind, type Badge } from '../../protocol/outline.ts';
import type { Snapshot } from '../snapshot.ts';
import { endingBadge } from './as-written.ts';
import type { ListedNode, Listing } from './tabulate.ts';

const KINDS = { element: NodeKind.Element, block: NodeKind.Block, branch: NodeKind.Branch };

/** The tree after the repairs. `assumed` are the edits of an alternative, which the search then takes as made. */
export function listAsMeant(snapshot: Snapshot, assumed: readonly TextEdit[]): Listing {
  const { source } = snapshot;
  const { tables } = snapshot.parsed;
  const diagnosis = assumed.length > 0 ? examine(source, assumed) : snapshot.diagnosis;

  // An overlap is repaired by adding one end tag and removing another, but the user knows it as one problem.
  const overlaps = diagnosis.repairs.filter(({ code }) => code === 'overlapping-elements');
  const overlapping = new Set(overlaps.flatMap(({ related = [] }) => related.map(({ begin }) => begin)));

  const hasQuestions = diagnosis.structure.openQuestions.size > 0;
  const partnered = hasQuestions ? snapshot.service?.project.partneredIn(snapshot.path!) : undefined;
  function badgeOf({ repair, isContinued, begin, contentEnd, end }: OutlineNode): Badge | null {
    if (repair && partnered?.has(repair === 'start-tag-added' ? contentEnd : begin)) return 'partner-elsewhere';
    if (repair === 'end-tag-added' && overlapping.has(begin)) return 'end-tag-moved';
    if (repair === 'tag-removed' && overlapping.has(begin)) return 'late-end-tag';
    if (repair || isContinued) return repair ?? 'continued';
    const row = contentEnd === end ? tagBeginningAt(tables.tags, begin) : NONE;
    return row !== NONE && endingBadge(tables, row) === 'implied-end' ? 'implied-end' : null;
  }

  const all = outlineOf(diagnosis);
  const nodes: ListedNode[] = [];
  const indexes = new Int32Array(all.length);
  all.forEach((node, at) => {
    const { kind, name, begin, contentBegin, contentEnd, end, isShared } = node;
    const parent = node.parent === NONE ? NONE : indexes[node.parent];
    indexes[at] = kind === 'other' ? parent : nodes.length;
    if (kind === 'other') return;
    const badges = bitOf(badgeOf(node));
    const shownName = kind === 'element' ? name : '';
    nodes.push({ kind: KINDS[kind], name: shownName, begin, contentBegin, contentEnd, end, badges, parent, isShared });
  });
  const { doc, original } = diagnosis.copy;
  return { nodes, markup: { text: source.state.parseText, parsed: doc, original } };
}
