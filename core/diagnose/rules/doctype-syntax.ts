import { TypeIndex } from '../../dialects/grammar.ts';
import { isAsciiSpace, isQuote, matchesAt, skipWhile } from '../../text/chars.ts';
import type { DiagnosticCode } from '../diagnostic.ts';
import { fix, insert, type Finding, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';

const QUIRKS = 'so a browser lays the page out in quirks mode. Write <!DOCTYPE html>.';

export function doctypeSyntax({ text, tags, isHtml5, grammar }: ScannedDocument, report: Report): void {
  if (grammar.language?.isXml) return;
  const types = tags.type.subarray(0, tags.count);
  for (let row = types.indexOf(TypeIndex.Doctype); row >= 0; row = types.indexOf(TypeIndex.Doctype, row + 1)) {
    // The jericho dialect reads an internal subset, and the tags in it. In a template they are code.
    if ((!isHtml5 || grammar.language) && row + 1 < tags.count && tags.begin[row + 1] < tags.end[row]) continue;
    const finding = firstMistake(text, tags.begin[row] + '<!doctype'.length, tags.end[row] - 1);
    if (finding) report(finding);
  }
}

/** Reads from after the keyword to the `>` at `end`. */
function firstMistake(text: string, from: number, end: number): Finding | null {
  const skipSpace = (pos: number): number => skipWhile(text, pos, isAsciiSpace, end);
  const at = (pos: number, code: DiagnosticCode, message: string): Finding => ({
    code,
    begin: pos,
    end: end + 1,
    message,
  });
  const noSpace = (pos: number, code: DiagnosticCode): Finding => ({
    ...at(pos, code, 'A space is missing here in the doctype. A browser reads it all the same.'),
    fix: fix('Add a space', insert(pos, ' ')),
  });

  let pos = skipSpace(from);
  if (pos >= end) return at(from, 'missing-doctype-name', `The doctype has no name, ${QUIRKS}`);
  if (pos === from) return noSpace(pos, 'missing-whitespace-before-doctype-name');
  pos = skipSpace(skipWhile(text, pos, (code) => !isAsciiSpace(code), end));
  if (pos === end) return null;

  const keyword = (['public', 'system'] as const).find((word) => matchesAt(text, word, pos));
  if (!keyword) {
    const message = `Only PUBLIC or SYSTEM may follow the doctype's name, ${QUIRKS}`;
    return at(pos, 'invalid-character-sequence-after-doctype-name', message);
  }
  pos += keyword.length;
  for (const kind of keyword === 'public' ? (['public', 'system'] as const) : [keyword]) {
    const open = skipSpace(pos);
    const subject = `The doctype's ${kind} identifier`;
    if (open === end) {
      return kind === keyword
        ? at(pos, `missing-doctype-${kind}-identifier`, `${subject} is missing, ${QUIRKS}`)
        : null;
    }
    const quote = text.charCodeAt(open);
    if (!isQuote(quote)) {
      return at(open, `missing-quote-before-doctype-${kind}-identifier`, `${subject} has no quotes, ${QUIRKS}`);
    }
    if (open === pos) {
      return kind === keyword
        ? noSpace(pos, `missing-whitespace-after-doctype-${kind}-keyword`)
        : noSpace(pos, 'missing-whitespace-between-doctype-public-and-system-identifiers');
    }
    pos = skipWhile(text, open + 1, (code) => code !== quote, end) + 1;
    if (pos > end) return at(open, `abrupt-doctype-${kind}-identifier`, `${subject} has no closing quote, ${QUIRKS}`);
  }
  pos = skipSpace(pos);
  const message = "Nothing may follow the doctype's system identifier. A browser ignores it, so remove it.";
  return pos === end ? null : at(pos, 'unexpected-character-after-doctype-system-identifier', message);
}
