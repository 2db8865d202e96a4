import { NONE } from '../../scan/tables.ts';
import { Closing, type Changes, type Repair, type RepairKind } from './repair.ts';
import { MAX_CLIMB, type Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';

/**
 * Reads on after a repair, with another element open than before, until the two trees agree again.
 * It steps over whole children, as nothing in them changes, and tells its listener of each fact that does.
 */
export class Trial {
  at = 0;
  top = NONE;

  constructor(
    private readonly structure: Structure,
    private readonly changes: Changes,
  ) {}

  get isOver(): boolean {
    return this.top === this.structure.parent[this.at];
  }

  run<R extends Repair>(kind: RepairKind<R>, repair: R): void {
    kind.change(this.structure, repair, this.changes);
    [this.at, this.top] = [repair.from, repair.top];
    while (!this.isOver) this.step();
  }

  step(): void {
    const { structure, changes, at, top } = this;
    const { type, key, count } = structure.tokens;
    const isEnd = type[at] === TokenType.End || type[at] === TokenType.BranchEnd;
    if (top !== NONE && structure.has(top, Mark.Closed) && structure.close[top] <= at) this.top = structure.parent[top];
    else if (at < count && isEnd && top !== NONE && key[top] === key[at]) {
      this.endTop(Closing.Own);
      this.at++;
    } else if (top !== NONE && (at === count || (isEnd ? this.closesOuter() : this.isEndedByStart())))
      this.endTop(Closing.Implied);
    else if (isEnd) changes.strands(this.at++, top);
    else {
      changes.adopts(top, at);
      this.at = structure.after(at);
    }
  }

  private endTop(closing: Closing): void {
    this.changes.ends(this.top, this.at, closing);
    this.top = this.structure.parent[this.top];
  }

  /** Whether the end tag goes to an element further out, over the top one. */
  private closesOuter(): boolean {
    const { structure, at } = this;
    const { type, key } = structure.tokens;
    if (type[at] === TokenType.BranchEnd) return true;
    for (
      let open = this.top, climbed = 0;
      open !== NONE && climbed < MAX_CLIMB;
      open = structure.parent[open], climbed++
    ) {
      if (key[open] === key[at]) return true;
      if (type[open] === TokenType.BranchStart || (structure.isStray(at) && !structure.has(open, Mark.Optional))) break;
    }
    return false;
  }

  private isEndedByStart(): boolean {
    const { structure, at, top } = this;
    if (structure.tokens.type[top] === TokenType.BranchStart) return false;
    const endedHere = (open: number): boolean =>
      open !== NONE && structure.close[open] === at && structure.partner[open] === NONE;
    return (
      (structure.kindsEndedBy(at) & structure.kindOf(top)) !== 0 || endedHere(top) || endedHere(structure.parent[top])
    );
  }
}

/** Makes a repair in the tree. Returns the tags that it leaves over and that were not before. */
export function applyRepair<R extends Repair>(structure: Structure, kind: RepairKind<R>, repair: R): number[] {
  const { parent, partner, close, tokens } = structure;
  // The trial reads the tree as it was, so nothing is changed until it is over.
  const deferred: (() => void)[] = [];
  const touched: number[] = [];
  const touch = (token: number): unknown =>
    structure.isUnclosed(token) || structure.isStray(token) || touched.push(token);
  new Trial(structure, {
    ends(start, at, closing) {
      touch(start);
      deferred.push(() => {
        close[start] = at;
        partner[start] = closing === Closing.Own ? at : NONE;
        if (closing === Closing.Added) tokens.marks[start] |= Mark.Closed;
        if (closing !== Closing.Own) return;
        partner[at] = parent[at] = start;
        if (tokens.type[at] === TokenType.BranchEnd) return;
        tokens.type[at] = TokenType.End;
        tokens.marks[at] &= ~(Mark.Removed | Mark.Slashed);
        [tokens.name[at], tokens.key[at]] = [tokens.name[start], tokens.key[start]];
      });
    },
    adopts: (holder, child) =>
      deferred.push(() => {
        // An element whose start tag is missing has no token to be a parent.
        if (holder !== NONE && holder > child)
          tokens.marks
            .subarray(child, structure.after(child))
            .forEach((_, at) => (tokens.marks[child + at] |= Mark.Unplaced));
        else parent[child] = holder;
      }),
    strands(end, holder) {
      touch(end);
      deferred.push(() => ([partner[end], parent[end]] = [NONE, holder]));
    },
    drops: (token) =>
      deferred.push(() => {
        [tokens.type[token], partner[token], close[token]] = [TokenType.Leaf, NONE, NONE];
        tokens.marks[token] |= Mark.Removed;
        if (token === repair.from - 1) parent[token] = repair.top;
      }),
  }).run(kind, repair);
  for (const change of deferred) change();
  if (repair.pos !== undefined) structure.addedAt.set(repair.culprit, repair.pos);
  return touched.filter((token) => structure.isUnclosed(token) || structure.isStray(token));
}
