import { plural } from '../../wording.ts';
import { addRoot, diskPathOf, rootOf } from '../../workspace/disk.ts';
import { inform, warn } from '../../workspace/notices.ts';
import { ask } from '../../workspace/question.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import type { DiskPath } from '../../workspace/schema.ts';
import { app, setApp } from '../../workspace/store.ts';
import { downloadHtml } from '../downloads.ts';
import { applyToSource } from '../edits.ts';
import { htmlFileName } from '../file-names.ts';
import { pick } from '../pickers.ts';
import { rootOfHandle, writeTo } from './browser-root.ts';
import { saveInPlace } from './follow.ts';
import { writeSource } from './write.ts';

/** Asks where to save. From then on the document is that file. */
async function saveAs(encoding: string | null): Promise<void> {
  const { documentNumber, name } = app();
  let file: DiskPath | undefined;
  const put = async (bytes: Blob): Promise<boolean> => {
    const handle = await pick(() => window.showSaveFilePicker!({ suggestedName: htmlFileName(name, false) }));
    if (handle === 'unavailable') await downloadHtml('source', encoding);
    if (typeof handle === 'string') return false;
    await writeTo(handle, bytes);
    const root = await rootOfHandle(handle);
    if (app().documentNumber !== documentNumber) return true;
    addRoot(root);
    file = diskPathOf(root, '');
    setApp({ name: handle.name });
    return true;
  };
  await writeSource(put, saveAs, encoding);
  // Only now, as the file is followed from this moment, and is compared with the bytes that were written.
  if (file && app().documentNumber === documentNumber)
    setApp(({ identity }) => ({ identity: { ...identity, file, sample: null, returnTo: null } }));
}

async function saveSource(): Promise<void> {
  const { origin, identity, name } = app();
  if (origin?.isMail) {
    const action = { label: 'Download', run: () => downloadHtml('source') };
    const text = `${name} is a mail, and only its HTML is open here, so it is not written over.`;
    return warn(`${text} A changed part downloads as a file of its own.`, 'action', action);
  }
  if (rootOf(identity.file)?.write) return saveInPlace();
  if (window.showSaveFilePicker) return saveAs(null);
  inform('This browser cannot write to files, so Save makes a download.', 'opened');
  await downloadHtml('source');
}

export async function save(): Promise<void> {
  const { count } = app().edits.length > 0 ? await requestCurrent('changes') : { count: 0 };
  if (count === 0) return saveSource();
  ask({
    title: 'Apply the pending edits?',
    text: `The Edits tab has ${plural(count, 'change')} that the source does not have yet.`,
    answers: {
      'Apply and save': () => applyToSource().then(saveSource),
      'Save without them': saveSource,
    },
  });
}
