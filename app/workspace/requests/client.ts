import { ChangeSet } from '@codemirror/state';
import { wrap, type Remote } from 'comlink';
import type { TextEdit } from '../../../core/index.ts';
import type { Update, WorkerApi } from '../../protocol/api.ts';
import { randomId } from '../random-id.ts';
import { app, sliceOf, useApp, type AppState } from '../store.ts';
import { pathInFolder, useDisk, type ProjectFiles } from '../disk.ts';

export type Api = Remote<WorkerApi>;

/** A call ran past its time limit, and its worker was replaced. */
export class TooSlowError extends Error {}

/** The worker died during a call. The failure has been reported. */
export class StoppedError extends Error {}

type Timer = ReturnType<typeof setTimeout>;

interface Call {
  readonly send: (api: Api) => Promise<unknown>;
  readonly timeLimit: number;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

interface Connection {
  readonly worker: Worker;
  readonly api: Api;
  /** What has been typed since the worker last heard, or `null` if it needs the whole text. */
  unsent: ChangeSet | null;
  /** Whether the whole text is still on its way. */
  isLoading: boolean;
  known: Partial<
    Pick<AppState, 'name' | 'reading' | 'ignored' | 'edits'> & { project: ProjectFiles | null; path: string | null }
  >;
}

/** A large text crosses in pieces, each in a task of its own. */
const PIECE_LENGTH = 1_000_000;
/** A longer text is parsed only when typing pauses, as on a small machine the workers would slow the typing down. */
const MAX_EAGER_LENGTH = 2_000_000;
const TYPING_PAUSE = 250;

function changesOf(known: ProjectFiles | null | undefined, project: ProjectFiles | null): Update['project'] {
  if (project === (known ?? null)) return undefined;
  if (!project || project.settings !== known?.settings)
    return project && { settings: project.settings, records: project.records };
  const paths = [...new Set([...known.records.keys(), ...project.records.keys()])];
  const changed = paths.filter((path) => known.records.get(path) !== project.records.get(path));
  return { records: new Map(changed.map((path) => [path, project.records.get(path) ?? null])) };
}

function takeUpdate(connection: Connection, state: AppState, project: ProjectFiles | null): Update {
  const { known } = connection;
  const { name, reading, ignored, edits, separator, doc } = state;
  const changes: TextEdit[] = [];
  connection.unsent!.iterChanges((begin, end, _from, _to, inserted) =>
    changes.push({ begin, end, text: sliceOf({ doc: inserted, separator }) }),
  );
  connection.unsent = ChangeSet.empty(doc.length);
  const path = project && pathInFolder(state);
  const told = path !== null && reading.language === 'auto' ? project!.languages.get(path) : undefined;
  const isReadAlike =
    reading === known.reading && name === known.name && path === known.path && project === known.project;
  connection.known = { name, reading, ignored, edits, project, path };
  return {
    changes: changes.length > 0 ? changes : undefined,
    reading: isReadAlike ? undefined : { ...reading, name, ...(told && { language: told }) },
    project: changesOf(known.project, project),
    path: path === known.path ? undefined : path,
    ignored: ignored === known.ignored ? undefined : ignored,
    edits: edits === known.edits ? undefined : edits,
  };
}

/**
 * One worker, started on first use. It hears of changes only when it is free and just before a request, so versions
 * that nobody asks about are never parsed. The document lives in the editor, so replacing the worker loses nothing.
 */
export class WorkerClient {
  private connection: Connection | null = null;
  private readonly waiting: Call[] = [];
  /** Each call that has been sent, with the timer of its limit. */
  private readonly running = new Map<Call, Timer>();
  private pause: Timer | null = null;

