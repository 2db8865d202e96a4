import { BUTTON_SCOPE } from '../../dialects/elements.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { knownNameId } from '../../dialects/names.ts';
import { NONE } from '../../scan/tables.ts';
import type { Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';

const PARAGRAPH = HTML5.optionalEnds.bit[knownNameId('p')];

/** A block ends the paragraph around it, and with that the inline elements between the two. */
export function blockInParagraph(doc: ScannedDocument, report: Report, s: Structure): void {
  const { count, row } = s.tokens;
  for (let token = 0, reportedTo = 0; token < count; token++) {
    if (token < reportedTo || s.tokens.type[token] !== TokenType.Start || !(s.kindsEndedBy(token) & PARAGRAPH))
      continue;
    const holder = s.holderOf(token);
    if (!s.isPhrasing(holder)) continue;
    const outer = s.findAround(token, (other) => !s.isPhrasing(other) || BUTTON_SCOPE.has(s.nameOf(other)));
    if (outer === NONE || s.nameOf(outer) !== 'p' || s.has(outer, Mark.Foreign)) continue;
    reportedTo = s.close[outer];
    report({
      code: 'misplaced-element',
      ...s.rangeOf(token),
      message: `A paragraph cannot hold this ${doc.describe(row[token])}, so a browser ends the <p> here, and the ${s.label(holder)} with it. Use a <div> in place of the <p>.`,
      related: [{ ...s.rangeOf(outer), message: 'The paragraph starts here.' }],
    });
  }
}
