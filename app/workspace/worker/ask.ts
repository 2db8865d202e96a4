import type { Answer, Args, Method } from '../../worker/api.ts';
import { warn } from '../notices.ts';
import { app, setApp } from '../store.ts';
import { WorkerLink } from './link.ts';

/** A document that kills every worker must not keep the page restarting them. */
const MAX_RESTARTS_A_MINUTE = 3;
let failureTimes: number[] = [];

function askEverythingAgain(): void {
  setApp(({ revision, reading }) => ({ revision: revision + 1, reading: { ...reading } }));
}

export function reportFailure(reason: string): void {
  const start = `The parser's worker failed: ${reason.replace(/\.$/, '')}.`;
  failureTimes = [...failureTimes.filter((time) => Date.now() - time < 60_000), Date.now()];
  if (failureTimes.length > MAX_RESTARTS_A_MINUTE) {
    warn(`${start} Your text is intact.`, 'worker', { label: 'Try again', run: askEverythingAgain });
    return;
  }
  warn(`${start} It has been restarted, and your text is intact.`, 'worker');
  setTimeout(askEverythingAgain);
}

/** Keeps the editor, the tree and the problems up to date. */
export const parser = new WorkerLink(reportFailure, true);
/** Takes whatever can run long, such as a user's pattern or parse5, so that typing never waits for it. */
const assistant = new WorkerLink(reportFailure, false);

const ASKED_OF_PARSER: ReadonlySet<Method> = new Set([
  'analyse',
  'details',
  'problems',
  'problemMarks',
  'problemsAt',
  'neighbourProblem',
  'problemsAsText',
  'step',
  'stepNumberAt',
  'probe',
  'openFile',
] as const);

/** Seconds, to which one is added for each megabyte of the document. */
const TIME_LIMITS: Partial<Record<Method, number>> = { find: 3, compare: 5, editList: 5, openFile: 120 };
const DEFAULT_TIME_LIMIT = 15;

/** `args` is called when the question is sent, so that its positions are those of the text that the worker has. */
export async function askLater<M extends Method>(method: M, args: () => Args<M>): Promise<Answer<M>> {
  const seconds = (TIME_LIMITS[method] ?? DEFAULT_TIME_LIMIT) + app().doc.length / 1e6;
  const link = ASKED_OF_PARSER.has(method) ? parser : assistant;
  return (await link.call<unknown>(
    (api) => api.answer(method, ...(args() as Args<Method>)),
    seconds * 1000,
  )) as Answer<M>;
}

/** The answer holds for the text as it is when the promise resolves: if that changed meanwhile, it asks again. */
export async function ask<M extends Method>(method: M, ...args: Args<M>): Promise<Answer<M>> {
  for (;;) {
    const { revision } = app();
    const answer = await askLater(method, () => args);
    if (app().revision === revision) return answer;
  }
}
