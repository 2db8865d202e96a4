import type { Action, ParserOptions, View } from '../protocol/schema.ts';
import type { Stepping, Tab } from '../workspace/schema.ts';

export interface Sample {
  /** Part of its link, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** In these two, `backticks` mark code. */
  readonly explanation: string;
  readonly exercise: string;
  readonly tab: Tab;
  readonly view?: View;
  readonly parser?: Stepping['parser'];
  readonly stepsByCharacter?: boolean;
  /** Whether it hides its tree behind the question of its id in predictions.ts. */
  readonly asksForPrediction?: boolean;
  /** Without it, the sample is the file of its id in public/samples. */
  readonly html?: string;
  /** With these it is a folder: the text of each file, by its path. */
  readonly files?: Readonly<Record<string, string>>;
  readonly reading?: Partial<ParserOptions>;
  /** The text that is selected at first. */
  readonly select?: string;
  /** Edits to begin with, each on the element whose start tag begins so. */
  readonly edits?: readonly (readonly [startTag: string, action: Action])[];
}
