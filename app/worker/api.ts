import { transfer } from 'comlink';
import { applyEdits, type Range, type TextEdit } from '../../core/text/range.ts';
import { newWork, type Edit, type Origin, type Reading } from '../workspace/schema.ts';
import { analyse, buffersOf } from './analysis.ts';
import { compare, safeFixes } from './browser.ts';
import { detailsAt } from './details.ts';
import { planAsCode } from './edits/code.ts';
import { buildDiff, type DiffOptions, type DiffRow } from './edits/diff.ts';
import { listEdits } from './edits/list.ts';
import { planFor, type Plan } from './edits/plan.ts';
import { openFile } from './files/open.ts';
import { savePatch } from './files/save-patch.ts';
import { saveAsUtf8, saveText, type Saved } from './files/save.ts';
import { findResults } from './find/results.ts';
import { describeForms } from './forms.ts';
import { pageOf, type Page } from './places.ts';
import { previewOf } from './preview.ts';
import { listProblems, neighbourProblem, problemsAsText, problemsAt } from './problems.ts';
import type { FileHint } from './program.ts';
import { Snapshot } from './snapshot.ts';
import { dialectDifferences } from './steps/dialect-differences.ts';
import { probe } from './steps/probe.ts';
import { describeStep, stepNumberAt } from './steps/step.ts';
import { sourceOfText, textAsCode, textOf, textOfSource } from './text.ts';

/** What has changed since the worker last heard. */
export interface Update {
  readonly text?: string;
  readonly changes?: readonly TextEdit[];
  readonly reading?: Reading;
  readonly ignored?: readonly Range[];
  readonly edits?: readonly Edit[];
}

export interface DiffPage extends Page<DiffRow> {
  readonly stops: readonly number[];
}

export type WorkerApi = ReturnType<typeof createApi>;

/**
 * Every question that the page can ask. Each carries all its parameters and is answered for the newest text,
 * so a worker can be replaced at any time and only its caches are lost.
 */
export function createApi() {
  let snapshot = new Snapshot('', newWork('', '').reading);
  let edits: readonly Edit[] = [];

  const ofText =
    <A extends unknown[], R>(answer: (snapshot: Snapshot, ...args: A) => R) =>
    (...args: A): R =>
      answer(snapshot, ...args);
  const ofPlan =
    <A extends unknown[], R>(answer: (plan: Plan, ...args: A) => R) =>
    async (...args: A): Promise<Awaited<R>> =>
      await answer(await planFor(snapshot, edits), ...args);
  const diffOf = (plan: Plan, window: Range, options: DiffOptions): DiffPage => {
    const byOptions = snapshot.remember('diffs', plan, () => new Map<string, ReturnType<typeof buildDiff>>());
    const key = JSON.stringify(options);
    if (!byOptions.has(key)) byOptions.set(key, buildDiff(plan.source, plan.changes, options));
    const { rows, stops } = byOptions.get(key)!;
    return { ...pageOf(rows, window, (row) => row), stops };
  };

  return {
    update(update: Update): void {
      edits = update.edits ?? edits;
      if (update.text === undefined && !update.changes && !update.reading && !update.ignored) return;
      const text = update.text ?? applyEdits(snapshot.text, update.changes ?? []);
      snapshot = new Snapshot(text, update.reading ?? snapshot.reading, update.ignored ?? snapshot.ignored);
    },
    analyse: ofText((current, withAllNodes: boolean) => {
      const analysis = analyse(current, withAllNodes);
      return transfer(analysis, buffersOf(analysis));
    }),
    details: ofText(detailsAt),

    problems: ofText(listProblems),
    problemsAt: ofText(problemsAt),
    neighbourProblem: ofText(neighbourProblem),
    problemsAsText: ofText(problemsAsText),
    safeFixes: ofText(safeFixes),

    text: ofText(textOf),
    sourceOfText: ofText(sourceOfText),
    textOfSource: ofText(textOfSource),
    textAsCode: ofText(textAsCode),

    find: ofText(findResults),
    editList: ofPlan(listEdits),
    diff: ofPlan(diffOf),
    changes: ofPlan(({ changes, outcomes }) => ({
      changes,
      leftOut: outcomes.filter(({ edit, problem }) => !edit.isOn || problem !== null).map(({ edit }) => edit.id),
    })),
    output: ofPlan((plan) => plan.toString()),
    editsAsCode: ofPlan((plan, file: FileHint) => planAsCode(snapshot, plan, file)),
    forms: ofPlan(describeForms),

    compare: ofText(compare),
    preview: ofText(previewOf),

    step: ofText(describeStep),
    stepNumberAt: ofText(stepNumberAt),
    probe: ofText(probe),
    dialectDifferences: ofText(dialectDifferences),

    openFile,
    async save(what: 'source' | 'output', origin: Origin | null, asUtf8: boolean): Promise<Saved> {
      const text = what === 'source' ? snapshot.text : (await planFor(snapshot, edits)).toString();
      return asUtf8 ? saveAsUtf8(text) : saveText(text, origin, snapshot.reading);
    },
    savePatch: ofPlan((plan, name: string, origin: Origin | null) =>
      savePatch(snapshot.text, plan.changes, name, origin),
    ),
  };
}
