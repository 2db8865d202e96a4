import type { Range, RendererOptions, TextExtractorOptions } from '../../core/index.ts';
import type { View } from './schema.ts';
import type { FileRange } from './project.ts';

export interface TextRequest {
  readonly mode: 'rendered' | 'markdown' | 'extracted';
  /** The range that the element to show has in the tree, or `null` for the whole document. */
  readonly element: Range | null;
  readonly options: RendererOptions & TextExtractorOptions;
  /** A selector for the one element to show, if no `element` is given. */
  readonly select?: string;
  /** A selector for the elements to leave out. */
  readonly exclude: string;
  /** The tree that the selector is matched in. */
  readonly view: View;
  /** The whole page to show in place of the document. */
  readonly page?: string | null;
}

export interface TextResult {
  readonly text: string;
  readonly lineCount: number;
  readonly wordCount: number;
  readonly selectProblem: string | null;
  readonly excludeProblem: string | null;
  readonly leftOut: LeftOut;
}

export interface LeftOut {
  /** Such as "3 hidden blocks, 1 link without an address". */
  readonly summary: string;
  readonly total: number;
  /** Whether a base would give some links an address. */
  readonly lacksBase: boolean;
  readonly entries: readonly (FileRange & { readonly reason: string; readonly excerpt: string })[];
}

/** One place where our text and a mail's own differ. A side that lacks the words has an empty range. */
export interface WordChange {
  readonly ours: Range;
  readonly own: Range;
}

export interface TextDiff {
  readonly changes: readonly WordChange[];
  /** How many words each side has that the other lacks. */
  readonly onlyOurs: number;
  readonly onlyOwn: number;
}
