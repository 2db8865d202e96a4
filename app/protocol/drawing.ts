import type { DocumentMode } from '../../core/browser/index.ts';
import type { Fix, Range } from '../../core/index.ts';
import type { DrawnNode, NamedAsset } from '../../core/tables.ts';
import type { FileRange } from './project.ts';

export interface DrawRequest {
  /** The whole page that is drawn in place of the document alone. */
  readonly page: string | null;
  /** The address that relative ones start from. */
  readonly base: string;
  /** The text of each style sheet that has been looked for, by its address. */
  readonly sheets: ReadonlyMap<string, string | null>;
  /** Whether the page is also drawn as repaired, and which alternative takes the place of its problem's fix. */
  readonly repairs: { readonly alternative: Fix | null } | null;
}

/** What one frame shows. */
export interface Picture {
  readonly mode: DocumentMode;
  readonly nodes: readonly (DrawnNode & FileRange)[];
  /** Whether the rest of a very long page is left out. */
  readonly isCut: boolean;
}

export interface Drawing {
  readonly asIs: Picture;
  /** `null` if there is nothing to repair. */
  readonly repaired: Picture | null;
  readonly repairCount: number;
  readonly named: readonly NamedAsset[];
}

/** What a worker needs to know of a problem, so that it need not find it again. */
export interface ProblemToTrace extends Range {
  readonly code: string;
  readonly fix: Fix | null;
}

export interface Damage {
  readonly sentence: string;
  /** The start tags and texts that end up in another parent. */
  readonly misplaced: readonly FileRange[];
}

/** What a problem does in a browser. */
export interface Harm {
  readonly damage: Damage | null;
  /** The step of a browser's parse that does it, and the character if it is the tokenizer's doing. */
  readonly step: { readonly index: number; readonly character?: number } | null;
}
