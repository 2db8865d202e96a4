import { NONE } from '../../scan/tables.ts';
import { Char } from '../../text/chars.ts';
import type { Finding, Report } from '../finding.ts';
import { TAB_WIDTH } from '../indentation.ts';
import { listCandidates, rank, type Candidate } from './candidates.ts';
import { INDENTATION, type Repair, type RepairKind } from './repair.ts';
import { ADD_END_TAG, listEndings } from './repairs/add-end-tag.ts';
import { REMOVE_END_TAG, removalOf } from './repairs/remove-end-tag.ts';
import type { Scorer } from './scoring.ts';
import type { Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';
import { applyRepair } from './trial.ts';
import { findingFor } from './verdict.ts';

/* A missing and a surplus end tag of one name leave no tag over. Only a layout that contradicts the pairing shows them. */

const MAX_ATTEMPTS = 4;
/** The two repairs must bring this many tags into line, in a page that has no more than so many out of it. */
const MIN_GAIN = 3;
const MAX_MISFITS = 16;
const MAX_MISFIT_SHARE = 0.02;
const MAX_INDENT = 400;
const MIN_TIDINESS = 0.3;
/** The second slip is looked for among this many tokens after the first. */
const MAX_DISTANCE = 500;

/** @param repairedNames names whose misfits may be due to a repair that was wrong */
export function findCancellingSlips(
  s: Structure,
  scorer: Scorer,
  repairedNames: ReadonlySet<number>,
  report: Report,
): void {
  const { count, type } = s.tokens;
  let misfits = countMisfits(s);
  if (misfits < MIN_GAIN || misfits > MAX_MISFITS) return;
  for (let end = 0, attempts = 0; end < count && attempts < MAX_ATTEMPTS; end++) {
    const first =
      type[end] === TokenType.End && isOutOfLine(s, end) && !repairedNames.has(s.tokens.name[end])
        ? firstRepair(s, scorer, end)
        : null;
    if (!first) continue;
    attempts++;
    const columns = [s.parent, s.partner, s.close, s.tokens.type, s.tokens.marks];
    const saved = columns.map((column) => column.slice());
    const findings = [findingFor(s, first, 'likely')];
    const leftOver = applyRepair(s, first.kind, first.repair);
    scorer.forget();
    const opposite = first.kind === REMOVE_END_TAG ? ADD_END_TAG : REMOVE_END_TAG;
    const isWanted = (kind: RepairKind, { from }: Repair): boolean =>
      kind === opposite && from > end && from < end + MAX_DISTANCE;
    const second =
      leftOver.length === 1 ? rank(s, listCandidates(s, scorer, leftOver[0], isWanted))[0]?.candidates[0] : undefined;
    if (second) findings.push(findingFor(s, second, 'likely'));
    const left = second && applyRepair(s, second.kind, second.repair).length === 0 ? countMisfits(s) : Infinity;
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

/** Measured in the text, as most pages are ruled out long before a table of all their lines would pay. */
function indentOf({ doc: { written }, tokens }: Structure, token: number): number {
  let width = 0;
  for (let pos = tokens.begin[token] - 1; pos >= 0 && width < MAX_INDENT; pos--) {
    const code = written.charCodeAt(pos);
    if (code === Char.LineFeed) break;
    if (code !== Char.Space && code !== Char.Tab) return NaN;
    width += code === Char.Tab ? TAB_WIDTH : 1;
  }
  return width;
}

function isOutOfLine(s: Structure, end: number): boolean {
  return s.partner[end] !== NONE && Math.abs(indentOf(s, end) - indentOf(s, s.partner[end])) > 0;
}

/** End tags that are not below their start tag, and elements that are not indented under a parent of their name. */
function countMisfits(s: Structure, from: number = 0, to: number = s.tokens.count): number {
  const { type, key } = s.tokens;
  let count = 0;
  for (let token = from; token < to && count <= MAX_MISFITS; token++) {
    const parent = s.parent[token];
    if (type[token] === TokenType.End || type[token] === TokenType.BranchEnd) count += Number(isOutOfLine(s, token));
    else if (type[token] === TokenType.Start && parent !== NONE && key[parent] === key[token])
      count += Number(indentOf(s, token) <= indentOf(s, parent));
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
    s.has(start, Mark.Optional | Mark.StandIn) ||
    s.has(end, Mark.StandIn)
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
    s.tokens.type.subarray(from, to).includes(TokenType.Start) &&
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
      evidence: [INDENTATION],
      related: [{ begin, end, message: 'This second mistake makes up for it, so no tag is left over.' }],
      fix: edits.length === 2 ? { title: 'Move the end tag', edits } : null,
    });
  });
}
