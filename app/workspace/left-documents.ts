import type { Text } from '@codemirror/state';
import type { Workspace } from './schema.ts';
import { headOf, listHeads, readRecord, type Head } from './storage/records.ts';
import { workOf, type AppState } from './store.ts';

/* The documents that this tab has left. Memory keeps what storage does not, and keeps the work if storage is off. */

export interface Resumed extends Workspace {
  /** The editor's undo history. */
  readonly history?: unknown;
  readonly savedDoc?: Text | null;
}

/** In the order in which they were left. */
const left = new Map<string, { readonly state: AppState; readonly head: Head; readonly history: unknown }>();

export function remember(state: AppState, history: unknown): void {
  const withoutResults = { ...state, parse: null, outlined: null, chosenNode: null, found: null };
  left.set(state.identity.id, { state: withoutResults, head: headOf(state), history });
}

export const forget = (id: string): void => void left.delete(id);

export const isRemembered = (id: string): boolean => left.has(id);

/** All documents, the latest first, and those of this tab before others. Storage that fails is reported by the save. */
export async function listDocuments(): Promise<Head[]> {
  const { heads: stored } = await listHeads().catch(() => ({ heads: [] }));
  // Another tab has worked on it since.
  for (const { identity, savedAt } of stored)
    if (savedAt > (left.get(identity.id)?.head.savedAt ?? Infinity)) forget(identity.id);
  const own = [...left.values()].map(({ head }) => head).reverse();
  return [...own, ...stored.filter(({ identity }) => !left.has(identity.id))];
}

export async function findDocument(id: string): Promise<Resumed | null> {
  if (left.has(id)) await listDocuments();
  const { state, history } = left.get(id) ?? {};
  if (!state) return readRecord(id);
  const { origin, identity, savedDoc } = state;
  return { work: workOf(state), origin, identity, history, savedDoc };
}
