import type { Edit } from '../../protocol/schema.ts';
import type { Found } from '../find/search.ts';
import type { Call } from './calls.ts';
import type { Fill } from './fills.ts';

/** What became of one edit. */
export class Outcome {
  found: Found = { segments: [], call: null };
  /** For each target, the calls that were made on it. */
  calls: Call[][] = [];
  fill: Fill | null = null;
  /** Why the edit is left out, or `null`. */
  problem: string | null = null;
  /** For each target that a rule passes over, the reason. */
  readonly obstacles: string[] = [];
  readonly notes = new Set<string>();
  /** How many of its changes lie wholly inside another edit, and how many partly. */
  swallowed = 0;
  overlapping = 0;
  /** In how many places a later edit changes the same attribute. */
  overruled = 0;
  /** How many repairs that are not sure its indentation follows. */
  guesses = 0;
  /** How many linked style sheets its white space could not take into account. */
  unreadSheets = 0;
  /** Whether it lays out a text that other edits have changed. */
  followsChanges = false;

  constructor(readonly edit: Edit) {}
}
