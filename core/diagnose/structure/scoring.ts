import { NONE } from '../../scan/tables.ts';
import { CHILD_EVIDENCE, ENDING_EVIDENCE } from './evidence/evidence.ts';
import { Closing, clue, type Changes, type Clue, type ClueGroup, type Repair, type RepairKind } from './repair.ts';
import type { Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';
import { Trial } from './trial.ts';
import { WEIGHTS } from './weights.ts';

interface Weighted<Arguments extends unknown[]> extends Clue<Arguments> {
  readonly name: string;
  readonly weight: number;
}

function weighted<Arguments extends unknown[]>(
  group: ClueGroup,
  clues: Readonly<Record<string, Clue<Arguments>>>,
): Weighted<Arguments>[] {
  return Object.entries(WEIGHTS[group]).map(([name, weight]) => {
    const { basis, measure } = clues[name];
    return { name: `${group}.${name}`, basis, measure, weight };
  });
}

/** A clue that always holds, so that its weight is a constant. */
const ALWAYS = clue(null, () => 1);
const ENDINGS = weighted('ending', ENDING_EVIDENCE);
const CHILDREN = weighted('child', CHILD_EVIDENCE);
const [LEFT_OVER] = weighted('tree', { leftOver: ALWAYS });

/** About the most that a repair gains at its own place. */
const MAX_OWN_SCORE = 9;

/** How much each piece of evidence speaks for a repair, before its weight. */
export type Measures = Map<Weighted<never>, number>;

/** Adds up the evidence for the facts that a repair brings about, less that for the facts that it undoes. */
class ScoreSheet implements Changes {
  score = 0;
  /** Set to hear of each piece of evidence, which is slower. */
  measures: Measures | null = null;

  /** By start tag: the score of the ending that it has now. Each of its candidates undoes the same. */
  readonly endingScores = new Map<number, number>();

  constructor(private readonly structure: Structure) {}

  ends(start: number, at: number, closing: Closing): void {
    const { structure } = this;
    if (closing === this.closingOf(start) && at === structure.close[start]) return;
    this.undoEnding(start);
    this.ending(start, at, closing, 1);
    if (closing === Closing.Own && structure.isStray(at)) this.add(LEFT_OVER, -1);
  }

  adopts(parent: number, child: number, isAnyway?: boolean): void {
    if (isAnyway || parent === this.structure.parent[child]) return;
    this.child(this.structure.parent[child], child, -1);
    this.child(parent, child, 1);
  }

  strands(end: number): void {
    if (!this.structure.isStray(end)) this.add(LEFT_OVER, 1);
  }

  drops(token: number): void {
    const { structure } = this;
    if (structure.isStray(token)) this.add(LEFT_OVER, -1);
    if (structure.tokens.type[token] !== TokenType.Start) return;
    this.undoEnding(token);
    this.child(structure.parent[token], token, -1);
  }

  add(evidence: Weighted<never>, amount: number): void {
    this.score += evidence.weight * amount;
    if (this.measures && amount !== 0) this.measures.set(evidence, (this.measures.get(evidence) ?? 0) + amount);
  }

  private undoEnding(start: number): void {
    const { score } = this;
    const known = this.measures ? undefined : this.endingScores.get(start);
    if (known === undefined) this.ending(start, this.structure.close[start], this.closingOf(start), -1);
    else this.score -= known;
    this.endingScores.set(start, score - this.score);
  }

  private closingOf(start: number): Closing {
    if (this.structure.partner[start] !== NONE) return Closing.Own;
    return this.structure.has(start, Mark.Closed) ? Closing.Added : Closing.Implied;
  }

  private ending(start: number, at: number, closing: Closing, sign: number): void {
    const { structure } = this;
    if (structure.tokens.type[start] !== TokenType.Start) return;
    if (closing === Closing.Implied && structure.needsEndBefore(start, at)) return this.add(LEFT_OVER, sign);
    for (const evidence of ENDINGS)
      this.add(evidence as Weighted<never>, sign * Number(evidence.measure(structure, start, at, closing)));
  }

  private child(parent: number, child: number, sign: number): void {
    const { structure } = this;
    const isTag = structure.has(child, Mark.Element) ? !structure.has(child, Mark.Removed) : structure.opens(child);
    if (parent === NONE || !isTag) return;
    for (const evidence of CHILDREN)
      this.add(evidence as Weighted<never>, sign * Number(evidence.measure(structure, parent, child)));
  }
}

/** Scores repairs. Those of one place soon read on alike, so what follows from each state is worked out once. */
export class Scorer {
  /** The steps of all trials so far. */
  steps = 0;
  private readonly sheet: ScoreSheet;
  private readonly trial: Trial;
  private readonly cluesByKind = new Map<RepairKind, Weighted<[Repair]>[]>();
  /** For each token: the element that was open when a trial last came to it, and the score from there on. */
  private readonly knownTop: Int32Array;
  private readonly knownScore: Float64Array;
  private readonly knownRound: Int32Array;
  private round = 1;

  constructor(private readonly structure: Structure) {
    this.sheet = new ScoreSheet(structure);
    this.trial = new Trial(structure, this.sheet);
    const length = structure.tokens.count + 1;
    [this.knownTop, this.knownRound, this.knownScore] = [
      new Int32Array(length),
      new Int32Array(length),
      new Float64Array(length),
    ];
  }

  /** Call when the tree has changed. */
  forget(): void {
    this.round++;
    this.sheet.endingScores.clear();
  }

  /** `-Infinity` if what follows from the repair leaves it no chance to reach `floor`. */
  score(kind: RepairKind, repair: Repair, floor: number = -Infinity): number {
    const rest = this.readOn(repair);
    // A repair of the tag that is left over has its main gain at its own place.
    const isDirect = this.structure.partner[repair.culprit] === NONE;
    if (!isDirect && rest + MAX_OWN_SCORE < floor) return -Infinity;
    this.start(kind, repair);
    kind.change(this.structure, repair, this.sheet);
    return this.sheet.score + rest;
  }

  private readOn(repair: Repair): number {
    const { sheet, trial, knownTop, knownScore, knownRound } = this;
    sheet.score = 0;
    [trial.at, trial.top] = [repair.from, repair.top];
    const passed: number[] = [];
    for (let last = NONE; !trial.isOver; this.steps++) {
      const { at, top } = trial;
      if (at !== last) {
        if (knownRound[at] === this.round && knownTop[at] === top) {
          sheet.score += knownScore[at];
          break;
        }
        [knownRound[at], knownTop[at], knownScore[at]] = [this.round, top, -sheet.score];
        passed.push((last = at));
      }
      trial.step();
    }
    for (const at of passed) knownScore[at] += sheet.score;
    return sheet.score;
  }

  measure(kind: RepairKind, repair: Repair): Measures {
    const measures = (this.sheet.measures = new Map());
    this.start(kind, repair);
    this.trial.run(kind, repair);
    this.sheet.measures = null;
    return measures;
  }

  private start(kind: RepairKind, repair: Repair): void {
    const { sheet, cluesByKind } = this;
    let clues = cluesByKind.get(kind);
    if (!clues) cluesByKind.set(kind, (clues = weighted(kind.name, { prior: ALWAYS, ...kind.clues })));
    this.steps++;
    sheet.score = 0;
    for (const evidence of clues)
      sheet.add(evidence as Weighted<never>, Number(evidence.measure(this.structure, repair)));
  }
}
