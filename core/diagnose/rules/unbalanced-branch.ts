import { Trait } from '../../dialects/dialect.ts';
import type { Report } from '../finding.ts';
import { htmlTraits, type Page } from '../page.ts';
import type { Structure } from '../structure/structure.ts';

/** A tag that is written only under a condition, while its partner always is. Moving either would change the page. */
export function unbalancedBranch(page: Page, report: Report, { tokens }: Structure): void {
  for (const [conditional, other] of tokens.sharing?.unbalanced ?? []) {
    if (htmlTraits(page.tags.name[conditional]) & Trait.OptionalEnd) continue;
    // A tag that begins in a branch is conditional too, even if it ends after the block.
    const { begin, end } = page.rangeOf(other);
    if (page.branchAt(begin) !== page.branchAt(end - 1)) continue;
    report({
      code: 'unbalanced-branch',
      ...page.rangeOf(conditional),
      message: `This ${page.describe(conditional)} is written only under a condition, but its ${page.label(other)} always is.`,
      related: [{ ...page.rangeOf(other), message: 'Without the condition this is left over.' }],
      certainty: 'likely',
    });
  }
}
