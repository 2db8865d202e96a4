import { changeText, textAfter } from '../../editor/commands.ts';
import type { Replacement } from '../../protocol/files.ts';
import { dismiss, inform } from '../../workspace/notices.ts';
import { useConflict } from '../../workspace/question.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { app, setSaved } from '../../workspace/store.ts';
import { encodedOrAsk } from '../encoded.ts';

/** Makes the document that of the file, by edits, so that the selection, the scroll position and Undo stay. */
export function adopt({ origin, edits }: Replacement): void {
  changeText(edits);
  setSaved(app().doc, origin);
}

/** `put` gets the source's bytes, and resolves to whether it wrote them. This resolves to `false` if it did not. */
export async function writeSource(
  put: (bytes: Blob) => Promise<boolean>,
  again: (encoding: string) => unknown,
  encoding: string | null,
): Promise<boolean> {
  const { documentNumber, origin } = app();
  const isLeft = (): boolean => app().documentNumber !== documentNumber;
  const result = await requestCurrent('save', 'source', origin, encoding);
  if (isLeft()) throw new Error('Another document was opened before the last was saved. It is under Recent documents.');
  const saved = encodedOrAsk(result, 'Save', again);
  if (!saved) return true;
  const { doc } = app();
  if (!(await put(saved.bytes))) return false;
  const { name } = app();
  const written = await requestCurrent('readBack', saved, name, origin?.encoding ?? null);
  if (isLeft()) return true;
  // What was typed during the save is still to be saved.
  if (app().doc === doc) adopt(written);
  else setSaved(textAfter(written.edits), written.origin);
  dismiss('disk');
  useConflict.setState({ conflict: null });
  inform(`Saved ${name}. ${saved.note ?? ''}`.trim());
  return true;
}
