import { useState, type ReactElement } from 'react';
import { Check } from '../../widgets/fields.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useApp } from '../../workspace/store.ts';
import { Comparison } from './Comparison.tsx';

const MAX_LENGTH = 5_000_000;

function Preview(): ReactElement {
  const query = useQuery('preview', []);
  if (query.value === null) return <Waiting query={query} />;
  // An empty sandbox grants nothing: no scripts, forms, pop-ups or origin.
  return (
    <iframe
      className="preview"
      title="The page, with nothing run or loaded"
      sandbox=""
      referrerPolicy="no-referrer"
      srcDoc={query.value}
    />
  );
}

export default function BrowserPanel(): ReactElement {
  const isTooLong = useApp((state) => state.doc.length > MAX_LENGTH);
  const ignoresSome = useApp((state) => state.ignored.length > 0);
  const [showsPage, setShowsPage] = useState(false);
  if (isTooLong)
    return (
      <Empty title="The comparison was stopped">
        The document is over 5 MB, which is too large to compare with a browser’s tree.
      </Empty>
    );
  return (
    <>
      <div className="bar">
        <Check checked={showsPage} onChange={setShowsPage}>
          Show the page
        </Check>
        <span className="hint">
          No script runs and nothing is loaded.{ignoresSome && ' The ignored ranges are left out of both trees.'}
        </span>
      </div>
      {showsPage ? <Preview /> : <Comparison />}
    </>
  );
}
