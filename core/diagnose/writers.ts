import { tagBeginningAt } from '../scan/lookup.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { codeFrom, type Code } from '../scan/template/template.ts';
import { UNKNOWN_STATEMENT } from '../templates/any-engine.ts';
import { FORMATS_VALUE } from '../templates/conventions.ts';
import { literalRemover, withoutCalls } from '../templates/host-syntax.ts';
import type { Range } from '../text/range.ts';
import type { ScannedDocument } from './document.ts';

/** Returns a test of whether a piece of a document's code may write tags. */
export function writerTest({ written, grammar: { language } }: ScannedDocument): (code: Code) => boolean {
  const withoutLiterals = literalRemover(language?.syntax);
  const escapesNothing = language?.unescapedSign?.test(written) === true;
  return ({ kind, begin, end }) => {
    if (kind === 'comment') return false;
    if (kind === 'output' && escapesNothing) return true;
    // An opener such as `<#` must not be taken for a comment.
    const code = written.slice(begin, begin + 2) + withoutLiterals(written.slice(begin + 2, end));
    return language!.writesMarkup?.(withoutCalls(code, FORMATS_VALUE)) === true;
  };
}

/** The code that may write tags: calls, includes and unescaped output. In order. */
export function findWriters(doc: ScannedDocument): Range[] {
  const { text, tags } = doc;
  const { template } = doc.tables;
  const writers: Range[] = [...text.matchAll(UNKNOWN_STATEMENT)]
    .filter(({ index }) => doc.isText(index) || tagBeginningAt(tags, index) !== NONE)
    .map(({ 0: statement, index }) => ({ begin: index, end: index + statement.length }));

  const writesMarkup = writerTest(doc);
  for (let row = 0; row < tags.count; row++) {
    if ((tags.flags[row] & (TagFlag.Server | TagFlag.Nested)) !== TagFlag.Server) continue;
    const code = template && codeFrom(template, tags.begin[row]);
    // Of a server tag that is not the language's, nothing is known.
    if (code?.begin !== tags.begin[row] || writesMarkup(code)) writers.push(doc.rangeOf(row));
  }
  return writers.sort((a, b) => a.begin - b.begin);
}
