import { memo, useState, type ReactElement } from 'react';
import type { Fix, Severity } from '../../../core/index.ts';
import { offerUndo } from '../../actions/edits.ts';
import { changeText, select } from '../../editor/commands.ts';
import type { ProblemList, ProblemRow, SafeFixes } from '../../protocol/problems.ts';
import { Button, CopyButton } from '../../widgets/buttons.tsx';
import { Check, Select } from '../../widgets/fields.tsx';
import { PagedList } from '../../widgets/PagedList.tsx';
import { RowColumn } from '../../widgets/ranges.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW } from '../../widgets/use-rows.ts';
import { formatCount, plural } from '../../wording.ts';
import { attempt, inform } from '../../workspace/notices.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { app, useApp } from '../../workspace/store.ts';
import { setFilter, useProblems } from './problem-state.ts';
import { ProblemCard } from './ProblemCard.tsx';
import { SafeFixesView, whyNoSafeFixes } from './SafeFixesView.tsx';
import { onDisk } from '../../actions/on-disk.ts';
import { openPath } from '../../actions/places.ts';
import { useDisk } from '../../workspace/disk.ts';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];
const NOUNS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };
const TWO_LINES = 46;

/** A fix for another file opens that, and is made only if it still fits there. */
async function applyElsewhere(fix: Fix, file: string): Promise<void> {
  const checked = useDisk.getState().project?.records.get(file);
  await (await onDisk()).checkAgain();
  if (useDisk.getState().project?.records.get(file) !== checked)
    throw new Error(`${file} has changed, so look at the fix again.`);
  if (await openPath(file)) apply({ ...fix, edits: fix.edits.map(({ begin, end, text }) => ({ begin, end, text })) });
}

function apply({ edits, title }: Fix): void {
  const [{ begin, text, file }] = edits;
  if (file) return void attempt(() => applyElsewhere({ edits, title }, file));
  changeText(edits);
  select({ begin, end: begin + text.length });
  offerUndo(`Applied the fix: ${title}`);
}

const Filters = memo(({ list: { severityCounts, codeCounts } }: { list: ProblemList }): ReactElement => {
  const { hidden, code } = useProblems((state) => state.filter);
  const codes = Object.fromEntries(codeCounts.map(([name, count]) => [name, `${name} (${formatCount(count)})`]));
  return (
    <div className="bar">
      {SEVERITIES.map((severity) => (
        <Check
          key={severity}
          checked={!hidden.includes(severity)}
          onChange={(isShown) =>
            setFilter({ hidden: isShown ? hidden.filter((other) => other !== severity) : [...hidden, severity] })
          }
        >
          {plural(severityCounts[severity], NOUNS[severity])}
        </Check>
      ))}
      <span className="code-filter">
        <Select
          label="Filter by code"
          value={code}
          options={{ '': 'All codes', ...(code && { [code]: `${code} (0)` }), ...codes }}
          onChange={(chosen) => setFilter({ code: chosen })}
        />
      </span>
    </div>
  );
});

const ProblemLine = memo((row: ProblemRow): ReactElement => (
  <>
    <span className={`severity severity-${row.severity}`} role="img" aria-label={NOUNS[row.severity]} />
    <span className="two-lines">{row.message}</span>
    {row.certainty !== 'sure' && <span className="badge">{row.certainty}</span>}
    <RowColumn place={row} />
  </>
));

export function ProblemsPanel(): ReactElement {
  const { filter, chosen } = useProblems();
  const selection = useApp((state) => state.selection);
  const isBlank = useApp((state) => state.doc.length === 0);
  const [window, setWindow] = useState(FIRST_WINDOW);
  const query = useQuery('problems', [filter, window, selection, chosen]);
  const list = query.value;
  const [offer, setOffer] = useState<{ fixes: SafeFixes; revision: number } | null>(null);
  // The offer ends with the text that it is about.
  const isOffered = useApp((state) => state.revision === offer?.revision);

  async function offerSafeFixes(): Promise<void> {
    const fixes = await requestCurrent('safeFixes');
    if (fixes.count > 0) setOffer({ fixes, revision: app().revision });
    else inform(whyNoSafeFixes(fixes));
  }

  if (isOffered) return <SafeFixesView fixes={offer!.fixes} onClose={() => setOffer(null)} />;
  if (!list) return <Waiting query={query} />;
  if (list.codeCounts.length === 0) {
    return (
      <Empty title="No problems">
        {isBlank
          ? 'Open or paste a page, and its mistakes are listed here.'
          : 'The markup has no mistakes that Tagscope knows of.'}
      </Empty>
    );
  }
  const { current } = list;
  const applyFix = current?.fix && !query.isStale ? () => apply(current.fix!) : null;
  return (
    <>
      <Filters list={list} />
      {list.total === 0 ? (
        <Empty title="The filters hide every problem" />
      ) : (
        <PagedList
          label="List of problems"
          page={list}
          onWindow={setWindow}
          rowHeight={TWO_LINES}
          current={query.isStale ? Math.min(chosen, list.total - 1) : current!.index}
          rangeOf={(row) => row}
          onChoose={(row, index) => {
            useProblems.setState({ chosen: index });
            select(row);
          }}
          keys={applyFix ? { Enter: applyFix } : undefined}
        >
          {(row) => <ProblemLine {...row} />}
        </PagedList>
      )}
      {current && <ProblemCard problem={current} apply={query.isStale ? null : apply} />}
      <div className="bar bar-foot">
        <Button
          disabled={!list.hasFixes}
          title="Preview every sure fix that leaves the browser’s tree as it is"
          run={offerSafeFixes}
        >
          Fix all safe
        </Button>
        <CopyButton text={() => requestCurrent('problemsAsText', filter, app().name)}>Copy list</CopyButton>
        <span className="spacer" />
        <span className="hint">
          <kbd>F8</kbd> goes to the next
        </span>
      </div>
    </>
  );
}
