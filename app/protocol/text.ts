import type { RendererOptions, TextExtractorOptions } from '../../core/index.ts';

export interface TextRequest {
  readonly mode: 'rendered' | 'extracted';
  /** Where the element to show begins, or `null` for the whole document. */
  readonly element: number | null;
  readonly options: RendererOptions & TextExtractorOptions;
  /** A selector for the elements to leave out. */
  readonly exclude: string;
}

export interface TextResult {
  readonly text: string;
  readonly lineCount: number;
  readonly wordCount: number;
  readonly excludeProblem: string | null;
}
