import { createStore, getMany, promisifyRequest } from 'idb-keyval';
import * as v from 'valibot';
import { diskPathSchema, FORMAT_VERSION, rangesFit, workspaceSchema, type Workspace } from '../schema.ts';
import { sliceOf, workWithoutText, type AppState } from '../store.ts';

/*
 * A document is stored under three kinds of key, so that moving the caret does not write its text again:
 *   ['head', id]     the format version and everything but the text and bytes
 *   ['text', id, n]  the text in pieces, each written in a task of its own
 *   ['bytes', id]    the file as it was opened. Plain bytes, as WebKit cannot always store a Blob
 */

const withStore = createStore('tagscope', 'documents');
export const PIECE_LENGTH = 1_000_000;

const headSchema = v.looseObject({
  format: v.number(),
  savedAt: v.number(),
  length: v.pipe(v.number(), v.minValue(0), v.maxValue(2 ** 30)),
  work: v.looseObject({ name: v.string(), reading: v.optional(v.looseObject({ language: v.optional(v.string()) })) }),
  identity: v.looseObject({
    id: v.string(),
    sample: v.nullable(v.string()),
    isChanged: v.boolean(),
    isUnsaved: v.optional(v.boolean()),
    file: v.optional(diskPathSchema),
  }),
  origin: v.nullable(v.looseObject({ encoding: v.optional(v.looseObject({ from: v.string() })) })),
});
export type Head = v.InferOutput<typeof headSchema>;

/** Whether the user has said how its file is to be read, which opening the file afresh would not know. */
export function holdsChoices({ identity, work, origin }: Head): boolean {
  return !!identity.file && ((work.reading?.language ?? 'auto') !== 'auto' || origin?.encoding?.from === 'user');
}

/** An untouched sample can be opened again, and an empty document holds nothing. */
export const isWorthListing = ({ identity: { isChanged, sample, file }, length }: Head): boolean =>
  isChanged || (!sample && (length > 0 || !!file));

export function headOf(state: AppState): Head {
  const { doc, origin, identity } = state;
  const { bytes: _bytes, ...originFacts } = origin ?? { bytes: null };
  const work = workWithoutText(state);
  return {
    format: FORMAT_VERSION,
    savedAt: Date.now(),
    length: doc.length,
    work,
    origin: origin && originFacts,
    identity,
  };
}

/** A record that is there but cannot be opened. It is left as it is. */
export class UnreadableError extends Error {}

const startingWith = (...start: string[]): IDBKeyRange => IDBKeyRange.bound(start, [...start, []]);

function checkHead(head: unknown): Head {
  if (v.is(v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT_VERSION)) }), head)) {
    throw new UnreadableError('Your saved work comes from a newer version of Tagscope, so it was left untouched.');
  }
  if (!v.is(headSchema, head)) throw damaged();
  return head;
}

function damaged(): UnreadableError {
  return new UnreadableError('Your saved work is damaged and could not be opened. It was left untouched.');
}

/** The readable heads, newest first, and why another could not be read. */
export async function listHeads(): Promise<{ heads: Head[]; problem: UnreadableError | null }> {
  const stored = await withStore('readonly', (store) =>
    promisifyRequest<unknown[]>(store.getAll(startingWith('head'))),
  );
  const heads: Head[] = [];
  let problem: UnreadableError | null = null;
  for (const head of stored) {
    try {
      heads.push(checkHead(head));
    } catch (error) {
      problem = error as UnreadableError;
    }
  }
  return { heads: heads.sort((a, b) => b.savedAt - a.savedAt), problem };
}

/** Earlier versions stored a Blob. */
async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export async function readRecord(id: string): Promise<Workspace | null> {
  const [[stored, bytes], pieces] = await Promise.all([
    getMany<unknown>(
      [
        ['head', id],
        ['bytes', id],
      ],
      withStore,
    ),
    withStore('readonly', (store) => promisifyRequest<unknown[]>(store.getAll(startingWith('text', id)))),
  ]);
  if (stored === undefined) return null;
  const { work, origin, identity, length } = checkHead(stored);
  const text = pieces.join('');
  const { success, output } = v.safeParse(workspaceSchema, {
    work: { ...work, text },
    origin: origin && { ...origin, bytes: bytes instanceof Blob ? await bytesOf(bytes) : bytes },
    identity,
  });
  if (!success || text.length !== length || !rangesFit(output.work)) throw damaged();
  return output;
}

/** One transaction, so a record is never half written. `saved` is the state that the record already holds. */
export function writeRecord(state: AppState, saved: AppState | null): Promise<void> {
  const { doc, origin, identity } = state;
  const { id } = identity;
  const bytes = origin?.bytes;
  const head = headOf(state);
  return withStore('readwrite', async (store) => {
    const done = promisifyRequest(store.transaction);
    const write = async (): Promise<void> => {
      store.put(head, ['head', id]);
      if (bytes && bytes !== saved?.origin?.bytes) store.put(bytes, ['bytes', id]);
      if (doc === saved?.doc) return;
      store.delete(startingWith('text', id));
      for (let pos = 0; pos < doc.length; pos += PIECE_LENGTH) {
        const request = store.put(sliceOf(state, pos, pos + PIECE_LENGTH), ['text', id, pos]);
        if (pos + PIECE_LENGTH < doc.length) await promisifyRequest(request);
      }
    };
    // Committing at once lets the write finish even if the page is closed now.
    const written = write().then(
      () => store.transaction.commit(),
      (error: unknown) => {
        if (!store.transaction.error) store.transaction.abort();
        throw error;
      },
    );
    await Promise.all([written, done]);
  });
}

export function deleteRecord(id: string): Promise<void> {
  return withStore('readwrite', (store) => {
    for (const kind of ['head', 'text', 'bytes']) store.delete(startingWith(kind, id));
    return promisifyRequest(store.transaction);
  });
}
