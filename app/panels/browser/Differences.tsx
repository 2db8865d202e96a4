import { useState, type ReactElement } from 'react';
import { showBrowserStep } from '../../actions/teaching.ts';
import { Button } from '../../widgets/buttons.tsx';
import { MessageList } from '../../widgets/MessageList.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW } from '../../widgets/use-rows.ts';
import { plural } from '../../wording.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useIsSettled } from '../../workspace/requests/use-settled.ts';
import { setApp, useApp } from '../../workspace/store.ts';
import { useWholePage } from '../../widgets/WholePage.tsx';

const SHOW_STEP = {
  label: 'Show the step',
  run: async (index: number): Promise<void> =>
    showBrowserStep({ index: await requestCurrent('stepOfDifference', index) }),
};

export function Differences(): ReactElement {
  const isInTree = useApp((state) => state.view === 'browser');
  const [window, setWindow] = useState(FIRST_WINDOW);
  const page = useWholePage();
  const query = useQuery('differences', [window, page], !useIsSettled());
  if (query.isTooSlow) {
    return (
      <Empty title="The comparison was stopped">
        Building a browser’s tree for this document took more than a few seconds.
      </Empty>
    );
  }
  if (!query.value) return <Waiting query={query} />;
  return (
    <>
      <div className="bar differences">
        <h3>{plural(query.value.total, 'difference')} from the tree as written</h3>
        <Button
          disabled={isInTree}
          run={() => setApp({ view: 'browser', alternative: null, pane: 'Elements', isEnlarged: false })}
        >
          Show its tree
        </Button>
      </div>
      {query.value.total === 0 ? (
        <Empty title="A browser builds the tree as it is written" />
      ) : (
        <MessageList
          label="Differences"
          page={query.value}
          onWindow={setWindow}
          action={page === null ? SHOW_STEP : undefined}
        />
      )}
    </>
  );
}
