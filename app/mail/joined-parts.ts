import { diagnose, type Diagnostic, type Range, type Source } from '../../core/index.ts';
import { readLike } from '../../core/inspect.ts';

/** The empty paragraph keeps the last words of one part from running into the first of the next. */
export const BETWEEN_PARTS = '\n<!-- The next part of the mail -->\n<p></p>\n';

function shifted(diagnostic: Diagnostic, offset: number): Diagnostic {
  const shift = <T extends Range>(range: T): T => ({ ...range, begin: range.begin + offset, end: range.end + offset });
  const { related, fix, alternatives } = diagnostic;
  return {
    ...shift(diagnostic),
    related: related.map(shift),
    fix: fix && { ...fix, edits: fix.edits.map(shift) },
    alternatives: alternatives.map((other) => shifted(other, offset)),
  };
}

export const hasParts = (text: string): boolean => text.includes(BETWEEN_PARTS);

/**
 * Each part of a mail is a document of its own. A second `<body>` or a repeated id would be our doing, not the
 * sender's.
 */
export function diagnoseParts(source: Source): Diagnostic[] {
  const { parseText } = source.state;
  if (!hasParts(parseText)) return diagnose(source);
  let next = 0;
  return parseText.split(BETWEEN_PARTS).flatMap((part) => {
    const offset = next;
    next += part.length + BETWEEN_PARTS.length;
    return diagnose(readLike(source, part)).map((diagnostic) => shifted(diagnostic, offset));
  });
}
