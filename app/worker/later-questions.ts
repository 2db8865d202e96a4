import type { Range } from '../../core/index.ts';
import type { Edit, Origin } from '../workspace/schema.ts';
import { compare, safeFixes } from './browser.ts';
import { planAsCode } from './edits/code.ts';
import { buildDiff, type Diff, type DiffOptions, type DiffRow } from './edits/diff.ts';
import { listEdits } from './edits/list.ts';
import { planFor, type Plan } from './edits/plan.ts';
import { openFile } from './files/open.ts';
import { savePatch } from './files/save-patch.ts';
import { saveAsUtf8, saveText, type Saved } from './files/save.ts';
import { findResults } from './find/results.ts';
import { describeForms } from './forms.ts';
import { pageOf, type Page } from './places.ts';
import { previewOf } from './preview.ts';
import type { FileHint } from './program.ts';
import type { Snapshot } from './snapshot.ts';
import { dialectDifferences } from './steps/dialect-differences.ts';
import { probe } from './steps/probe.ts';
import { describeStep, stepNumberAt } from './steps/step.ts';
import { sourceOfText, textAsCode, textOf, textOfSource } from './text.ts';

interface DiffPage extends Page<DiffRow> {
  readonly stops: readonly number[];
}

/** The questions of the workbench's other tabs, and those about files. */
export function laterQuestions(snapshot: Snapshot, edits: readonly Edit[]) {
  const ofPlan =
    <A extends unknown[], R>(answer: (plan: Plan, ...args: A) => R) =>
    async (...args: A): Promise<Awaited<R>> =>
      await answer(await planFor(snapshot, edits), ...args);

  function diffOf(plan: Plan, window: Range, options: DiffOptions): DiffPage {
    const byOptions = snapshot.remember('diffs', plan, () => new Map<string, Diff>());
    const key = JSON.stringify(options);
    if (!byOptions.has(key)) byOptions.set(key, buildDiff(plan.source, plan.changes, options));
    const { rows, stops } = byOptions.get(key)!;
    return { ...pageOf(rows, window, (row) => row), stops };
  }

  return {
    text: textOf.bind(null, snapshot),
    sourceOfText: sourceOfText.bind(null, snapshot),
    textOfSource: textOfSource.bind(null, snapshot),
    textAsCode: textAsCode.bind(null, snapshot),

    find: findResults.bind(null, snapshot),
    editList: ofPlan(listEdits),
    diff: ofPlan(diffOf),
    changes: ofPlan(({ changes, outcomes }) => ({
      changes,
      leftOut: outcomes.filter(({ edit, problem }) => !edit.isOn || problem !== null).map(({ edit }) => edit.id),
    })),
    output: ofPlan((plan) => plan.toString()),
    editsAsCode: ofPlan((plan, file: FileHint) => planAsCode(snapshot, plan, file)),
    forms: ofPlan(describeForms),

    compare: compare.bind(null, snapshot),
    safeFixes: safeFixes.bind(null, snapshot),
    preview: previewOf.bind(null, snapshot),

    step: describeStep.bind(null, snapshot),
    stepNumberAt: stepNumberAt.bind(null, snapshot),
    probe: probe.bind(null, snapshot),
    dialectDifferences: dialectDifferences.bind(null, snapshot),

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
