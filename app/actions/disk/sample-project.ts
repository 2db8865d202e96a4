import type { Sample } from '../../samples/sample.ts';
import { addRoot, useDisk } from '../../workspace/disk.ts';
import { inform } from '../../workspace/notices.ts';
import { showTab } from '../../workspace/store.ts';
import { browserRoot } from './browser-root.ts';
import { openFolder } from './folder.ts';

/** Opens a sample of several files as a folder that is nowhere on disk. */
export async function openSampleProject({ title, explanation, exercise, tab, files = {} }: Sample): Promise<void> {
  const left = useDisk.getState().folder?.root;
  const entries = Object.entries(files).map(
    ([path, text]) => [path, { get: async () => new File([text], path, { lastModified: 0 }) }] as const,
  );
  const byPath = new Map(entries);
  const root = await browserRoot(
    title,
    async () => byPath,
    async (path) => byPath.get(path) ?? null,
  );
  addRoot(root);
  await openFolder(root, false);
  showTab(tab);
  inform(
    `${explanation} ${exercise}`,
    'folder-sample',
    left && { label: `Back to ${left.name}`, run: () => openFolder(left, false) },
  );
}
