export { compareWithBrowser, type BrowserNode } from './compare.ts';
export type { Difference, DifferenceKind } from './difference.ts';
export { findSafeFixes } from './safe-fixes.ts';
