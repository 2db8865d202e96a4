import { dismiss, warn } from '../notices.ts';
import { app, useApp, type AppState } from '../store.ts';
import { isOpenInATab } from './locks.ts';
import { deleteRecord, holdsChoices, isWorthListing, listHeads, PIECE_LENGTH, writeRecord } from './records.ts';
import { saveTabState } from './tab-state.ts';

/** A text up to this long is saved on every keystroke; a longer one when typing pauses. */
const MAX_EAGER_LENGTH = 200_000;
const MAX_EAGER_EDITS = 200;
const PAUSE = 700;
/** Documents without changes can be opened again from their file, so only the latest few are kept. */
const MAX_UNCHANGED_RECORDS = 10;

const WORK_KEYS = [
  'doc',
  'edits',
  'ignored',
  'reading',
  'textView',
  'search',
  'tab',
  'view',
  'presentation',
  'identity',
  'origin',
] as const;

let saved: AppState | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastWrite: Promise<void> = Promise.resolve();
let isDirty = false;
let hasFailed = false;

export function reportStorageFailure(error: unknown): void {
  if (hasFailed) return;
  hasFailed = true;
  const cause = (error as Error | null)?.name === 'QuotaExceededError' ? 'is full' : 'is switched off or not working';
  warn(
    `The browser's storage ${cause}, so your work will not survive a reload. Use Download source to keep it.`,
    'storage',
  );
}

async function write(state: AppState): Promise<void> {
  const known = saved?.identity.id === state.identity.id ? saved : null;
  saved = state;
  try {
    await writeRecord(state, known);
    if (state.identity.id === app().identity.id) saveTabState({ id: state.identity.id });
    if (hasFailed && !known) {
      hasFailed = false;
      dismiss('storage');
    }
  } catch (error) {
    saved = null;
    reportStorageFailure(error);
  }
}

/** Starts saving what is not saved yet, at once, and resolves when all is written. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  if (isDirty) lastWrite = write(app());
  isDirty = false;
  return lastWrite;
}

/** Stores the document even if it has not changed, as a copy of another tab's has no record until then. */
export function ensureRecord(): void {
  isDirty ||= saved?.identity.id !== app().identity.id;
}

/** A document that came out of storage need not go back until it changes. */
export function markAsSaved(hasOwnRecord: boolean): void {
  clearTimeout(timer);
  isDirty = false;
  saved = hasOwnRecord ? app() : null;
}

export async function pruneRecords(): Promise<void> {
  const { heads } = await listHeads();
  const unchanged = heads.filter((head) => !head.identity.isChanged && !holdsChoices(head));
  const spare = [
    ...unchanged.filter((head) => !isWorthListing(head)),
    ...unchanged.filter(isWorthListing).slice(MAX_UNCHANGED_RECORDS),
  ];
  for (const { id } of spare.map(({ identity }) => identity)) {
    if (id !== app().identity.id && id !== app().identity.returnTo?.id && !(await isOpenInATab(id)))
      await deleteRecord(id);
  }
}

export function startAutosave(): void {
  useApp.subscribe((state, previous) => {
    const isWork = WORK_KEYS.some((key) => state[key] !== previous[key]);
    if (!isWork && state.selection === previous.selection && state.stepping === previous.stepping) return;
    const isLarge = state.doc !== saved?.doc && state.doc.length > MAX_EAGER_LENGTH;
    const isOpened = state.documentNumber !== previous.documentNumber;
    isDirty = true;
    clearTimeout(timer);
    timer = setTimeout(saveNow, isOpened || (isWork && !isLarge && state.edits.length <= MAX_EAGER_EDITS) ? 0 : PAUSE);
  });
  document.addEventListener('visibilitychange', () => void saveNow());
  addEventListener('pagehide', () => void saveNow());
  addEventListener('beforeunload', (event) => {
    // A text of several pieces cannot be written while the page goes, so the user is asked to wait.
    const isAtRisk = hasFailed || (app().doc !== saved?.doc && app().doc.length > PIECE_LENGTH);
    void saveNow();
    if (isAtRisk && app().identity.isChanged) event.preventDefault();
  });
}
