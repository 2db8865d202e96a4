import type { Args, Method, Result } from '../../protocol/api.ts';
import { warn } from '../notices.ts';
import { app, setApp } from '../store.ts';
import { WorkerClient } from './client.ts';

/** A document that kills every worker must not keep the page restarting them. */
const MAX_RESTARTS_A_MINUTE = 3;
let failureTimes: number[] = [];

export function refreshAll(): void {
  setApp(({ revision, reading }) => ({ revision: revision + 1, reading: { ...reading } }));
}

export function reportFailure(reason: string): void {
  const start = `The parser's worker failed: ${reason.replace(/\.$/, '')}.`;
  failureTimes = [...failureTimes.filter((time) => Date.now() - time < 60_000), Date.now()];
  if (failureTimes.length > MAX_RESTARTS_A_MINUTE) {
    warn(`${start} Your text is intact.`, 'worker', { label: 'Try again', run: refreshAll });
    return;
  }
  warn(`${start} It has been restarted, and your text is intact.`, 'worker');
  setTimeout(refreshAll);
}

/** Keeps the editor, the tree and the problems up to date. */
export const parserWorker = new WorkerClient(reportFailure, true);
/** Takes whatever can run long, such as a user's pattern or parse5, so that typing never waits for it. */
const backgroundWorker = new WorkerClient(reportFailure, false);
/** Checks the files of a folder, which can take minutes. */
const folderWorker = new WorkerClient(reportFailure, false, false);

const PARSER_METHODS: ReadonlySet<Method> = new Set([
  'analyse',
  'outline',
  'details',
  'problems',
  'problemMarks',
  'neighbourProblem',
  'problemsAsText',
  'step',
  'stepNumberAt',
  'probe',
  'openFile',
  'counts',
  'projectCounts',
  'placeInProject',
  'endTagName',
  'commentsAt',
  'holdsMarkup',
] as const);

/** Seconds, to which more are added for each megabyte of the document. */
const TIME_LIMITS: Partial<Record<Method, number>> = {
  find: 3,
  differences: 5,
  browserOutline: 5,
  browserStep: 5,
  browserStepNumberAt: 5,
  stepOfDifference: 5,
  characterStep: 5,
  harm: 5,
  editList: 5,
  openFile: 120,
  decodeAgain: 120,
  checkFiles: 120,
  projectCounts: 120,
};
const DEFAULT_TIME_LIMIT = 15;
/** These first work out the tree of a view, in a worker that may not have parsed the text yet. */
const SECONDS_A_MEGABYTE: Partial<Record<Method, number>> = { find: 5, editList: 5 };

/** `args` is called when the request is sent, so that its positions are those of the text that the worker has. */
export async function request<M extends Method>(method: M, args: () => Args<M>): Promise<Result<M>> {
  const megabytes = app().doc.length / 1e6;
  const seconds = (TIME_LIMITS[method] ?? DEFAULT_TIME_LIMIT) + megabytes * (SECONDS_A_MEGABYTE[method] ?? 1);
  const client = PARSER_METHODS.has(method) ? parserWorker : method === 'checkFiles' ? folderWorker : backgroundWorker;
  return (await client.call<unknown>(
    (api) => api.call(method, ...(args() as Args<Method>)),
    seconds * 1000,
  )) as Result<M>;
}

/** The result holds for the text as it is when the promise resolves: if that changed meanwhile, it is requested again. */
export async function requestCurrent<M extends Method>(method: M, ...args: Args<M>): Promise<Result<M>> {
  for (;;) {
    const { revision } = app();
    const result = await request(method, () => args);
    if (app().revision === revision) return result;
  }
}
