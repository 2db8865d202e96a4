import type { ReactElement } from 'react';
import { MAX_BROWSER_LENGTH, TOO_LONG_FOR_BROWSER } from '../../protocol/browser.ts';
import { Segmented } from '../../widgets/fields.tsx';
import { Split } from '../../widgets/Split.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { useWholePage, WholePageChoice } from '../../widgets/WholePage.tsx';
import { PAGE_WIDTHS, prefer, usePreferences } from '../../workspace/preferences.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useApp } from '../../workspace/store.ts';
import { Pages } from '../page/Pages.tsx';
import { useDrawing } from '../page/use-drawing.ts';
import { useProblems } from '../problems/problem-state.ts';
import { useHarm } from '../problems/use-harm.ts';
import { BRANCH_NOTE } from './BranchNote.tsx';
import { ChosenProblem } from './ChosenProblem.tsx';
import { Differences } from './Differences.tsx';

const WIDTH_NAMES = { fit: 'Fit', phone: 'Phone', tablet: 'Tablet', desktop: 'Desktop' };
const NO_ROWS = { begin: 0, end: 0 };

function DrawnPages(): ReactElement {
  const page = useWholePage();
  const query = useDrawing(page, true);
  const width = usePreferences((preferences) => PAGE_WIDTHS[preferences.pageWidth]);
  const { filter, chosen } = useProblems();
  const selection = useApp((state) => state.selection);
  const selectionNumber = useApp((state) => state.selectionNumber);
  const problems = useQuery('problems', [filter, NO_ROWS, selection, chosen]);
  const problem = problems.value?.current;
  const harm = useHarm(problem, problems.isStale);
  const drawing = query.value;
  const isProblemSelected = problem?.begin === selection.begin && problem.end === selection.end;
  return (
    <div className="pane">
      {problem && <ChosenProblem problem={problem} total={problems.value!.total} damage={harm?.damage} />}
      {drawing ? (
        <Pages
          drawing={drawing}
          page={page}
          width={width}
          misplaced={harm?.revision === drawing.revision ? harm.damage?.misplaced : undefined}
          damageKey={isProblemSelected ? `damage ${selectionNumber}` : null}
        />
      ) : (
        <Waiting query={query} />
      )}
    </div>
  );
}

export default function BrowserPanel(): ReactElement {
  const isTooLong = useApp((state) => state.doc.length > MAX_BROWSER_LENGTH);
  const ignoresSome = useApp((state) => state.ignored.length > 0);
  const hasCode = useApp((state) => state.parse?.analysis.hasCode);
  const pageWidth = usePreferences((preferences) => preferences.pageWidth);
  if (isTooLong) return <Empty title="The comparison was stopped">{TOO_LONG_FOR_BROWSER}</Empty>;
  return (
    <>
      <div className="bar">
        <Segmented
          label="Width of the page"
          value={pageWidth}
          options={WIDTH_NAMES}
          onChange={(chosen) => prefer({ pageWidth: chosen })}
        />
        <span className="hint">
          {hasCode ? BRANCH_NOTE : 'No script runs and nothing is requested.'}
          {ignoresSome && ' The ignored ranges are left out.'}
        </span>
      </div>
      <WholePageChoice />
      <div className="browser-panes">
        <Split direction="column" share={76} label="Resize the page">
          <DrawnPages />
          <div className="pane">
            <Differences />
          </div>
        </Split>
      </div>
    </>
  );
}
