import { Trait } from '../../dialects/dialect.ts';
import type { Report } from '../finding.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';

/** A tag that is written only under a condition, while its partner always is. Moving either would change the page. */
export function unbalancedBranch(doc: ScannedDocument, report: Report, { tokens }: Structure): void {
  for (const [conditional, other] of tokens.sharing?.unbalanced ?? []) {
    if (htmlTraits(doc.tags.name[conditional]) & Trait.OptionalEnd) continue;
    // A tag that begins in a branch is conditional too, even if it ends after the block.
    const { begin, end } = doc.rangeOf(other);
    if (doc.branchAt(begin) !== doc.branchAt(end - 1)) continue;
    report({
      code: 'unbalanced-branch',
      ...doc.rangeOf(conditional),
      message: `This ${doc.describe(conditional)} is written only under a condition, but its ${doc.label(other)} always is. Put both under the same condition.`,
      related: [{ ...doc.rangeOf(other), message: 'Without the condition this is left over.' }],
      certainty: 'likely',
    });
  }
}
