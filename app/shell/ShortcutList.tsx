import type { ReactElement } from 'react';

const SHORTCUTS: Readonly<Record<string, readonly (readonly [keys: string, does: string])[]>> = {
  Anywhere: [
    ['? or F1', 'Show this list (F1 while typing)'],
    ['Ctrl+O', 'Open a file'],
    ['Ctrl+S', 'Save'],
    ['Ctrl+V', 'Outside a field: open the clipboard as a new document'],
    ['Ctrl+Z or Ctrl+Shift+Z', 'Undo or redo typing, fixes and edits'],
    ['F8 or Shift+F8', 'Next or previous problem, through all files of a folder'],
    ['F6 or Shift+F6', 'Next or previous pane'],
    ['Alt+1…7', 'Show a tab of the workbench'],
    ['Alt+G', 'Go to a row and column, or a position'],
  ],
  Editor: [
    ['Ctrl+F', 'Search and replace'],
    ['Ctrl+/', 'Comment the lines out, or in again'],
    ['Ctrl+Enter', 'Open the file that an include names; or Ctrl+click it'],
    ['Ctrl+Shift+[ or Ctrl+Shift+]', 'Fold or unfold the element'],
  ],
  Tree: [
    ['↑ or ↓', 'Previous or next node; also Home, End, Page Up and Page Down'],
    ['← or →', 'Collapse or go to the parent; expand or go to the first child'],
    ['A…Z', 'Go to the next node whose name starts so'],
    ['Enter', 'Go to the editor'],
    ['F2', 'Choose an edit for the node'],
  ],
  Workbench: [
    ['Enter', 'Problems: apply the fix'],
    ['Space or Delete', 'Edits: switch the edit on or off, or delete it'],
    ['← or →', 'Steps: previous or next step'],
    ['Space', 'Steps, on the slider: play or pause'],
  ],
  'Presentation mode': [
    ['← or →', 'Previous or next step; also ↑, ↓, Page Up, Page Down, Home and End'],
    ['Esc', 'Leave it'],
  ],
};

export function ShortcutList(): ReactElement {
  return (
    <>
      <p className="hint">On a Mac, use ⌘ for Ctrl and ⌥ for Alt.</p>
      {Object.entries(SHORTCUTS).map(([where, entries]) => (
        <section key={where}>
          <h3>{where}</h3>
          <dl className="shortcuts">
            {entries.map(([keys, does]) => (
              <div key={does}>
                <dt>{keys.split(/( or )/).map((part, at) => (at % 2 === 1 ? part : <kbd key={part}>{part}</kbd>))}</dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </>
  );
}
