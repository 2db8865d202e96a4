import { select } from '../editor/commands.ts';
import type { FileRange } from '../protocol/project.ts';
import { pathInFolder, useDisk } from '../workspace/disk.ts';
import { app } from '../workspace/store.ts';
import { onDisk } from './on-disk.ts';

/** Opens another file of the folder. Resolves to whether it is now the open one. */
export async function openPath(path: string): Promise<boolean> {
  const root = useDisk.getState().folder?.root;
  if (root) await (await onDisk()).openInFolder(root, path, false);
  return pathInFolder(app()) === path;
}

/** Selects a range, in another file if it names one. */
export async function goTo({ file, begin, end }: FileRange): Promise<void> {
  if (!file || (await openPath(file))) select({ begin, end });
}
