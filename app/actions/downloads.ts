import type { Encoded, FileHint } from '../protocol/files.ts';
import { rootOf } from '../workspace/disk.ts';
import { dismiss, inform } from '../workspace/notices.ts';
import { requestCurrent } from '../workspace/requests/request.ts';
import { app } from '../workspace/store.ts';
import { encodedOrAsk } from './encoded.ts';
import { htmlFileName, safeFileName, withExtension } from './file-names.ts';

const sourceName = (): string => htmlFileName(app().name, app().origin?.isMail ?? false);

export function download(content: Blob | string, name: string): void {
  // With this type the address cannot be opened as a page.
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

const nameFor = ({ isOriginal }: Encoded): string => (isOriginal ? safeFileName(app().name) : sourceName());

export async function downloadHtml(what: 'source' | 'output', encoding: string | null = null): Promise<void> {
  const again = (chosen: string): Promise<void> => downloadHtml(what, chosen);
  const saved = encodedOrAsk(await requestCurrent('save', what, app().origin, encoding), 'Download', again);
  if (!saved) return;
  download(saved.bytes, nameFor(saved));
  if (saved.note) inform(saved.note);
  else dismiss('action');
}

/** The file's path from where the command ran. Of one that is not in there, it is that from the folder which was opened. */
function pathToPatch(): string {
  const { file } = app().identity;
  if (!file || app().origin?.isMail) return sourceName();
  return [rootOf(file)?.pathFromCommand, file.path].filter(Boolean).join('/') || sourceName();
}

export async function downloadPatch(encoding: string | null = null): Promise<void> {
  const { origin, name } = app();
  const path = pathToPatch();
  const patch = encodedOrAsk(await requestCurrent('savePatch', path, origin, encoding), 'Download', downloadPatch);
  if (!patch) return;
  if (patch.bytes.size === 0) return inform(`There are no changes to ${name}, so no patch was made.`);
  download(patch.bytes, withExtension(name, 'patch'));
  inform(`The patch changes ${path}. ${patch.note ?? ''}`.trim());
}

/** How a copied program finds the file that "Download source" gives, or `null` if that would not have the very text. */
export async function fileHint(): Promise<FileHint | null> {
  const saved = await requestCurrent('save', 'source', app().origin, null);
  return 'bytes' in saved && saved.isExact ? { name: nameFor(saved), encoding: saved.encoding } : null;
}
