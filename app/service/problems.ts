import type { Diagnostic, Range, TextEdit } from '../../core/index.ts';
import type {
  Explanation,
  Preview,
  ProblemDetail,
  ProblemFilter,
  ProblemList,
  ProblemMarks,
  ProblemRow,
} from '../protocol/problems.ts';
import { CODE_HELP } from './code-help.ts';
import { buildDiff } from './diff.ts';
import { excerptOf, pageOf, placeOf } from './places.ts';
import type { Snapshot } from './snapshot.ts';

const MAX_PREVIEW_ROWS = 40;

function filtered(snapshot: Snapshot, { hidden, code }: ProblemFilter): Diagnostic[] {
  return snapshot.diagnostics.filter((item) => !hidden.includes(item.severity) && (!code || item.code === code));
}

function rowOf({ source }: Snapshot, diagnostic: Diagnostic): ProblemRow {
  const { code, severity, certainty, message } = diagnostic;
  return { ...placeOf(source, diagnostic), code, severity, certainty, message };
}

export function previewOfEdits({ source }: Snapshot, edits: readonly TextEdit[], maxRows: number): Preview {
  const { rows } = buildDiff(source, edits, { context: 1 });
  const inner = rows.filter((row, at) => row.kind !== 'fold' || (at > 0 && at < rows.length - 1));
  return pageOf(inner, { begin: 0, end: maxRows }, (row) => row);
}

/** The document itself, or another file of its project. */
const fileOf = (snapshot: Snapshot, file: string | undefined): Snapshot =>
  file ? snapshot.service!.snapshotOf(file) : snapshot;

function explanationOf(snapshot: Snapshot, diagnostic: Diagnostic): Explanation {
  const { fix } = diagnostic;
  const changed = fileOf(snapshot, fix?.edits[0].file);
  return { ...rowOf(snapshot, diagnostic), fix, preview: previewOfEdits(changed, fix?.edits ?? [], MAX_PREVIEW_ROWS) };
}

function detailOf(snapshot: Snapshot, diagnostic: Diagnostic, index: number): ProblemDetail {
  const { code, evidence = [], related, alternatives } = diagnostic;
  return {
    ...explanationOf(snapshot, diagnostic),
    index,
    evidence,
    help: CODE_HELP.get(code)!,
    related: related.map((at) => {
      const { source } = fileOf(snapshot, at.file);
      return { ...at, ...placeOf(source, at), excerpt: excerptOf(source, at, 40) };
    }),
    alternatives: alternatives.map((alternative) => explanationOf(snapshot, alternative)),
  };
}

const isAt = (item: Range | undefined, { begin, end }: Range): boolean => item?.begin === begin && item.end === end;

/** Several problems can share a range, so the one that was chosen is known by its index. */
export function listProblems(
  snapshot: Snapshot,
  filter: ProblemFilter,
  window: Range,
  selection: Range,
  chosen: number,
): ProblemList {
  const severityCounts = { error: 0, warning: 0, info: 0 };
  const codeCounts = new Map<string, number>();
  for (const { severity, code } of snapshot.diagnostics) {
    severityCounts[severity]++;
    codeCounts.set(code, (codeCounts.get(code) ?? 0) + 1);
  }
  const shown = filtered(snapshot, filter);
  let index = Math.min(chosen, shown.length - 1);
  const holdsCaret = ({ begin, end }: Range): boolean => begin <= selection.begin && selection.begin < end;
  const places =
    index < 0 ? [] : [shown[index], ...shown[index].related.filter(({ file }) => !file), ...shown[index].alternatives];
  if (!places.some((at) => isAt(at, selection))) {
    const atCaret = shown.findLastIndex(holdsCaret);
    if (atCaret >= 0) index = atCaret;
  }
  return {
    ...pageOf(shown, window, (diagnostic) => rowOf(snapshot, diagnostic)),
    severityCounts,
    codeCounts: [...codeCounts].sort(([a], [b]) => a.localeCompare(b)),
    hasFixes: snapshot.diagnostics.some(({ fix }) => fix),
    current: index < 0 ? null : detailOf(snapshot, shown[index], index),
  };
}

/** The problem after or before the selection, going round at the ends. */
export function neighbourProblem(
  snapshot: Snapshot,
  filter: ProblemFilter,
  selection: Range,
  chosen: number,
  direction: 1 | -1,
): (Range & { index: number; wentRound: boolean }) | null {
  const shown = filtered(snapshot, filter);
  if (shown.length === 0) return null;
  const following = shown.findIndex(({ begin }) => begin >= selection.begin);
  const fromSelection = (following < 0 ? shown.length : following) - (direction < 0 ? 1 : 0);
  const wanted = isAt(shown[chosen], selection) ? chosen + direction : fromSelection;
  const index = (wanted + shown.length) % shown.length;
  return { index, wentRound: index !== wanted, begin: shown[index].begin, end: shown[index].end };
}

export function problemsAsText(snapshot: Snapshot, filter: ProblemFilter, name: string): string {
  const lines = filtered(snapshot, filter).map((diagnostic) => {
    const { row, column, message } = rowOf(snapshot, diagnostic);
    return `${name}:${row}:${column}: ${message}\n`;
  });
  return lines.join('');
}

export function problemMarks({ diagnostics, text }: Snapshot, visible: readonly Range[]): ProblemMarks {
  const marks = diagnostics
    .filter(({ begin, end }) => visible.some((range) => begin <= range.end && range.begin <= end))
    // An empty range could not be underlined, so it takes in the next character.
    .map(({ begin, end, severity, message }) => ({
      begin,
      end: Math.min(Math.max(end, begin + 1), text.length),
      severity,
      message,
    }));
  return { marks, total: diagnostics.length };
}
