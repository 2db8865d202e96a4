import { useState, type ReactElement, type ReactNode } from 'react';
import type { ProbeResult } from '../../protocol/steps.ts';
import { MESSAGE_HEIGHT, MessageList } from '../../widgets/MessageList.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW } from '../../widgets/use-rows.ts';
import { plural } from '../../wording.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useApp } from '../../workspace/store.ts';

/** Its content asks the worker nothing until it is opened. */
export function Aside({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}

function AnswerCell({ answer }: { answer: ProbeResult }): ReactElement {
  return (
    <td>
      {answer ? (
        <RangeLink range={answer}>
          <code>{answer.excerpt}</code>
        </RangeLink>
      ) : (
        <code>null</code>
      )}
    </td>
  );
}

export function Probe(): ReactElement {
  const caret = useApp((state) => state.selection.begin);
  const dialect = useApp((state) => state.reading.dialect);
  const query = useQuery('probe', [caret]);
  if (!query.value) return <Waiting query={query} />;
  return (
    <>
      <table className="probe">
        <thead>
          <tr>
            <th>At position {caret}</th>
            <th>On demand</th>
            <th>After a full parse</th>
          </tr>
        </thead>
        <tbody>
          {query.value.map(({ call, onDemand, afterFullParse }, at) => (
            <tr key={at}>
              <th scope="row">
                <code>{call}</code>{' '}
                {onDemand?.begin !== afterFullParse?.begin && <span className="badge badge-overlap">differs</span>}
              </th>
              <AnswerCell answer={onDemand} />
              <AnswerCell answer={afterFullParse} />
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">
        {dialect === 'html5'
          ? 'The html5 dialect always parses in full, so the two agree. In the jericho dialect they can differ.'
          : 'On demand, only the text near the caret is read, so a tag inside a script or an attribute value can be taken for a real one.'}
      </p>
    </>
  );
}

export function DialectDifferences(): ReactElement {
  const [window, setWindow] = useState(FIRST_WINDOW);
  const query = useQuery('dialectDifferences', [window]);
  const page = query.value;
  if (!page) return <Waiting query={query} />;
  if (page.total === 0) return <p className="hint">Both dialects read this document alike.</p>;
  return (
    <>
      <p className="hint">{plural(page.total, 'place')}</p>
      <div className="boxed-list" style={{ height: Math.min(page.total, 4) * MESSAGE_HEIGHT + 2 }}>
        <MessageList label="Places read differently" page={page} onWindow={setWindow} />
      </div>
    </>
  );
}
