import { readLike } from '../../diagnose/diagnose.ts';
import type { Diagnostic } from '../../diagnose/diagnostic.ts';
import { ScannedDocument } from '../../diagnose/document.ts';
import { Source } from '../../model/source.ts';
import { branchAt, pathUp, type Block, type Branch } from '../../scan/template/template.ts';
import { namesOtherKind } from '../../templates/file-names.ts';
import { applyEdits, type TextEdit } from '../../text/range.ts';
import { servedText } from '../served-text.ts';
import { harmDone } from './check-result.ts';
import { fixConditions } from './conditions.ts';
import { Trials } from './trials.ts';

/** A template's fixes are tried with their own branches taken, in at most this many selections of branches. */
const MAX_SELECTIONS = 12;

interface Selection {
  readonly taken: Map<Block, Branch>;
  readonly diagnostics: Diagnostic[];
}

export interface FixPlan {
  readonly diagnostics: Diagnostic[];
  /** In source order. */
  readonly edits: TextEdit[];
  /** How many fixes might be safe, but were not tried, as that would take too long. */
  readonly untried: number;
  /** Why nothing is fixed although there are fixes, as a clause. */
  readonly refusal: string | null;
}

/** The fixes that are sure and together leave a browser's tree as it is, and their edits in source order. */
export function findSafeFixes(
  source: Source,
  diagnostics: readonly Diagnostic[],
): { diagnostics: Diagnostic[]; edits: TextEdit[] } {
  const plan = planSafeFixes(source, diagnostics);
  return { diagnostics: plan.diagnostics, edits: plan.edits };
}

/** As `findSafeFixes`, with what was left undone and why. */
export function planSafeFixes(given: Source, diagnostics: readonly Diagnostic[]): FixPlan {
  const nothing = { diagnostics: [], edits: [], untried: 0, refusal: null };
  const sure = diagnostics.filter(({ fix, certainty }) => fix !== null && certainty === 'sure');
  if (sure.length === 0) return nothing;
  if (namesOtherKind(given.name ?? ''))
    return { ...nothing, refusal: 'the file’s name says that it is not a template of markup' };
  const source = inItsLanguage(given);
  const parsed = source.state.parse();
  const candidates = sure.filter(fixConditions(new ScannedDocument(parsed), parsed));

  const trials = new Trials(parsed.text.length);
  let safe: Diagnostic[] = [];
  let untried = candidates.length;
  for (const { taken, diagnostics: fixable } of selectBranches(source, candidates)) {
    if (trials.isOver) break;
    const outcome = keepingTheTree(servedText(source, { taken, showsOutput: true }), fixable, trials);
    untried -= fixable.length - outcome.untried;
    const together = [...safe, ...outcome.safe];
    if (mergeEdits(together)) safe = together;
  }
  if (safe.length === 0) return { ...nothing, untried };
  const edits = mergeEdits(safe)!;
  const refusal = harmDone(source, readLike(source, applyEdits(source.state.parseText, edits)));
  if (refusal) return { ...nothing, untried, refusal };
  return { diagnostics: safe.sort((a, b) => a.begin - b.begin), edits, untried, refusal };
}

/** Without the option, the diagnosis has looked for a language, and so must its fixes. */
function inItsLanguage(source: Source): Source {
  const { options, state } = source;
  return options.language === undefined ? new Source(state.parseText, { ...options, language: 'auto' }) : source;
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

/** Fixes are tried in groups, and a group that fails is split. */
function keepingTheTree(text: string, fixable: Diagnostic[], trials: Trials): { safe: Diagnostic[]; untried: number } {
  const signature = trials.signatureOf(text);
  let safe: Diagnostic[] = [];
  const groups = [fixable];
  while (groups.length > 0 && !trials.isOver) {
    // In turn, so that a code whose fixes all fail does not use up the trials of the others.
    const group = groups.shift()!;
    const tried = [...safe, ...group];
    const edits = mergeEdits(tried);
    // Edits that overlap are charged as a trial too, which bounds the splitting.
    const result = trials.signatureOf(edits ? applyEdits(text, edits) : text);
    if (result === null) groups.push(group);
    else if (edits && result === signature) safe = tried;
    else if (group.length > 1) groups.push(...split(group));
  }
  return { safe, untried: groups.reduce((count, group) => count + group.length, 0) };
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
