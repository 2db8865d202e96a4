export { compareWithBrowser, type BrowserNode, type CompareOptions, type DocumentMode } from './compare.ts';
export type { Difference, DifferenceKind } from './difference.ts';
export { findSafeFixes } from './fixes/safe-fixes.ts';
