import type { ChangeEvent, MouseEvent, ReactElement } from 'react';
import { openFile } from '../actions/documents.ts';
import { onDisk } from '../actions/on-disk.ts';
import { pick } from '../actions/pickers.ts';
import { Icon } from '../widgets/Icon.tsx';
import { attempt } from '../workspace/notices.ts';

function onChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = [...target.files!];
  // So that choosing the same file again, after it has changed, opens it again.
  target.value = '';
  if (files.length === 1) void attempt(() => openFile(files[0], files[0].name));
  else if (files.length > 1) void attempt(async () => (await onDisk()).openDropped(files.map((file) => ({ file }))));
}

/** Only a file from the browser's newer picker can be followed and saved in place. */
function onClick(event: MouseEvent<HTMLInputElement>): void {
  if (!window.showOpenFilePicker) return;
  event.preventDefault();
  const input = event.currentTarget;
  void attempt(async () => {
    const handles = await pick(() => window.showOpenFilePicker!({ multiple: true }));
    if (handles === 'unavailable') input.showPicker();
    else if (handles !== 'cancelled') await (await onDisk()).openHandles(handles);
  });
}

export function OpenFile(): ReactElement {
  return (
    <label className="button file-button">
      <Icon name="open" />
      <span className="wide-only">Open file</span>
      <input id="open-file" type="file" multiple aria-label="Open file" onClick={onClick} onChange={onChosen} />
    </label>
  );
}
