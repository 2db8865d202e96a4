import { followDisk } from './follow.ts';
import { watchUnsavedFiles } from './unsaved-files.ts';

export { openDropped, openHandles, pickAgain } from './browser-files.ts';
export { checkAgain, openInFolder, openNeighbourFile } from './folder.ts';
export { openSampleProject } from './sample-project.ts';
export { lookAgain, revert } from './follow.ts';
export { connectLauncher, listRoot, openRoot } from './launcher.ts';
export { save } from './save.ts';

followDisk();
watchUnsavedFiles();
