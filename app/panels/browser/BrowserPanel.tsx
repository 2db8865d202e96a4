import { useState, type ReactElement } from 'react';
import { MAX_BROWSER_LENGTH, TOO_LONG_FOR_BROWSER } from '../../protocol/browser.ts';
import { Check } from '../../widgets/fields.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useApp } from '../../workspace/store.ts';
import { BranchNote } from './BranchNote.tsx';
import { Differences } from './Differences.tsx';
import { useWholePage, WholePageChoice } from '../../widgets/WholePage.tsx';

function Preview(): ReactElement {
  const query = useQuery('preview', [useWholePage()]);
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
  const isTooLong = useApp((state) => state.doc.length > MAX_BROWSER_LENGTH);
  const ignoresSome = useApp((state) => state.ignored.length > 0);
  const [showsPage, setShowsPage] = useState(false);
  if (isTooLong) return <Empty title="The comparison was stopped">{TOO_LONG_FOR_BROWSER}</Empty>;
  return (
    <>
      <div className="bar">
        <Check checked={showsPage} onChange={setShowsPage}>
          Show the page
        </Check>
        <span className="hint">
          No script runs and nothing is loaded.{ignoresSome && ' The ignored ranges are left out.'}
        </span>
      </div>
      <WholePageChoice />
      <BranchNote />
      {showsPage ? <Preview /> : <Differences />}
    </>
  );
}
