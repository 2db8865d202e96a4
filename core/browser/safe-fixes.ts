import type { Diagnostic, DiagnosticCode } from '../diagnose/diagnostic.ts';
import type { Source } from '../model/source.ts';
import { branchAt, pathUp, type Block, type Branch } from '../scan/template/template.ts';
import { applyEdits, type TextEdit } from '../text/range.ts';
import { servedText } from './served-text.ts';
import { treeSignature } from './tree-signature.ts';

/** The trials together may parse about this many characters, within these limits on their number. */
const PARSE_BUDGET = 12_000_000;
const MIN_TRIALS = 8;
const MAX_TRIALS = 96;

/** A template's fixes are tried with their own branches taken, in at most this many selections of branches. */
const MAX_SELECTIONS = 12;

interface Selection {
  readonly taken: Map<Block, Branch>;
  readonly diagnostics: Diagnostic[];
}

/** The fixes that are sure and together leave a browser's tree as it is, and their edits in source order. */
export function findSafeFixes(
  source: Source,
  diagnostics: readonly Diagnostic[],
): { diagnostics: Diagnostic[]; edits: TextEdit[] } {
  const doubted = codeWithPartnerElsewhere(source);
  const selections = selectBranches(
    source,
    diagnostics.filter(({ fix, certainty, code }) => fix !== null && certainty === 'sure' && code !== doubted),
  );
  let safe: Diagnostic[] = [];
  for (const { taken, diagnostics: fixable } of selections) {
    const more = [
      ...safe,
      ...keepingTheTree(servedText(source, { taken, showsOutput: true }), fixable, PARSE_BUDGET / selections.length),
    ];
    if (mergeEdits(more)) safe = more;
  }
  return { diagnostics: safe.sort((a, b) => a.begin - b.begin), edits: mergeEdits(safe)! };
}

/** A template that starts a page but does not end it is a header, whose footer has the missing end tags; and the reverse. */
function codeWithPartnerElsewhere(source: Source): DiagnosticCode | null {
  if (!source.state.parse().tables.template) return null;
  const startsPage = ['html', 'body'].some((name) => source.getFirstStartTag(name));
  const endsPage = ['html', 'body'].some((name) => source.getNextEndTag(0, name));
  return startsPage === endsPage ? null : startsPage ? 'missing-end-tag' : 'stray-end-tag';
}

/** Groups the diagnostics so that the branches which one group needs can all be taken at once. */
function selectBranches(source: Source, diagnostics: readonly Diagnostic[]): Selection[] {
  const { template } = source.state.parse().tables;
  const selections: Selection[] = [];
  for (const diagnostic of diagnostics) {
    const needed = template
      ? diagnostic.fix!.edits.flatMap(({ begin }) =>
          [begin - 1, begin].flatMap((pos) => pathUp(branchAt(template, pos))),
        )
      : [];
    let selection = selections.find(({ taken }) =>
      needed.every((branch) => (taken.get(branch.block) ?? branch) === branch),
    );
    if (!selection && selections.length < MAX_SELECTIONS)
      selections.push((selection = { taken: new Map(), diagnostics: [] }));
    for (const branch of needed) selection?.taken.set(branch.block, branch);
    selection?.diagnostics.push(diagnostic);
  }
  return selections;
}

/** Fixes are tried in groups, and a group that fails is split. What is untried when the budget ends is left out. */
function keepingTheTree(text: string, fixable: Diagnostic[], budget: number): Diagnostic[] {
  const signature = treeSignature(text);
  let safe: Diagnostic[] = [];

  const groups = [fixable];
  let trials = Math.min(MAX_TRIALS, Math.max(MIN_TRIALS, Math.floor(budget / text.length)));
  for (; trials > 0 && groups.length > 0; trials--) {
    // The largest group has the most to gain.
    const group = groups.sort((a, b) => a.length - b.length).pop()!;
    const tried = [...safe, ...group];
    const triedEdits = mergeEdits(tried);
    if (triedEdits && treeSignature(applyEdits(text, triedEdits)) === signature) safe = tried;
    else if (group.length > 1) groups.push(...split(group));
  }
  return safe;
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
