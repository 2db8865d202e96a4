/** Watching, saving and folders are no part of the first load. */
export const onDisk = (): Promise<typeof import('./disk/index.ts')> => import('./disk/index.ts');

export const save = async (): Promise<void> => (await onDisk()).save();
