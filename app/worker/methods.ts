import { transfer } from 'comlink';
import type { Range } from '../../core/index.ts';
import { firstPassing } from '../../core/inspect.ts';
import type { Methods } from '../protocol/api.ts';
import type { DiffOptions, DiffInView } from '../protocol/edits.ts';
import type { Edit, Origin } from '../protocol/schema.ts';
import { analyse } from './analysis.ts';
import { safeFixes } from '../service/browser.ts';
import { detailsAt } from './details.ts';
import { buildDiff, type Diff } from '../service/diff.ts';
import type { Plan } from './edits/plan.ts';
import { openFile } from './files/open.ts';
import { checkAlone, countsOf, countsOfProject } from '../service/counts.ts';
import { findResults } from './find/results.ts';
import { listAsMeant } from '../service/outline/as-meant.ts';
import { listAsWritten } from '../service/outline/as-written.ts';
import { outlineInBrowser } from '../service/outline/in-a-browser.ts';
import { tabulate } from '../service/outline/tabulate.ts';
import { pageOf, rangeTable } from '../service/places.ts';
import { listProblems, neighbourProblem, problemMarks, problemsAsText } from '../service/problems.ts';
import type { Snapshot } from '../service/snapshot.ts';
import { browserStep, browserStepNumberAt, stepOfDifference, characterStep } from './steps/browser-steps.ts';
import { dialectDifferences } from './steps/dialect-differences.ts';
import { probe } from './steps/probe.ts';
import { describeStep, stepNumberAt } from './steps/step.ts';
import { textAsCode, textDiff } from './text.ts';
import { commentsAt, endTagName, holdsMarkup } from '../service/completions.ts';
import type { OpenProject } from '../service/open-project.ts';
import { pageOutline, placeInProject } from '../service/whole-page.ts';
import { pageMethodsFor } from './page-methods.ts';

/** Gives the page the columns of a result's tables, rather than copies. */
function handOver<T extends object>(result: T, tables: readonly object[] = [result]): T {
  const columns = tables
    .flatMap((table): unknown[] => Object.values(table))
    .filter((column) => ArrayBuffer.isView(column));
  return transfer(
    result,
    columns.map((column) => column.buffer as ArrayBuffer),
  );
}

const loadEdits = (): Promise<typeof import('./edits/index.ts')> => import('./edits/index.ts');
const loadDisk = (): Promise<typeof import('./files/disk.ts')> => import('./files/disk.ts');

/** The protocol's methods, for one version of the document. */
export function methodsFor(snapshot: Snapshot, edits: readonly Edit[], project: OpenProject | null): Methods {
  const currentPlan = async (): Promise<Plan> => (await loadEdits()).planFor(snapshot, edits);
  const ofPlan =
    <A extends unknown[], R>(answer: (plan: Plan, ...args: A) => R) =>
    async (...args: A): Promise<Awaited<R>> =>
      await answer(await currentPlan(), ...args);

  function diffOf(plan: Plan, window: Range, options: DiffOptions): DiffInView {
    const byOptions = snapshot.memoise('diffs', plan, () => new Map<string, Diff>());
    const key = JSON.stringify(options);
    if (!byOptions.has(key)) byOptions.set(key, buildDiff(plan.source, plan.changes, options));
    const { rows, blocks } = byOptions.get(key)!;
    const stops = rangeTable(plan.places);
    const row = stops.begin.map(
      (pos) => blocks[Math.max(firstPassing(blocks, ({ begin }) => begin > pos) - 1, 0)]?.row,
    );
    return { ...pageOf(rows, window, (item) => item), stops: { ...stops, row } };
  }

  return {
    ...pageMethodsFor(snapshot),
    analyse() {
      const analysis = analyse(snapshot);
      const { tables, references, rejections } = analysis;
      return handOver(analysis, [tables.tags, tables.attributes, tables.elements, references, rejections]);
    },
    outline: (view, withAllNodes, assumed) =>
      handOver(
        tabulate(view, view === 'meant' ? listAsMeant(snapshot, assumed) : listAsWritten(snapshot), withAllNodes),
      ),
    browserOutline: async () => handOver(await outlineInBrowser(snapshot)),
    details: detailsAt.bind(null, snapshot),

    problems: listProblems.bind(null, snapshot),
    problemMarks: problemMarks.bind(null, snapshot),
    neighbourProblem: neighbourProblem.bind(null, snapshot),
    problemsAsText: problemsAsText.bind(null, snapshot),

    textDiff: textDiff.bind(null, snapshot),
    textAsCode: textAsCode.bind(null, snapshot),

    find: findResults.bind(null, snapshot),
    editList: async (...args) => (await loadEdits()).listEdits(await currentPlan(), ...args),
    diff: ofPlan(diffOf),
    changes: ofPlan(({ changes, places, outcomes }) => ({
      changes,
      count: places.length,
      leftOut: outcomes.filter(({ edit, problem }) => !edit.isOn || problem !== null).map(({ edit }) => edit.id),
    })),
    output: ofPlan((plan) => plan.toString()),
    editsAsCode: async (file) => (await loadEdits()).planAsCode(snapshot, await currentPlan(), file),
    forms: async (...args) => (await loadEdits()).describeForms(snapshot, await currentPlan(), ...args),

    safeFixes: safeFixes.bind(null, snapshot),

    step: describeStep.bind(null, snapshot),
    stepNumberAt: stepNumberAt.bind(null, snapshot),
    browserStep: browserStep.bind(null, snapshot),
    browserStepNumberAt: browserStepNumberAt.bind(null, snapshot),
    stepOfDifference: stepOfDifference.bind(null, snapshot),
    characterStep: characterStep.bind(null, snapshot),
    probe: probe.bind(null, snapshot),
    dialectDifferences: dialectDifferences.bind(null, snapshot),

    endTagName: endTagName.bind(null, snapshot),
    commentsAt: commentsAt.bind(null, snapshot),
    holdsMarkup,

    counts: (path) => ({ path, counts: countsOf(snapshot) }),
    checkFiles: (files) => Promise.all(files.map(checkAlone)),
    projectCounts: () => (project ? countsOfProject(snapshot.service ?? project.with(null)) : new Map()),
    placeInProject: placeInProject.bind(null, snapshot),
    pageOutline: pageOutline.bind(null, snapshot),
    compareWithDisk: async (...args) => (await loadDisk()).compareWithDisk(snapshot, ...args),
    decodeAgain: async (...args) => (await loadDisk()).decodeAgain(snapshot, ...args),
    readBack: async (...args) => (await loadDisk()).readBack(snapshot, ...args),
    openFile,
    embedded: async (mail) => (await import('../mail/embedded.ts')).embeddedIn(mail),
    async save(what, origin, encoding) {
      const text = what === 'source' ? snapshot.text : (await currentPlan()).toString();
      return (await loadDisk()).saveText(text, origin, encoding, snapshot.source.options);
    },
    savePatch: ofPlan(async (plan, path: string, origin: Origin | null, encoding: string | null) =>
      (await import('./files/save-patch.ts')).savePatch(snapshot, plan.toString(), path, origin, encoding),
    ),
  };
}
