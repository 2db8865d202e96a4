// The repair search, opened up for fitting.
import { ScannedDocument } from '../../dist/core/diagnose/document.js';
import { blamedBy, listCandidates } from '../../dist/core/diagnose/structure/candidates.js';
import { Scorer } from '../../dist/core/diagnose/structure/scoring.js';
import { findPlaces } from '../../dist/core/diagnose/structure/search.js';
import { Structure } from '../../dist/core/diagnose/structure/structure.js';
import { Source } from '../../dist/core/index.js';

/** So many of the best by the weights so far are kept, and about as many of the others, each standing for several. */
const KEPT = 30;

export function placesIn(text) {
  const structure = new Structure(new ScannedDocument(new Source(text, { dialect: 'html5' }).state.parse()));
  return { structure, places: findPlaces(structure) };
}

/**
 * The candidates for the first place in a text with one slip, each with its evidence and whether it is right.
 * `null` if the slip leaves no place, or no candidate is right.
 */
export function candidatesFor({ text, kind, at, pos }) {
  const { structure, places } = placesIn(text);
  if (places.length === 0) return null;
  const scorer = new Scorer(structure);
  // The search drops hopeless candidates early, but the fit needs to know them.
  const all = listCandidates(structure, scorer, places[0]).map((each) => ({
    ...each,
    score: Math.max(each.score, -1000),
  }));
  const blamed = all.find((each) => each.kind.name === kind && structure.tokens.begin[each.repair.culprit] === at);
  if (!blamed) return null;
  const isRight = (each) =>
    each.kind.name === kind &&
    blamedBy(structure, each) === blamedBy(structure, blamed) &&
    (pos === undefined || text.slice(Math.min(pos, each.repair.pos), Math.max(pos, each.repair.pos)).trim() === '');
  if (!all.some(isRight)) return null;
  const stride = Math.ceil(all.length / KEPT);
  const countOf = (each, rank) => (rank < KEPT || isRight(each) ? 1 : rank % stride === 0 ? stride : 0);
  return all
    .sort((a, b) => b.score - a.score)
    .map((each, rank) => [each, countOf(each, rank)])
    .filter(([, count]) => count > 0)
    .map(([each, count]) => ({
      count,
      isRight: isRight(each),
      evidence: [...scorer.measure(each.kind, each.repair)].map(([{ name }, amount]) => [name, amount]),
    }));
}
