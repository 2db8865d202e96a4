import { NONE } from '../scan/tables.ts';
import type { Role } from '../dialects/rendering.ts';
import { WhiteSpace } from './runs.ts';

const SAVED_FIELDS = 6;

/** What is left to do when an element ends. */
export type Finish = () => void;

/**
 * The elements that are open in a rendering. The fields describe the innermost one, and what is left to do when it
 * ends. The others wait as integers, so that deep nesting gives the garbage collector nothing to move.
 */
export class Frames {
  depth = 0;
  row = NONE;
  /** With no element open, this is past any position. */
  end = 2 ** 30 - 1;
  role = 0 as Role;
  whiteSpace = WhiteSpace.Normal;
  /** These three are the writer's. The margin is `NONE` unless it has laid the element out as a block. */
  outerIndent = 0;
  bottomMargin = NONE;
  finish: Finish | null = null;

  private saved = new Int32Array(64 * SAVED_FIELDS);
  private readonly savedFinishes: (Finish | null)[] = [];

  push(row: number, end: number, role: Role, whiteSpace: WhiteSpace): void {
    const at = this.depth++ * SAVED_FIELDS;
    if (at === this.saved.length) {
      const larger = new Int32Array(at * 4);
      larger.set(this.saved);
      this.saved = larger;
    }
    const { saved } = this;
    saved[at] = this.row;
    saved[at + 1] = this.end;
    saved[at + 2] = this.role;
    saved[at + 3] = this.outerIndent;
    saved[at + 4] = this.whiteSpace;
    saved[at + 5] = this.bottomMargin;
    this.savedFinishes.push(this.finish);
    this.row = row;
    this.end = end;
    this.role = role;
    this.whiteSpace = whiteSpace;
    this.bottomMargin = NONE;
    this.finish = null;
  }

  /** The row of the element around the innermost. */
  get outerRow(): number {
    return this.saved[(this.depth - 1) * SAVED_FIELDS];
  }

  /** Adds to what is done when the innermost element ends. What was added last is done first. */
  onEnd(finish: Finish | null): void {
    const earlier = this.finish;
    if (!finish || !earlier) this.finish = finish ?? earlier;
    else
      this.finish = () => {
        finish();
        earlier();
      };
  }

  pop(): void {
    const { saved } = this;
    const at = --this.depth * SAVED_FIELDS;
    this.row = saved[at];
    this.end = saved[at + 1];
    this.role = saved[at + 2];
    this.outerIndent = saved[at + 3];
    this.whiteSpace = saved[at + 4];
    this.bottomMargin = saved[at + 5];
    this.finish = this.savedFinishes.pop()!;
  }
}
