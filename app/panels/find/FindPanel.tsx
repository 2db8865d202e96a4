import { useEffect, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ACTION_LABELS, ACTION_TYPES, needsElement, newAction, startEdit } from '../../actions/edits.ts';
import { select } from '../../editor/commands.ts';
import type { ResultRow } from '../../protocol/find.ts';
import { CopyButton } from '../../widgets/buttons.tsx';
import { Icon } from '../../widgets/Icon.tsx';
import { Menu } from '../../widgets/Menu.tsx';
import { PagedList } from '../../widgets/PagedList.tsx';
import { RowColumn } from '../../widgets/ranges.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW } from '../../widgets/use-rows.ts';
import { clip, plural } from '../../wording.ts';
import { markAt } from '../../workspace/nodes.ts';
import { attempt } from '../../workspace/notices.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { selectedElement, taglessAt } from '../../workspace/selected-node.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';
import { selectNode } from '../elements/selection.ts';
import { SearchForm } from './SearchForm.tsx';

/** An element without a start tag may have the range of another, so it is chosen by its row. */
function choose(row: ResultRow): void {
  const { tagless, begin } = row;
  const { outlined } = app();
  const node = tagless && outlined ? taglessAt(outlined.outline, begin, tagless.name)[tagless.nth] : undefined;
  if (node === undefined) select(row);
  else selectNode(node);
}

export default function FindPanel(): ReactElement {
  const search = useApp((state) => state.search);
  const caret = useApp((state) => state.selection.begin);
  const [window, setWindow] = useState(FIRST_WINDOW);
  const view = useApp((state) => state.view);
  const assumed = useApp((state) => state.alternative?.edits);
  const query = useQuery('find', [search, window, view, assumed ?? []]);
  const tagless = useApp(
    useShallow((state) => {
      const element = selectedElement(state);
      return element?.begin === caret ? element.tagless : undefined;
    }),
  );
  const { value: results, isStale } = query;
  const marks = results?.marks ?? null;
  useEffect(() => {
    if (!isStale) setApp({ found: marks });
  }, [marks, isStale]);
  useEffect(() => () => setApp({ found: null }), []);

  const tooSlow = 'This search ran too long and was cancelled. Nested repeats such as (a+)+ are the usual cause.';
  const problem = query.isTooSlow ? tooSlow : (query.error ?? results?.problem ?? null);

  function body(): ReactElement {
    if (problem) return <Empty title="No results" />;
    if (!results) return <Waiting />;
    const { total, call, areElements } = results;
    const isBlank = !call && search.text.trim() === '';
    const edits = ACTION_TYPES.filter((type) => areElements || !needsElement(type)).map((type) => ({
      label: ACTION_LABELS[type],
      run: () => void attempt(() => startEdit({ kind: 'search', search, view }, newAction(type))),
    }));
    return (
      <>
        {total === 0 ? (
          <Empty title={isBlank ? 'Find elements, links and more' : 'No results'}>
            {isBlank && 'Type a search, or choose a preset. All its results can then be edited at once.'}
          </Empty>
        ) : (
          <>
            <div className="bar">
              <strong aria-live="polite">{plural(total, 'result')}</strong>
              <span className="spacer" />
              <Menu
                label="Edit all results"
                face={
                  <>
                    <Icon name="edit" /> Edit all results
                  </>
                }
                items={edits}
              />
            </div>
            <PagedList
              label="Results"
              page={results}
              onWindow={setWindow}
              current={markAt(results.marks, caret, tagless)}
              rangeOf={(row) => row}
              onChoose={choose}
            >
              {(row) => (
                <>
                  {row.holder && <span className="badge">{clip(row.holder, 20)}</span>}{' '}
                  <code className="clipped">{row.excerpt || '(empty)'}</code> <RowColumn place={row} />
                </>
              )}
            </PagedList>
          </>
        )}
        {call && (
          <div className="bar bar-foot">
            <code className="call">{clip(call, 200)}</code>
            <CopyButton text={() => call}>Copy call</CopyButton>
          </div>
        )}
      </>
    );
  }

  return (
    <>
      <SearchForm problem={problem} />
      {body()}
    </>
  );
}
