import type { FileHint } from '../protocol/files.ts';
import { dismiss, inform, warn } from '../workspace/notices.ts';
import { requestCurrent } from '../workspace/requests/request.ts';
import { app } from '../workspace/store.ts';
import { htmlFileName, safeFileName, withExtension } from './file-names.ts';

const sourceName = (): string => htmlFileName(app().name, app().origin?.isMail ?? false);

export function download(content: Blob | string, name: string): void {
  // With this type the address cannot be opened as a page.
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function downloadHtml(what: 'source' | 'output', asUtf8: boolean = false): Promise<void> {
  const saved = await requestCurrent('save', what, app().origin, asUtf8);
  if ('obstacle' in saved) {
    warn(saved.obstacle, 'action', { label: 'Download as UTF-8', run: () => downloadHtml(what, true) });
    return;
  }
  download(saved.bytes, saved.isOriginal ? safeFileName(app().name) : sourceName());
  if (saved.note) inform(saved.note);
  else dismiss('action');
}

export async function downloadPatch(): Promise<void> {
  const { identity, origin } = app();
  const path = (!origin?.isMail && identity.file?.path) || sourceName();
  download(await requestCurrent('savePatch', path, origin), withExtension(app().name, 'patch'));
}

/** How a copied program finds the file that "Download source" gives. */
export function fileHint(): FileHint {
  const { origin } = app();
  return { name: sourceName(), encoding: origin && !origin.isMail ? origin.encoding.name : 'utf-8' };
}
