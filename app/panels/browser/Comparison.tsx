import { useState, type ReactElement } from 'react';
import { select } from '../../editor/commands.ts';
import { MessageList } from '../../widgets/MessageList.tsx';
import { PagedList } from '../../widgets/PagedList.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW, indenter } from '../../widgets/use-rows.ts';
import { plural } from '../../wording.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { app, useApp, type AppState } from '../../workspace/store.ts';
import { Tree } from '../elements/Tree.tsx';

/** A row that was chosen stays current while the selection does, even if it has no range of its own. */
function useChoice(): [index: number | null, choose: (index: number) => void] {
  const selection = useApp((state) => state.selection);
  const [choice, setChoice] = useState<{ index: number; selection: AppState['selection'] } | null>(null);
  return [
    choice?.selection === selection ? choice.index : null,
    (index) => setChoice({ index, selection: app().selection }),
  ];
}

export function Comparison(): ReactElement {
  const parse = useApp((state) => state.parse);
  const caret = useApp((state) => state.selection.begin);
  const doc = useApp((state) => state.doc);
  const [nodeWindow, setNodeWindow] = useState(FIRST_WINDOW);
  const [differenceWindow, setDifferenceWindow] = useState(FIRST_WINDOW);
  const [chosenNode, chooseNode] = useChoice();
  /** The text that took too long. It is not tried again for every move of the caret. */
  const [givenUpOn, giveUpOn] = useState<typeof doc | null>(null);
  const query = useQuery('compare', givenUpOn === doc ? null : [nodeWindow, differenceWindow, caret]);
  if (query.isTooSlow && !query.isStale && givenUpOn !== doc) giveUpOn(doc);

  if (givenUpOn === doc) {
    return (
      <Empty title="The comparison was stopped">
        Building a browser’s tree for this document took more than a few seconds.
      </Empty>
    );
  }
  if (!query.value || !parse) return <Waiting query={query} />;
  const { nodes, differences, selectedNode } = query.value;
  return (
    <>
      <div className="columns">
        <div>
          <h3>As written</h3>
          {parse.analysis.outline.count > 0 ? <Tree parse={parse} label="As written" /> : <Empty title="No elements" />}
        </div>
        <div>
          <h3>As a browser builds it</h3>
          <PagedList
            label="As a browser builds it"
            page={nodes}
            onWindow={setNodeWindow}
            current={chosenNode ?? selectedNode}
            rangeOf={(node) => node.range}
            onChoose={({ range }, index) => {
              if (range) select(range);
              chooseNode(index);
            }}
          >
            {({ name, label, depth, difference }, inView) => (
              <>
                <span className="indent" style={indenter(inView.map((node) => node.depth))(depth)} />
                <span className="node">
                  <span className={name === '#text' ? 'node-kind' : 'node-name'}>{name}</span>
                  {name === '#text' ? ` ${label}` : label}
                </span>{' '}
                {difference && (
                  <span className={difference === 'implied' ? 'badge' : 'badge badge-overlap'}>
                    {difference.replace('-', ' ')}
                  </span>
                )}
              </>
            )}
          </PagedList>
        </div>
      </div>
      <div className="differences">
        <h3>{plural(differences.total, 'difference')}</h3>
        {differences.total === 0 ? (
          <Empty title="A browser builds the tree as it is written" />
        ) : (
          <MessageList label="Differences" page={differences} onWindow={setDifferenceWindow} />
        )}
      </div>
    </>
  );
}
