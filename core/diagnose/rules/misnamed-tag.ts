import { fix, replace, type Finding, type Report } from '../finding.ts';
import { isHtmlName, type Page } from '../page.ts';
import { isOneSlipApart } from '../structure/spelling.ts';
import type { Structure } from '../structure/structure.ts';

/** A start tag and an end tag that were meant as a pair, but differ in name. */
export function misnamedTag(page: Page, report: Report, { misnamed, partner }: Structure): void {
  for (const start of misnamed) {
    const end = partner[start];
    if (!page.isEndTag(end)) {
      report(lostSlash(page, start, end));
      continue;
    }
    const [startName, endName] = [page.nameOf(start), page.nameOf(end)];
    const isSlip = !(isHtmlName(startName) && isHtmlName(endName)) && isOneSlipApart(startName, endName);
    const [wrong, right] = isSlip && isHtmlName(endName) ? [start, end] : [end, start];
    const meant = wrong === start ? page.startLabel(end) : page.endLabel(start);
    const name = page.nameRangeOf(wrong);
    report({
      code: isSlip ? 'misspelt-tag' : 'mismatched-end-tag',
      ...page.rangeOf(wrong),
      message: isSlip
        ? `${page.label(wrong)} looks like a misspelling of ${meant}, so the start and end tag do not match.`
        : `${page.label(wrong)} stands where ${meant} is expected, so the start and end tag do not match.`,
      related: [{ ...page.rangeOf(right), message: `It goes with this ${page.label(right)}.` }],
      fix: fix(`Change it to ${meant}`, replace(name.begin, name.end, page.writtenNameOf(right))),
    });
  }
}

function lostSlash(page: Page, start: number, row: number): Finding {
  const { begin, end } = page.rangeOf(row);
  const meant = page.endLabel(start);
  return {
    code: 'misspelt-tag',
    begin,
    end,
    message: `This looks like a slip for ${meant}. As it is written, it opens a second ${page.label(row)} and closes none.`,
    related: [{ ...page.rangeOf(start), message: `It goes with this ${page.label(start)}.` }],
    fix: fix(`Change it to ${meant}`, replace(begin + 1, end - 1, `/${page.writtenNameOf(row)}`)),
  };
}
