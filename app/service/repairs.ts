import type { Diagnostic, Fix, TextEdit } from '../../core/index.ts';

/** Their fixes change a template's code, which a browser never gets. */
const OF_THE_TEMPLATE: ReadonlySet<string> = new Set(['unclosed-block', 'stray-block-end', 'unbalanced-branch']);

export const isOfTheTemplate = (code: string): boolean => OF_THE_TEMPLATE.has(code);

/** The fixes of all errors and warnings. An alternative takes the place of the fix of its problem. */
export function repairsAmong(diagnostics: readonly Diagnostic[], alternative: Fix | null): Fix[] {
  const chosen = JSON.stringify(alternative);
  return diagnostics.flatMap(({ code, severity, fix, alternatives }) => {
    if (isOfTheTemplate(code)) return [];
    if (alternative && alternatives.some((other) => JSON.stringify(other.fix) === chosen)) return [alternative];
    return fix && severity !== 'info' ? [fix] : [];
  });
}

/**
 * The edits of fixes that are in the order of their problems, as one list in order. Of two tags that go to one place,
 * that of the later problem comes first: it ends the inner element, or starts the outer one.
 */
export function joinEdits(fixes: readonly (readonly TextEdit[])[]): TextEdit[] {
  const sorted = fixes
    .toReversed()
    .flat()
    .sort((a, b) => a.begin - b.begin || a.end - b.end);
  let editedTo = 0;
  return sorted.filter(({ begin, end }) => begin >= editedTo && ((editedTo = end), true));
}