  /** With `takesSeveral`, requests about one version need not wait for each other, but they also fail together. */
  constructor(
    private readonly onFailure: (reason: string) => void,
    private readonly takesSeveral: boolean,
    private readonly knowsProject: boolean = true,
  ) {
    useApp.subscribe(({ doc, lastChanges, documentNumber }, previous) => {
      const { connection } = this;
      if (!connection?.unsent) return;
      if (documentNumber !== previous.documentNumber) connection.unsent = null;
      else if (doc !== previous.doc) {
        connection.unsent = connection.unsent.compose(lastChanges!);
        if (doc.length > MAX_EAGER_LENGTH) this.waitForPause();
      }
    });
  }

  /** `send` runs when the worker is free and knows the newest text. */
  call<T>(send: (api: Api) => Promise<T>, timeLimit: number): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ send, timeLimit, resolve: resolve as Call['resolve'], reject });
      this.runNext();
    });
  }

  /** Loads the worker ahead of its first request. */
  start(): Connection {
    if (this.connection) return this.connection;
    const worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });
    const connection: Connection = { worker, api: wrap<WorkerApi>(worker), unsent: null, isLoading: false, known: {} };
    const fail = (reason: string): void => {
      if (this.connection !== connection) return;
      this.onFailure(reason);
      this.replace(new StoppedError('The parser stopped before it could answer.'));
    };
    worker.addEventListener('error', (event) => fail(event.message || 'its script could not be loaded'));
    worker.addEventListener('messageerror', () => fail('its result could not be read'));
    // A worker that is killed says nothing, but it does let go of its locks.
    const lock = `tagscope-worker-${randomId()}`;
    if (navigator.locks) {
      connection.api
        .holdLock(lock)
        .then(() => navigator.locks.request(lock, () => fail('the browser ended it')))
        .catch(() => {});
    }
    return (this.connection = connection);
  }

  private waitForPause(): void {
    clearTimeout(this.pause ?? undefined);
    this.pause = setTimeout(() => {
      this.pause = null;
      this.runNext();
    }, TYPING_PAUSE);
  }

  private replace(error: Error): void {
    this.connection?.worker.terminate();
    this.connection = null;
    for (const call of Array.from(this.running.keys())) this.settle(call, call.reject, error);
  }

  private settle(call: Call, finish: (outcome: unknown) => void, outcome: unknown): void {
    clearTimeout(this.running.get(call));
    if (!this.running.delete(call)) return;
    // The worker gets its next request before the page starts to draw this result.
    this.runNext();
    finish(outcome);
  }

  private isReady(): boolean {
    if (this.pause !== null) return false;
    if (this.running.size === 0) return true;
    const { connection } = this;
    return this.takesSeveral && !!connection?.unsent?.empty && !connection.isLoading;
  }

  private runNext(): void {
    while (this.waiting.length > 0 && this.isReady()) {
      const call = this.waiting.shift()!;
      const tooSlow = `This took more than ${Math.round(call.timeLimit / 1000)} seconds, so it was stopped.`;
      this.running.set(
        call,
        setTimeout(() => this.replace(new TooSlowError(tooSlow)), call.timeLimit),
      );
      this.send(call).then(
        (result) => this.settle(call, call.resolve, result),
        (error: unknown) => this.settle(call, call.reject, error),
      );
    }
  }

  private async send(call: Call): Promise<unknown> {
    const connection = this.start();
    const { api } = connection;
    connection.isLoading = true;
    while (!connection.unsent) {
      const state = app();
      connection.unsent = ChangeSet.empty(state.doc.length);
      void api.update({ text: sliceOf(state, 0, PIECE_LENGTH) });
      for (let pos = PIECE_LENGTH; pos < state.doc.length; pos += PIECE_LENGTH) {
        await api.update({ changes: [{ begin: pos, end: pos, text: sliceOf(state, pos, pos + PIECE_LENGTH) }] });
      }
    }
    connection.isLoading = false;
    const update = takeUpdate(connection, app(), this.knowsProject ? useDisk.getState().project : null);
    if (Object.values(update).some((value) => value !== undefined)) void api.update(update);
    return call.send(api);
  }
}
