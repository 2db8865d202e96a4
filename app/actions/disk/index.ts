import { followDisk } from './follow.ts';

export { openDropped, openHandles } from './browser-files.ts';
export { openNeighbourFile } from './folder.ts';
export { connectLauncher } from './launcher.ts';
export { save } from './save.ts';

followDisk();
