import { openSearchPanel } from '@codemirror/search';
import type { ReactElement } from 'react';
import { redoLast, reveal, undoLast } from '../../editor/commands.ts';
import { view } from '../../editor/view.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { app, useApp } from '../../workspace/store.ts';

function mountEditor(holder: HTMLDivElement): () => void {
  holder.append(view.dom);
  reveal(app().step?.begin ?? app().selection.begin);
  return () => {
    if (view.dom.parentNode === holder) view.dom.remove();
  };
}

export function SourcePane(): ReactElement {
  const name = useApp((state) => state.name);
  const { wrapsLines, showsInvisibles } = usePreferences();
  return (
    <div className="pane source">
      <div className="bar pane-head">
        <h2 title={name}>{name}</h2>
        <IconButton icon="undo" label="Step back" title="Undo (Ctrl+Z)" run={undoLast} />
        <IconButton icon="redo" label="Step forward" title="Redo (Ctrl+Shift+Z)" run={redoLast} />
        <IconButton icon="search" label="Search and replace" run={() => openSearchPanel(view)} />
        <IconButton
          icon="wrap"
          label="Wrap lines"
          aria-pressed={wrapsLines}
          run={() => prefer({ wrapsLines: !wrapsLines })}
        />
        <IconButton
          icon="pilcrow"
          label="Show invisible characters"
          aria-pressed={showsInvisibles}
          run={() => prefer({ showsInvisibles: !showsInvisibles })}
        />
      </div>
      <div ref={mountEditor} className="editor" />
    </div>
  );
}
