import { TypeIndex } from '../../../dialects/grammar.ts';
import { codeFrom } from '../../../scan/template/template.ts';
import { wordsIn } from '../habits.ts';
import { Closing, clue, COMMENT, type EndingClues } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark, TokenType } from '../tokens.ts';

const MAX_LENGTH = 100;
const SAYS_END = /^\W*(?:\/|end|clos|fin)|\bend(?:s|ed)?\W*$/i;

/** The text of a short comment, or `''` for any other token. */
function commentAt({ doc, tokens }: Structure, token: number): string {
  const { type, marks, begin, end, row, count } = tokens;
  if (
    token < 0 ||
    token >= count ||
    type[token] !== TokenType.Leaf ||
    marks[token] & Mark.Element ||
    end[token] - begin[token] > MAX_LENGTH
  )
    return '';
  if (doc.tags.type[row[token]] === TypeIndex.Comment) return doc.written.slice(begin[token] + 4, end[token] - 3);
  const code = doc.tables.template && codeFrom(doc.tables.template, begin[token]);
  return code?.kind === 'comment' && code.begin === begin[token]
    ? doc.written.slice(code.contentBegin, code.contentEnd)
    : '';
}

/** The comment that marks the end of an element: `</div><!-- nav -->`, or `<!-- end nav --></div>`. */
function endComment(s: Structure, at: number, closing: Closing): string {
  if (closing === Closing.Implied) return '';
  const next = closing === Closing.Own ? at + 1 : at;
  const after = commentAt(s, next);
  if (after && (!s.layout.startsLine[next] || SAYS_END.test(after))) return after;
  const before = commentAt(s, at - 1);
  return SAYS_END.test(before) && (s.layout.startsLine[at - 1] || s.tokens.type[at - 2] !== TokenType.End)
    ? before
    : '';
}

/** The share of a comment's words that name the element, in its id, its class or a comment before it. */
function naming(s: Structure, start: number, comment: string): number {
  if (comment === '') return 0;
  const names = [...s.habits.wordsOf(start), ...wordsIn(commentAt(s, start - 1))];
  const words = wordsIn(comment).filter((word) => !/^(?:end|ends|of|div|close|class|id)$/.test(word));
  return words.filter((word) => names.includes(word)).length / Math.max(words.length, 1);
}

export const COMMENTS = {
  namedByComment: clue(COMMENT, (s, start, at, closing) => naming(s, start, endComment(s, at, closing)) ** 2),
} satisfies Partial<EndingClues>;
