import { transfer } from 'comlink';
import type { Range, TextEdit } from '../../core/index.ts';
import { applyEdits } from '../../core/inspect.ts';
import type { Edit, Reading } from '../workspace/schema.ts';
import { analyse, buffersOf } from './analysis.ts';
import { detailsAt } from './details.ts';
import type { laterQuestions } from './later-questions.ts';
import { listProblems, neighbourProblem, problemMarks, problemsAsText, problemsAt } from './problems.ts';
import { Snapshot } from './snapshot.ts';

/** What has changed since the worker last heard. */
export interface Update {
  readonly text?: string;
  readonly changes?: readonly TextEdit[];
  readonly reading?: Reading;
  readonly ignored?: readonly Range[];
  readonly edits?: readonly Edit[];
}

/** What the first screen asks. The code for all other questions is loaded when one of them comes. */
function firstQuestions(snapshot: Snapshot) {
  return {
    analyse(withAllNodes: boolean) {
      const analysis = analyse(snapshot, withAllNodes);
      return transfer(analysis, buffersOf(analysis));
    },
    details: detailsAt.bind(null, snapshot),
    problems: listProblems.bind(null, snapshot),
    problemMarks: problemMarks.bind(null, snapshot),
    problemsAt: problemsAt.bind(null, snapshot),
    neighbourProblem: neighbourProblem.bind(null, snapshot),
    problemsAsText: problemsAsText.bind(null, snapshot),
  };
}

type Questions = ReturnType<typeof firstQuestions> & ReturnType<typeof laterQuestions>;
export type Method = keyof Questions;
export type Args<M extends Method> = Parameters<Questions[M]>;
export type Answer<M extends Method> = Awaited<ReturnType<Questions[M]>>;

export interface WorkerApi {
  update(update: Update): void;
  /**
   * Each question carries all its parameters and is answered for the newest text,
   * so a worker can be replaced at any time and only its caches are lost.
   */
  answer<M extends Method>(method: M, ...args: Args<M>): Promise<Answer<M>>;
}

export function createApi(): WorkerApi {
  let snapshot = new Snapshot('', { dialect: 'html5', tagTypes: [] }, []);
  let edits: readonly Edit[] = [];
  return {
    update(update) {
      edits = update.edits ?? edits;
      if (update.text === undefined && !update.changes && !update.reading && !update.ignored) return;
      const text = update.text ?? applyEdits(snapshot.text, update.changes ?? []);
      snapshot = new Snapshot(text, update.reading ?? snapshot.reading, update.ignored ?? snapshot.ignored);
    },
    async answer(method, ...args) {
      const first = firstQuestions(snapshot);
      const questions =
        method in first ? first : (await import('./later-questions.ts')).laterQuestions(snapshot, edits);
      return Reflect.get(questions, method)(...args);
    },
  };
}
