import { RangeSet, type Extension } from '@codemirror/state';
import { gutter, GutterMarker, hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import type { Range } from '../../core/index.ts';
import type { ProblemMarks } from '../protocol/problems.ts';
import { SEVERITIES } from '../protocol/severities.ts';
import { request } from '../workspace/requests/request.ts';
import { problemsField, type Stale } from './fields.ts';
import { forEachVisible, throughChanges, viewportMarks, type Mark } from './viewport-marks.ts';

function forEachProblem(marks: Stale<ProblemMarks>, visibleNow: Range, markNow: Mark): void {
  throughChanges(marks, visibleNow, markNow, (problems, visible, mark) =>
    forEachVisible(problems, visible, (row) => {
      // An empty range could not be seen, so it takes in the next character.
      const end = Math.max(problems.end[row], problems.begin[row] + 1);
      mark(problems.begin[row], end, SEVERITIES[problems.severity[row]]);
    }),
  );
}

class SeverityMarker extends GutterMarker {
  constructor(private readonly severity: string) {
    super();
  }

  override toDOM(): Node {
    return Object.assign(document.createElement('span'), { className: `severity severity-${this.severity}` });
  }
}

const MARKERS = SEVERITIES.map((severity) => new SeverityMarker(severity));

function gutterMarkers({ state, viewport }: EditorView): RangeSet<GutterMarker> {
  const worstByLine = new Map<number, number>();
  forEachProblem(state.field(problemsField), { begin: viewport.from, end: viewport.to }, (begin, _end, severity) => {
    const { from } = state.doc.lineAt(begin);
    const rank = SEVERITIES.findIndex((known) => known === severity);
    worstByLine.set(from, Math.min(rank, worstByLine.get(from) ?? rank));
  });
  return RangeSet.of(
    [...worstByLine].map(([pos, rank]) => MARKERS[rank].range(pos)),
    true,
  );
}

async function tooltipAt(_view: EditorView, pos: number): Promise<Tooltip | null> {
  const problems = await request('problemsAt', () => [pos]).catch(() => []);
  if (problems.length === 0) return null;
  const dom = Object.assign(document.createElement('div'), { className: 'problem-tooltip' });
  for (const { message } of problems) dom.append(Object.assign(document.createElement('p'), { textContent: message }));
  return { pos, above: true, create: () => ({ dom }) };
}

export const problemMarks: Extension = [
  viewportMarks(
    (state, visible, mark) =>
      forEachProblem(state.field(problemsField), visible, (begin, end, severity) =>
        mark(begin, end, `underline-${severity}`),
      ),
    (state) => [state.field(problemsField)],
  ),
  gutter({ class: 'problem-gutter', markers: gutterMarkers }),
  hoverTooltip(tooltipAt, { hideOnChange: true }),
];
