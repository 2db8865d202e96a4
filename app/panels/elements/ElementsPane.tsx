import type { ReactElement } from 'react';
import { IconButton } from '../../widgets/buttons.tsx';
import { Check } from '../../widgets/fields.tsx';
import { Boundary, Empty, Waiting } from '../../widgets/states.tsx';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { useApp } from '../../workspace/store.ts';
import { Breadcrumb } from './Breadcrumb.tsx';
import { setAllOpen } from './expansion.ts';
import { Tree } from './Tree.tsx';

function Content(): ReactElement {
  const parse = useApp((state) => state.parse);
  if (!parse) return <Waiting />;
  if (parse.doc.length === 0)
    return <Empty title="The document is empty">Type or paste HTML, drop a file, or choose a sample.</Empty>;
  if (parse.analysis.outline.count === 0) {
    return (
      <Empty title="No elements">
        An element starts with a tag such as <code>&lt;p&gt;</code>. Switch on “All nodes” to see the text.
      </Empty>
    );
  }
  return (
    <>
      <Tree parse={parse} label="Elements" />
      <Breadcrumb parse={parse} />
    </>
  );
}

export function ElementsPane(): ReactElement {
  const showsAllNodes = usePreferences((preferences) => preferences.showsAllNodes);
  const documentNumber = useApp((state) => state.documentNumber);
  return (
    <div className="pane elements">
      <div className="bar pane-head">
        <h2>Elements</h2>
        <Check
          title="Also show text, comments and server tags"
          checked={showsAllNodes}
          onChange={(isOn) => prefer({ showsAllNodes: isOn })}
        >
          All nodes
        </Check>
        <IconButton icon="expand" label="Expand all" run={() => setAllOpen(true)} />
        <IconButton icon="collapse" label="Collapse all" run={() => setAllOpen(false)} />
      </div>
      <Boundary key={documentNumber}>
        <Content />
      </Boundary>
    </div>
  );
}
