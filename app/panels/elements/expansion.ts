import { create } from 'zustand';
import { NONE } from '../../../core/tables.ts';
import type { Outline } from '../../protocol/outline.ts';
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

/** A block begins where its first branch does, and an implied element where its content does. */
const MAX_AT_ONE_PLACE = 8;

function keyOf({ begin, parent }: Outline, node: number): number {
  let outer = 0;
  for (let above = parent[node]; outer < MAX_AT_ONE_PLACE - 1 && begin[above] === begin[node]; above = parent[above])
    outer++;
  return begin[node] * MAX_AT_ONE_PLACE + outer;
}

export function isOpen({ isOpenByDefault, exceptions }: Expansion, outline: Outline, node: number): boolean {
  return isOpenByDefault !== exceptions.has(keyOf(outline, node));
}

function flip(outline: Outline, nodes: readonly number[]): void {
  const exceptions = new Set(useExpansion.getState().exceptions);
  for (const node of nodes) if (!exceptions.delete(keyOf(outline, node))) exceptions.add(keyOf(outline, node));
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

useApp.subscribe(({ outlined }, previous) => {
  if (outlined === previous.outlined) return;
  const { exceptions } = useExpansion.getState();
  const changes = outlined?.sincePrevious;
  if (!changes) setAllOpen(true);
  else if (exceptions.size > 0) {
    const moved = (key: number): number =>
      changes.mapPos(Math.floor(key / MAX_AT_ONE_PLACE), 1) * MAX_AT_ONE_PLACE + (key % MAX_AT_ONE_PLACE);
    useExpansion.setState({ exceptions: new Set([...exceptions].map(moved)) });
  }
});
