import type { Finding, Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { findCancellingSlips } from './cancelling-slips.ts';
import { listCandidates, rank, type Choice } from './candidates.ts';
import { withDoubts } from './doubts.ts';
import { isAllowedOnPage, type PageScope } from './page-scope.ts';
import { pairTags } from './pairing.ts';
import { pairWithPrinted } from './printed-partners.ts';
import type { Repair, RepairKind } from './repair.ts';
import { ADD_END_TAG, endingBefore } from './repairs/add-end-tag.ts';
import { REMOVE_END_TAG, removalOf } from './repairs/remove-end-tag.ts';
import { Scorer } from './scoring.ts';
import { Structure } from './structure.ts';
import { isSuspectStart } from './suspects.ts';
import { excuseSwallowedTags } from './swallowed-tags.ts';
import { Mark } from './tokens.ts';
import { applyRepair } from './trial.ts';
import { UnseenPartners } from './unseen-partners.ts';
import { findingFor, verdictOn } from './verdict.ts';

/** Past this many places, or this much work, each tag that is left over is simply blamed itself. */
const MAX_SEARCHED = 25;
const STEPS_PER_TOKEN = 30;
const MIN_STEPS = 50_000;
/** One slip seldom marks this many places. */
const SLOPPY = 4;

/** The tags that are left over, and those that are legal but suspect, in the order in which they show. */
export function findPlaces(structure: Structure): number[] {
  const places = pairTags(structure);
  const { count, marks } = structure.tokens;
  for (let token = 0; token < count; token++)
    if (marks[token] & Mark.Optional && isSuspectStart(structure, token)) places.push(token);
  return places;
}

/** Works out what the author meant: for each place, reports the likeliest repair and makes it in the tree. */
export function searchRepairs(doc: ScannedDocument, report: Report, page: PageScope | null = null): Structure {
  const structure = new Structure(doc, page);
  const places = findPlaces(structure);
  if (doc.printedTags.size > 0) for (const token of pairWithPrinted(structure, places)) places.push(token);
  let unseen: UnseenPartners | undefined;
  function reportOn(place: number, choice: Choice, finding: Finding): void {
    const doubted = withDoubts(structure, (unseen ??= new UnseenPartners(structure)), place, choice, finding);
    if (doubted.isOpenQuestion) structure.openQuestions.add(choice.repair.culprit);
    report(doubted);
  }
  const isAllowed = (kind: RepairKind, repair: Repair): boolean => isAllowedOnPage(structure, kind, repair);
  const isSloppy = places.length >= SLOPPY;
  const isExcused = places.length > 0 ? excuseSwallowedTags(structure) : () => false;
  const scorer = new Scorer(structure);
  const maxSteps = MIN_STEPS + STEPS_PER_TOKEN * structure.tokens.count;
  let searched = 0;
  let hasStopped = false;
  const repairedNames = new Set<number>();

  // A repair can leave other tags over, which join the list.
  for (const place of places) {
    const isLeftOver = structure.isUnclosed(place) || structure.isStray(place);
    if (!isLeftOver && !isSuspectStart(structure, place)) continue;
    repairedNames.add(structure.tokens.name[place]);
    const isQuiet = isLeftOver && isExcused(place);
    const isSearched = !isQuiet && searched++ < MAX_SEARCHED && scorer.steps < maxSteps;
    const hypotheses = isSearched ? rank(structure, listCandidates(structure, scorer, place, isAllowed)) : [];
    if (hypotheses.length > 0) {
      const { kind, repair } = hypotheses[0].candidates[0];
      reportOn(place, { kind, repair }, verdictOn(structure, scorer, hypotheses, isSloppy));
      for (const token of applyRepair(structure, kind, repair)) places.push(token);
      scorer.forget();
    } else if (isLeftOver) {
      if (!isSearched && !isQuiet && !hasStopped) report(stopNote(structure, place));
      hasStopped ||= !isSearched && !isQuiet;
      blameItself(structure, place, isQuiet ? null : reportOn);
    }
  }
  if (!hasStopped && !page) findCancellingSlips(structure, scorer, repairedNames, report);
  return structure;
}

/** Changes nothing else in the tree, and so takes constant time. */
function blameItself(
  structure: Structure,
  place: number,
  report: ((place: number, choice: Choice, finding: Finding) => void) | null,
): void {
  const candidate = structure.isStray(place)
    ? { kind: REMOVE_END_TAG, repair: removalOf(structure, place) }
    : { kind: ADD_END_TAG as RepairKind, repair: endingBefore(structure, place, structure.close[place]) };
  report?.(place, candidate, findingFor(structure, candidate, 'guess'));
  if (structure.isStray(place)) applyRepair(structure, candidate.kind, candidate.repair);
  else {
    structure.tokens.marks[place] |= Mark.Closed;
    structure.addedAt.set(place, candidate.repair.pos!);
  }
}

function stopNote(structure: Structure, place: number): Parameters<Report>[0] {
  const message =
    'The page has too many problems to look for the cause of each. From here on, the tags that are left over are listed as they are. Mend the earlier problems first.';
  return { code: 'search-stopped', ...structure.rangeOf(place), message };
}
