import { fix, remove, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark } from '../structure/tokens.ts';

export function voidEndTag(doc: ScannedDocument, report: Report, structure: Structure): void {
  const { tags } = doc;
  for (const token of structure.marked(Mark.VoidEnd)) {
    const row = structure.tokens.row[token];
    const range = doc.rangeOf(row);
    const isBreak = doc.nameOf(row) === 'br';
    const followsStartTag = tags.name[row - 1] === tags.name[row] && !doc.isEndTag(row - 1);
    const effect = isBreak ? 'A browser reads this as one more <br>.' : 'A browser ignores this one.';
    report({
      code: 'void-element-end-tag',
      ...range,
      message: `${doc.startLabel(row)} has no content and takes no end tag. ${effect}`,
      fix:
        isBreak && !(followsStartTag && tags.end[row - 1] === range.begin)
          ? fix('Change it to <br>', remove(range.begin + 1, range.begin + 2))
          : fix(`Remove ${doc.label(row)}`, doc.layout.removal(range)),
    });
  }
}
