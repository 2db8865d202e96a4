import { NONE } from '../../scan/tables.ts';
import type { Finding, Report } from '../finding.ts';
import { listCandidates, rank, type Candidate } from './candidates.ts';
import { INDENTATION, type RepairKind } from './repair.ts';
import { ADD_END_TAG, listEndings } from './repairs/add-end-tag.ts';
import { REMOVE_END_TAG, removalOf } from './repairs/remove-end-tag.ts';
import type { Scorer } from './scoring.ts';
import type { Structure } from './structure.ts';
import { Mark, Role } from './tokens.ts';
import { applyRepair } from './trial.ts';
import { findingFor } from './verdict.ts';

/* A missing and a surplus end tag of one name leave no tag over. Only a layout that contradicts the pairing shows them. */

const MAX_ATTEMPTS = 4;
/** The two repairs must bring this many tags into line, and leave no more than this share of all out of it. */
const MIN_GAIN = 3;
const MIN_TIDINESS = 0.3;
const MAX_MISFIT_SHARE = 0.02;

/** @param repairedNames names whose misfits may be due to a repair that was wrong */
export function findCancellingSlips(
  s: Structure,
  scorer: Scorer,
  repairedNames: ReadonlySet<number>,
  report: Report,
): void {
  const { count, role } = s.tokens;
  let misfits = countMisfits(s);
  if (misfits < MIN_GAIN || misfits > MIN_GAIN * MAX_ATTEMPTS + 4 * MAX_MISFIT_SHARE * count) return;
  for (let end = 0, attempts = 0; end < count && attempts < MAX_ATTEMPTS; end++) {
    const first =
      role[end] === Role.End && isOutOfLine(s, end) && !repairedNames.has(s.tokens.name[end])
        ? firstRepair(s, scorer, end)
        : null;
    if (!first) continue;
    attempts++;
    const columns = [s.parent, s.partner, s.close, s.tokens.role, s.tokens.marks];
    const saved = columns.map((column) => column.slice());
    const findings = [findingFor(s, first, 'likely', [INDENTATION])];
    const leftOver = applyRepair(s, first.kind, first.repair);
    scorer.forget();
    const second =
      leftOver.length === 1 ? rank(s, listCandidates(s, scorer, leftOver[0]))[0]?.candidates[0] : undefined;
    const isOpposite = second?.kind === (first.kind === REMOVE_END_TAG ? ADD_END_TAG : REMOVE_END_TAG);
    if (isOpposite) findings.push(findingFor(s, second, 'likely', [INDENTATION]));
    const left = isOpposite && applyRepair(s, second.kind, second.repair).length === 0 ? countMisfits(s) : Infinity;
    scorer.forget();
    if (left <= misfits - MIN_GAIN && left <= MAX_MISFIT_SHARE * count && isBorneOut(s, [first, second!])) {
      misfits = left;
      reportTogether(findings, report);
    } else {
      columns.forEach((column, at) => column.set(saved[at]));
      for (const candidate of [first, second]) if (candidate) s.addedAt.delete(candidate.repair.culprit);
    }
  }
}

function isOutOfLine({ layout, partner }: Structure, end: number): boolean {
  const start = partner[end];
  return (
    start !== NONE &&
    layout.startsLine[end] === 1 &&
    layout.startsLine[start] === 1 &&
    layout.indent[start] !== layout.indent[end]
  );
}

/** End tags that are not below their start tag, and elements that are not indented under a parent of their name. */
function countMisfits(s: Structure, from: number = 0, to: number = s.tokens.count): number {
  const { layout, tokens } = s;
  let count = 0;
  for (let token = from; token < to; token++) {
    const parent = s.parent[token];
    if (tokens.role[token] === Role.End || tokens.role[token] === Role.BranchEnd)
      count += Number(isOutOfLine(s, token));
    else if (tokens.role[token] === Role.Start && parent !== NONE && tokens.key[parent] === tokens.key[token]) {
      count += Number(layout.startsLine[token] === 1 && layout.indent[token] <= layout.indent[parent]);
    }
  }
  return count;
}

/** An end tag in line with the parent shows that one is missing, and one before an end tag in line that it is surplus. */
function firstRepair(s: Structure, scorer: Scorer, end: number): Candidate | null {
  const { layout, tokens } = s;
  const start = s.partner[end];
  const outer = s.parent[start];
  if (
    outer === NONE ||
    tokens.key[outer] !== tokens.key[start] ||
    s.has(start, Mark.Optional | Mark.Lifted) ||
    s.has(end, Mark.Lifted)
  )
    return null;
  if (layout.indent[end] > layout.indent[start]) return { kind: REMOVE_END_TAG, repair: removalOf(s, end), score: 0 };
  if (!layout.areAligned(outer, end)) return null;
  const kind = ADD_END_TAG as RepairKind;
  const candidates: Candidate[] = [];
  listEndings(s, start, (repair) => candidates.push({ kind, repair, score: scorer.score(kind, repair) }));
  return rank(s, candidates)[0]?.candidates[0] ?? null;
}

/** All is in line between the two repairs, and an element is there. With none they would only indent an end tag anew. */
function isBorneOut(s: Structure, pair: readonly Candidate[]): boolean {
  const [from, to] = pair.map(({ repair }) => repair.from).sort((a, b) => a - b);
  const first = Math.min(...pair.map(({ repair }) => repair.culprit));
  return (
    s.tokens.role.subarray(from, to).includes(Role.Start) &&
    countMisfits(s, first, to) === 0 &&
    s.layout.tidinessAt(from) > MIN_TIDINESS
  );
}

/** The page is legal as it stands, and either fix alone would break it. */
function reportTogether(findings: readonly Finding[], report: Report): void {
  const edits = findings.flatMap(({ fix }) => fix?.edits ?? []).sort((a, b) => a.begin - b.begin);
  findings.forEach((finding, at) => {
    const { begin, end } = findings[1 - at];
    report({
      ...finding,
      code: 'suspected-slip',
      related: [{ begin, end, message: 'This slip makes up for it, so the tags still add up.' }],
      fix: edits.length === 2 ? { title: 'Move the end tag', edits } : null,
    });
  });
}
