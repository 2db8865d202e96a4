import type { Diagnostic } from '../diagnose/diagnostic.ts';
import type { Source } from '../model/source.ts';
import { applyEdits, type TextEdit } from '../text/range.ts';
import { servedText } from './browser-tree.ts';
import { treeSignature } from './tree-signature.ts';

/** The trials together may parse about this many characters, within these limits on their number. */
const PARSE_BUDGET = 12_000_000;
const MIN_TRIALS = 8;
const MAX_TRIALS = 96;

/**
 * The fixes that together leave a browser's tree as it is, and their edits in source order.
 * Fixes are tried in groups, and a group that fails is split. What is untried when the budget ends is left out.
 */
export function findSafeFixes(
  source: Source,
  diagnostics: readonly Diagnostic[],
): { diagnostics: Diagnostic[]; edits: TextEdit[] } {
  const fixable = diagnostics.filter(({ fix }) => fix !== null);
  if (fixable.length === 0) return { diagnostics: [], edits: [] };
  const text = servedText(source);
  const signature = treeSignature(text);
  let safe: Diagnostic[] = [];
  let edits: TextEdit[] = [];

  const groups = [fixable];
  let trials = Math.min(MAX_TRIALS, Math.max(MIN_TRIALS, Math.floor(PARSE_BUDGET / text.length)));
  for (; trials > 0 && groups.length > 0; trials--) {
    // The largest group has the most to gain.
    const group = groups.sort((a, b) => a.length - b.length).pop()!;
    const tried = [...safe, ...group];
    const triedEdits = mergeEdits(tried);
    if (triedEdits && treeSignature(applyEdits(text, triedEdits)) === signature) [safe, edits] = [tried, triedEdits];
    else if (group.length > 1) groups.push(...split(group));
  }
  return { diagnostics: safe.sort((a, b) => a.begin - b.begin), edits };
}

/** Fixes of one code tend to be safe or unsafe together, so codes part first and halves after. */
function split(group: Diagnostic[]): Diagnostic[][] {
  const codes = [...new Set(group.map(({ code }) => code))];
  if (codes.length > 1) return codes.map((code) => group.filter((diagnostic) => diagnostic.code === code));
  return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
}

/** All the edits in order, or `null` if two overlap. */
function mergeEdits(diagnostics: readonly Diagnostic[]): TextEdit[] | null {
  // Of two end tags that go in at one place, that of the later start tag comes first.
  const edits = diagnostics
    .toSorted((a, b) => b.begin - a.begin)
    .flatMap(({ fix }) => fix!.edits)
    .sort((a, b) => a.begin - b.begin || a.end - b.end);
  return edits.every((edit, i) => i === 0 || edits[i - 1].end <= edit.begin) ? edits : null;
}
