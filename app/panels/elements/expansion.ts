import { create } from 'zustand';
import { NONE } from '../../../core/tables.ts';
import type { Outline } from '../../protocol/analysis.ts';
import { useApp } from '../../workspace/store.ts';

/** Which nodes are open. A node is known by where it begins, which can be followed through typing. */
export interface Expansion {
  readonly isOpenByDefault: boolean;
  readonly exceptions: ReadonlySet<number>;
}

export const useExpansion = create<Expansion>(() => ({ isOpenByDefault: true, exceptions: new Set() }));

export function setAllOpen(isOpenByDefault: boolean): void {
  useExpansion.setState({ isOpenByDefault, exceptions: new Set() });
}

export const hasChildren = (outline: Outline, node: number): boolean => outline.childCount[node + 1] > 0;

export function isOpen({ isOpenByDefault, exceptions }: Expansion, outline: Outline, node: number): boolean {
  return isOpenByDefault !== exceptions.has(outline.begin[node]);
}

function flip(outline: Outline, nodes: readonly number[]): void {
  const exceptions = new Set(useExpansion.getState().exceptions);
  for (const node of nodes) if (!exceptions.delete(outline.begin[node])) exceptions.add(outline.begin[node]);
  useExpansion.setState({ exceptions });
}

export function toggle(outline: Outline, node: number): void {
  flip(outline, [node]);
}

export function openAncestors(outline: Outline, node: number): void {
  const expansion = useExpansion.getState();
  if (node === NONE || (expansion.isOpenByDefault && expansion.exceptions.size === 0)) return;
  const closed: number[] = [];
  for (let above = outline.parent[node]; above !== NONE; above = outline.parent[above]) {
    if (!isOpen(expansion, outline, above)) closed.push(above);
  }
  if (closed.length > 0) flip(outline, closed);
}

/** The nodes that have a row, in order, or `null` if all do. */
export function shownNodes(expansion: Expansion, outline: Outline): number[] | null {
  if (expansion.isOpenByDefault && expansion.exceptions.size === 0) return null;
  const shown: number[] = [];
  for (let node = 0; node < outline.count; node = isOpen(expansion, outline, node) ? node + 1 : outline.after[node]) {
    shown.push(node);
  }
  return shown;
}

useApp.subscribe(({ parse }, previous) => {
  if (parse === previous.parse) return;
  const { exceptions } = useExpansion.getState();
  const changes = parse?.sincePrevious;
  if (!changes) setAllOpen(true);
  else if (exceptions.size > 0) {
    useExpansion.setState({ exceptions: new Set([...exceptions].map((pos) => changes.mapPos(pos, 1))) });
  }
});
