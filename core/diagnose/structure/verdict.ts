import type { Certainty } from '../diagnostic.ts';
import type { Finding } from '../finding.ts';
import { hedged } from '../wording.ts';
import type { Candidate, Choice, Hypothesis } from './candidates.ts';
import type { Scorer } from './scoring.ts';
import type { Structure } from './structure.ts';

const SURE = 0.93;
const LIKELY = 0.6;
const MAX_ALTERNATIVES = 2;
/** An explanation less likely than this is not worth a reader's time. */
const WORTH_OFFERING = 0.002;
/** Evidence is named if it adds this much to the lead over the next explanation. */
const WORTH_NAMING = 1.2;

const certaintyOf = (probability: number): Certainty =>
  probability >= SURE ? 'sure' : probability >= LIKELY ? 'likely' : 'guess';

/**
 * Step four of the search: the best explanation as a finding, with the next two as its alternatives.
 * @param isSloppy whether the page has several slips
 */
export function verdictOn(
  structure: Structure,
  scorer: Scorer,
  hypotheses: readonly Hypothesis[],
  isSloppy: boolean,
): Finding {
  const [first, second] = hypotheses;
  const [best] = first.candidates;
  const others = hypotheses
    .slice(1, 1 + MAX_ALTERNATIVES)
    .map(({ candidates, probability }) => ({ candidate: candidates[0], probability }));
  // Where the blame is clear, what is left open is where the tag goes.
  const shares = first.candidates.map(({ score }) => Math.exp(score - best.score));
  const total = shares.reduce((sum, share) => sum + share);
  if (first.probability >= LIKELY) {
    first.candidates.slice(1, 1 + MAX_ALTERNATIVES).forEach((candidate, at) => {
      if (candidate.repair.pos !== best.repair.pos)
        others.push({ candidate, probability: (first.probability * shares[at + 1]) / total });
    });
  }
  const alternatives = others
    .filter(({ probability }) => probability >= WORTH_OFFERING)
    .sort((a, b) => b.probability - a.probability)
    .slice(0, MAX_ALTERNATIVES)
    .map(({ candidate }) => findingFor(structure, candidate, 'guess', false));
  const grounds = groundsFor(scorer, best, second?.candidates[0] ?? first.candidates[1]);
  // The count of tags prefers one slip to two, which says little where slips are common.
  const isDoubtful = isSloppy && grounds.length === 0 && hypotheses.some(({ blamed }) => blamed !== first.blamed);
  const confidence = Math.min(confidenceIn(hypotheses), isDoubtful ? LIKELY : 1);
  const finding = findingFor(structure, best, certaintyOf(confidence));
  return {
    ...finding,
    evidence: grounds,
    alternatives: [...finding.alternatives!, ...alternatives].slice(0, MAX_ALTERNATIVES),
  };
}

/** The blame on a tag is as likely as all the repairs of that tag together, and is sure only if one clearly leads. */
function confidenceIn(hypotheses: readonly Hypothesis[]): number {
  const [first] = hypotheses;
  const agreeing = hypotheses.filter(({ blamed }) => blamed === first.blamed);
  const together = agreeing.reduce((sum, { probability }) => sum + probability, 0);
  return first.probability < LIKELY ? Math.min(together, LIKELY) : together;
}

export function findingFor(
  structure: Structure,
  { kind, repair }: Choice,
  certainty: Certainty,
  withOtherFixes = true,
): Finding {
  const { code, begin, end, claim, effect, related, fix, otherFixes = [] } = kind.explain(structure, repair);
  const message = `${hedged(claim, certainty)}.${effect ? ` ${effect}` : ''}`;
  const withFix = (each: Finding['fix'], alternatives: Finding[] = []): Finding => ({
    code,
    begin,
    end,
    message,
    related,
    fix: each,
    certainty,
    alternatives,
  });
  return withFix(fix, withOtherFixes ? otherFixes.map((other) => withFix(other)) : []);
}

/** What puts a repair ahead of its rival, in a few words. */
function groundsFor(scorer: Scorer, best: Candidate, rival: Candidate | undefined): string[] {
  const lead = new Map<string, number>();
  for (const [candidate, sign] of [
    [best, 1],
    [rival, -1],
  ] as const) {
    for (const [{ basis, weight }, amount] of candidate ? scorer.measure(candidate.kind, candidate.repair) : []) {
      if (basis) lead.set(basis, (lead.get(basis) ?? 0) + sign * weight * amount);
    }
  }
  const named = [...lead].filter(([, amount]) => amount >= WORTH_NAMING).sort((a, b) => b[1] - a[1]);
  return named.slice(0, 2).map(([basis]) => basis);
}
