import { examine } from '../../diagnose/diagnose.ts';
import type { Diagnostic, DiagnosticCode } from '../../diagnose/diagnostic.ts';
import type { Source } from '../../model/source.ts';
import { TagFlag } from '../../scan/tables.ts';

/** These are explanations of the same thing, a tag without its partner, and any fix nearby can change which is given. */
const UNPAIRED =
  /^(?:missing-end-tag|stray-end-tag|overlapping-elements|misspelt-tag|mismatched-end-tag|text-read-as-tag|invalid-nesting)$/;

function codeOf(source: Source): string[] {
  const {
    text,
    tables: { tags },
  } = source.state.parse();
  const pieces: string[] = [];
  for (let row = 0; row < tags.count; row++)
    if (tags.flags[row] & TagFlag.Server) pieces.push(text.slice(tags.begin[row], tags.end[row]));
  return pieces;
}

const problemsOf = (source: Source): Diagnostic[] =>
  examine(source).diagnostics.filter(({ severity }) => severity !== 'info');

const kindOf = (code: DiagnosticCode): string => (UNPAIRED.test(code) ? 'unpaired' : code);

/** Reads the fixed text anew. Returns what is wrong with it, as a clause, or `null` if nothing is. */
export function harmDone(before: Source, after: Source): string | null {
  const [old, fresh] = [codeOf(before), codeOf(after)];
  if (old.length !== fresh.length || old.some((piece, at) => piece !== fresh[at]))
    return 'the fixes would change the code of the template';

  const counts = new Map<string, number>();
  for (const { code } of problemsOf(before)) counts.set(kindOf(code), (counts.get(kindOf(code)) ?? 0) + 1);
  for (const { code } of problemsOf(after)) {
    const left = counts.get(kindOf(code)) ?? 0;
    if (left === 0) return `the fixes would cause a new problem (${code})`;
    counts.set(kindOf(code), left - 1);
  }
  return null;
}
