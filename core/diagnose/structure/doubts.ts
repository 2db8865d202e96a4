import type { Finding } from '../finding.ts';
import type { Choice } from './candidates.ts';
import { ADD_SLASH } from './repairs/add-slash.ts';
import { ESCAPE_TAG } from './repairs/escape-tag.ts';
import { KEEP_OPEN } from './repairs/keep-open.ts';
import { MOVE_END_TAG } from './repairs/move-end-tag.ts';
import { RENAME } from './repairs/rename.ts';
import { RESPELL_VOID } from './repairs/respell-void.ts';
import type { Structure } from './structure.ts';
import { Mark } from './tokens.ts';
import type { UnseenPartners } from './unseen-partners.ts';

/**
 * An error is a promise, so it becomes a warning that is not sure wherever something unseen
 * may write the tag that is missing. It must be called before the repair is made.
 */
export function withDoubts(
  s: Structure,
  unseen: UnseenPartners,
  place: number,
  choice: Choice,
  finding: Finding,
): Finding {
  if (!s.isStray(place) && !s.isUnclosed(place)) return finding;
  const { culprit } = choice.repair;
  const isOfOneKind = s.tokens.key[culprit] === s.tokens.key[place] && s.opens(culprit) === s.opens(place);
  const blamed = isOfOneKind ? culprit : place;
  const isShown = showsBothTags(s, unseen, place, choice);
  // A start tag on a line of its own may have lost its slash, or else a header ends with it.
  const isBorderline = choice.kind === ADD_SLASH && s.layout.startsLine[choice.repair.from - 1] === 1;
  const doubt = isShown && !isBorderline ? null : unseen.doubtAbout(place, blamed, finding.certainty === 'sure');
  if (!doubt || (isShown && !doubt.mayBeInOtherFile)) return finding;
  if (isShown || !unseen.isTemplate) return { ...finding, isOpenQuestion: true };

  const { doc } = s;
  const row = s.tokens.row[blamed];
  const partner = s.opens(blamed) ? doc.endLabel(row) : doc.startLabel(row);
  const isOnlyUnpaired = finding.code === 'missing-end-tag' || finding.code === 'stray-end-tag';
  const claim = isOnlyUnpaired
    ? `This ${doc.describe(row)} has no ${partner} ${s.page ? 'on the page' : 'in this file'}. That is a mistake unless`
    : `${finding.message} It is no mistake if`;
  const writers = [doubt.mayBeInOtherFile && 'another file', doubt.code && 'the template’s code'];
  const asWarning = (other: Finding): Finding => ({ ...other, severity: 'warning' });
  return {
    ...asWarning(finding),
    isOpenQuestion: true,
    certainty: finding.certainty === 'sure' ? 'likely' : finding.certainty,
    message: `${claim} ${writers.filter(Boolean).join(' or ')} writes the ${partner}.`,
    related: [
      ...(doubt.code ? [{ begin: doubt.code.begin, end: doubt.code.end, message: 'This code may write it.' }] : []),
      ...(finding.related ?? []).filter(({ begin }) => begin !== doubt.code?.begin),
    ],
    alternatives: finding.alternatives?.map(asWarning),
  };
}

/** Whether the mistake lies in what is written, as in `<h1>a</h2>`, and not in a tag that is missing. */
function showsBothTags(s: Structure, unseen: UnseenPartners, place: number, { kind, repair }: Choice): boolean {
  if (kind === MOVE_END_TAG || kind === KEEP_OPEN || kind === RESPELL_VOID) return true;
  if (kind === ESCAPE_TAG) return !s.isHtml(repair.culprit) && !unseen.hasComputedName(repair.culprit);
  if (s.has(place, Mark.Optional) && s.opens(place)) return true;
  if (kind !== RENAME && kind !== ADD_SLASH) return false;
  const [start, end] = [(repair as typeof repair & { start: number }).start, repair.from - 1];
  if (unseen.hasComputedName(start) || unseen.hasComputedName(end)) return false;
  const { layout } = s;
  if (layout.line[start] === layout.line[end] || !layout.startsLine[end])
    return kind === RENAME || end > start + 1 || s.hasTextBefore(end);
  // Without indentation between them, two tags below each other may be the wrappers of a header.
  return layout.areAligned(start, end) && s.doc.layout.indentAt(s.textBefore(start + 1)) > layout.indent[start];
}
