import { openSearchPanel } from '@codemirror/search';
import type { ReactElement } from 'react';
import { layOutDocument } from '../../actions/formatting.ts';
import { onDisk } from '../../actions/on-disk.ts';
import { redoLast, reveal, undoLast } from '../../editor/commands.ts';
import { view } from '../../editor/view.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { isUnsaved } from '../../workspace/schema.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';
import { DocumentNotes } from './DocumentNotes.tsx';
import { ProjectNotes } from './ProjectNotes.tsx';

export function mountEditor(holder: HTMLDivElement): () => void {
  holder.append(view.dom);
  reveal(app().step?.begin ?? app().selection.begin);
  return () => {
    if (view.dom.parentNode === holder) view.dom.remove();
  };
}

export function SourcePane(): ReactElement {
  const name = useApp((state) => state.name);
  const differs = useApp(({ identity }) => isUnsaved(identity) && !identity.sample);
  const hasSaved = useApp(({ origin, savedDoc }) => origin !== null && savedDoc !== null);
  const wrapsLongLine = useApp((state) => state.wrapsLongLine);
  const isOnOneLine = useApp(({ parse }) => parse?.analysis.isOnOneLine);
  const { wrapsLines, showsInvisibles } = usePreferences();
  const isWrapped = wrapsLines || wrapsLongLine;
  function toggleWrapping(): void {
    setApp({ wrapsLongLine: false });
    prefer({ wrapsLines: !isWrapped });
  }
  return (
    <div className="pane source">
      <div className="bar pane-head">
        <h2 title={name}>{name}</h2>
        {differs && <span className="badge">unsaved</span>}
        {differs && hasSaved && (
          <Button
            title="Go back to the text of the file. Undo brings yours back."
            run={async () => (await onDisk()).revert()}
          >
            Revert
          </Button>
        )}
        {isOnOneLine && (
          <Button title="This page is on one line. See it indented, as an edit." run={() => layOutDocument('format')}>
            Format…
          </Button>
        )}
        <IconButton icon="undo" label="Step back" title="Undo (Ctrl+Z)" repeats run={undoLast} />
        <IconButton icon="redo" label="Step forward" title="Redo (Ctrl+Shift+Z)" repeats run={redoLast} />
        <IconButton icon="search" label="Search and replace" run={() => openSearchPanel(view)} />
        <IconButton icon="wrap" label="Wrap lines" aria-pressed={isWrapped} run={toggleWrapping} />
        <IconButton
          icon="pilcrow"
          label="Show invisible characters"
          aria-pressed={showsInvisibles}
          run={() => prefer({ showsInvisibles: !showsInvisibles })}
        />
      </div>
      <DocumentNotes />
      <ProjectNotes />
      <div ref={mountEditor} className="editor" />
    </div>
  );
}
