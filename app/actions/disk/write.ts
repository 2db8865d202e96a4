import type { TextEdit } from '../../../core/index.ts';
import { changeText } from '../../editor/commands.ts';
import type { Origin } from '../../protocol/schema.ts';
import { dismiss, inform, warn } from '../../workspace/notices.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { app, setApp } from '../../workspace/store.ts';

/** Makes the document that of the file, by edits, so that the selection, the scroll position and Undo stay. */
export function adopt(origin: Origin, edits: readonly TextEdit[]): void {
  if (edits.length > 0) changeText(edits);
  const { identity, edits: pending, ignored } = app();
  setApp({ origin, identity: { ...identity, isChanged: pending.length + ignored.length > 0 } });
}

/** `put` gets the source's bytes, and resolves to whether it wrote them. This resolves to `false` if it did not. */
export async function writeSource(
  put: (bytes: Blob) => Promise<boolean>,
  againAsUtf8: () => unknown,
  asUtf8: boolean,
): Promise<boolean> {
  const { documentNumber, origin } = app();
  const isLeft = (): boolean => app().documentNumber !== documentNumber;
  const saved = await requestCurrent('save', 'source', origin, asUtf8);
  if (isLeft()) throw new Error('Another document was opened before the last was saved. It is under Recent documents.');
  if ('obstacle' in saved) {
    warn(`Not saved: ${saved.obstacle}`, 'action', { label: 'Save as UTF-8', run: againAsUtf8 });
    return true;
  }
  const { doc } = app();
  if (!(await put(saved.bytes))) return false;
  const { name } = app();
  const encoding = origin && !asUtf8 ? origin.encoding : { name: 'utf-8', from: 'valid-utf-8' };
  const written = await requestCurrent('readBack', saved.bytes, name, encoding);
  if (isLeft()) return true;
  // What was typed during the save is still to be saved.
  if (app().doc === doc) adopt(written.origin, written.edits);
  else setApp({ origin: written.origin });
  dismiss('disk');
  inform(`Saved ${name}. ${saved.note ?? ''}`.trim());
  return true;
}
