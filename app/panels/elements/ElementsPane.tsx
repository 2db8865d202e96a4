import type { ReactElement } from 'react';
import { IconButton } from '../../widgets/buttons.tsx';
import { Check, Select } from '../../widgets/fields.tsx';
import { Boundary, Empty, Waiting } from '../../widgets/states.tsx';
import { VIEW_NAMES } from '../../wording.ts';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { setApp, useApp } from '../../workspace/store.ts';
import { BranchNote } from '../browser/BranchNote.tsx';
import { Breadcrumb } from './Breadcrumb.tsx';
import { setAllOpen } from './expansion.ts';
import { Tree } from './Tree.tsx';
import { useWholePage, WholePageChoice } from '../../widgets/WholePage.tsx';
import { PageTree } from './PageTree.tsx';

function Content(): ReactElement {
  const outlined = useApp((state) => state.outlined);
  const failure = useApp((state) => state.outlineFailure);
  if (failure) return <Empty title="The browser’s tree was not built">{failure}</Empty>;
  if (!outlined) return <Waiting />;
  if (outlined.doc.length === 0)
    return <Empty title="The document is empty">Type or paste HTML, drop a file, or choose a sample.</Empty>;
  if (outlined.outline.count === 0) {
    return (
      <Empty title="No elements">
        An element starts with a tag such as <code>&lt;p&gt;</code>. Switch on “All nodes” to see the text.
      </Empty>
    );
  }
  return (
    <>
      <Tree outlined={outlined} />
      <Breadcrumb outlined={outlined} />
    </>
  );
}

export function ElementsPane(): ReactElement {
  const showsAllNodes = usePreferences((preferences) => preferences.showsAllNodes);
  const documentNumber = useApp((state) => state.documentNumber);
  const view = useApp((state) => state.view);
  const mode = useApp((state) => state.outlined?.outline.inBrowser?.mode);
  const alternative = useApp((state) => state.alternative);
  const page = useWholePage();
  return (
    <div className="pane elements">
      <div className="bar pane-head">
        <h2>Elements</h2>
        <Select
          label="View"
          value={view}
          options={VIEW_NAMES}
          onChange={(chosen) => setApp({ view: chosen, alternative: null })}
        />
        <Check
          title="Also show text, comments and code"
          checked={showsAllNodes || view === 'browser'}
          disabled={view === 'browser'}
          onChange={(isOn) => prefer({ showsAllNodes: isOn })}
        >
          All nodes
        </Check>
        <IconButton icon="expand" label="Expand all" disabled={page !== null} run={() => setAllOpen(true)} />
        <IconButton icon="collapse" label="Collapse all" disabled={page !== null} run={() => setAllOpen(false)} />
      </div>
      <WholePageChoice />
      {view === 'browser' && <BranchNote />}
      {mode && page === null && <p className="pane-note">The document is in {mode} mode.</p>}
      {alternative && page === null && (
        <div className="pane-note">
          <span>With an alternative: {alternative.title}</span>
          <IconButton icon="close" label="Back to the likeliest repair" run={() => setApp({ alternative: null })} />
        </div>
      )}
      <Boundary key={documentNumber}>{page === null ? <Content /> : <PageTree page={page} />}</Boundary>
    </div>
  );
}
