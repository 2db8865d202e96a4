import { Trait } from '../../dialects/dialect.ts';
import { NONE } from '../../scan/tables.ts';
import { isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import { fix, replace, type Finding, type Report } from '../finding.ts';
import type { Fix } from '../diagnostic.ts';
import { selfClosedNote } from '../language-notes.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark } from '../structure/tokens.ts';

export function trailingSolidus(doc: ScannedDocument, report: Report, structure: Structure): void {
  let isMentioned = false;
  for (const token of structure.marked(Mark.Slashed)) {
    const row = structure.tokens.row[token];
    const hasEndTag = structure.partner[token] !== NONE;
    if (hasEndTag || !isOfUnknownEngine(doc, row)) report(solidusFinding(doc, row, hasEndTag));
    else if (!isMentioned) {
      isMentioned = true;
      report(selfClosedNote(doc, row));
    }
  }
}

/** No element of HTML is named like `<x:out/>` or `<MyCard/>`. Facebook's and Google's widgets do reach the browser. */
function isOfUnknownEngine(doc: ScannedDocument, row: number): boolean {
  return (
    !(htmlTraits(doc.tags.name[row]) & Trait.Html) && /^(?!(?:fb|g):)\w+:|^[A-Z][a-z]/.test(doc.writtenNameOf(row))
  );
}

export function solidusFinding(doc: ScannedDocument, row: number, hasEndTag: boolean): Finding & { fix: Fix } {
  const { begin, end } = doc.rangeOf(row);
  const slash = skipBackWhile(doc.written, end - 2, isAsciiSpace);
  const outcome = hasEndTag ? 'The element goes on to its end tag.' : 'It stays open and takes in what follows.';
  return {
    code: 'non-void-html-element-start-tag-with-trailing-solidus',
    begin,
    end,
    message: `In HTML, /> does not close ${doc.label(row)}. ${outcome}`,
    fix: hasEndTag
      ? fix('Remove the slash', replace(slash, end - 1, ''))
      : fix(`Close it with ${doc.endLabel(row)}`, replace(slash, end - 1, `></${doc.writtenNameOf(row)}`)),
  };
}
