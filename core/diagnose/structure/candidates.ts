import type { Repair, RepairKind } from './repair.ts';
import { ADD_END_TAG } from './repairs/add-end-tag.ts';
import { ADD_SLASH } from './repairs/add-slash.ts';
import { ADD_START_TAG } from './repairs/add-start-tag.ts';
import { ESCAPE_TAG } from './repairs/escape-tag.ts';
import { KEEP_OPEN } from './repairs/keep-open.ts';
import { MOVE_END_TAG } from './repairs/move-end-tag.ts';
import { REMOVE_END_TAG, repeatsEndTag } from './repairs/remove-end-tag.ts';
import { REMOVE_START_TAG } from './repairs/remove-start-tag.ts';
import { RENAME } from './repairs/rename.ts';
import { RESPELL_VOID } from './repairs/respell-void.ts';
import type { Scorer } from './scoring.ts';
import { MAX_CLIMB, type Structure } from './structure.ts';

const KINDS = [
  ADD_END_TAG,
  REMOVE_END_TAG,
  ADD_START_TAG,
  REMOVE_START_TAG,
  ADD_SLASH,
  RENAME,
  MOVE_END_TAG,
  KEEP_OPEN,
  ESCAPE_TAG,
  RESPELL_VOID,
] as readonly RepairKind[];

/** A candidate this far behind the best has no share of the probability worth counting. */
const NEGLIGIBLE = 8;

export interface Choice {
  readonly kind: RepairKind;
  readonly repair: Repair;
}

export interface Candidate extends Choice {
  readonly score: number;
}

/** The candidates that blame one tag in one way, best first, and their joint share of the probability. */
export interface Hypothesis {
  readonly blamed: number;
  readonly candidates: Candidate[];
  probability: number;
}

/** Steps two and three of the search: the repairs that could explain a place, each with its score. */
export function listCandidates(
  structure: Structure,
  scorer: Scorer,
  place: number,
  isWanted: (kind: RepairKind, repair: Repair) => boolean = () => true,
): Candidate[] {
  const candidates: Candidate[] = [];
  let best = -Infinity;
  for (const kind of KINDS) {
    kind.list(structure, place, (repair) => {
      if (!isWanted(kind, repair)) return;
      const score = scorer.score(kind, repair, best - NEGLIGIBLE);
      best = Math.max(best, score);
      candidates.push({ kind, repair, score });
    });
  }
  return candidates;
}

/** Turns scores into probabilities, by softmax. The likeliest comes first. */
export function rank(structure: Structure, candidates: readonly Candidate[]): Hypothesis[] {
  const best = candidates.reduce((highest, { score }) => Math.max(highest, score), -Infinity);
  const serious = candidates.filter(({ score }) => score > best - NEGLIGIBLE).sort((a, b) => b.score - a.score);
  const total = serious.reduce((sum, { score }) => sum + Math.exp(score - best), 0);
  const hypotheses = new Map<string, Hypothesis>();
  for (const candidate of serious) {
    const blamed = blamedBy(structure, candidate);
    const key = `${candidate.kind.name} ${candidate.kind === REMOVE_END_TAG ? blamed : candidate.repair.culprit}`;
    const hypothesis = hypotheses.get(key) ?? { blamed, candidates: [], probability: 0 };
    hypothesis.candidates.push(candidate);
    hypothesis.probability += Math.exp(candidate.score - best) / total;
    hypotheses.set(key, hypothesis);
  }
  return [...hypotheses.values()].sort((a, b) => b.probability - a.probability);
}

/** Whichever of `</div></div>` is taken out, the result is the same. */
export function blamedBy(structure: Structure, { repair }: Candidate): number {
  let { culprit } = repair;
  for (let steps = 0; steps < MAX_CLIMB && repeatsEndTag(structure, culprit); steps++) culprit--;
  return culprit;
}
