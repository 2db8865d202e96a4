import { DOCUMENT_PARTS, HEAD_CONTENT } from '../../dialects/elements.ts';
import { TypeIndex } from '../../dialects/grammar.ts';
import { NONE } from '../../scan/tables.ts';
import { encloses } from '../../scan/template/template.ts';
import { fix, insert, type Finding, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';
import { isContent } from '../unknown-code.ts';

/** The doctype, `html`, `head` and `body`: each once, in that order, with no content before or after them. */
export function documentParts(doc: ScannedDocument, report: Report, s: Structure): void {
  if (doc.grammar.language?.isXml || !s.isWholePage) return;
  const { count, type, row, marks, begin } = s.tokens;
  /** By name, or '' for the doctype: the first token. */
  const firsts = new Map<string, number>();
  /** The first token that is or follows content of any kind, and the first for content that starts the body. */
  let [firstContent, firstInBody] = [NONE, NONE];
  let bodyEnd = NONE;
  let isBodyEarly = false;
  const cannotMeet = (a: number, b: number): boolean => {
    const [one, other] = [doc.branchAt(begin[a]), doc.branchAt(begin[b])];
    return !encloses(one, other) && !encloses(other, one);
  };

  for (let token = 0; token <= count; token++) {
    const needsText = firstInBody === NONE || bodyEnd !== NONE;
    // Inside the body only the parts themselves and a doctype are of interest.
    if (!needsText && marks[token] & Mark.Element && !DOCUMENT_PARTS.hasId(s.tokens.name[token])) continue;
    const hasText =
      needsText &&
      s.hasTextBefore(token) &&
      doc.isText(s.textBefore(token)) &&
      isContent(doc.written.slice(s.textBefore(token), begin[token]));
    const isElement =
      token < count && (marks[token] & (Mark.Element | Mark.Removed | Mark.Own | Mark.StandIn)) === Mark.Element;
    const isStart = isElement && !doc.isEndTag(row[token]) && type[token] !== TokenType.End;
    const name = isElement ? s.nameOf(token) : '';
    const isPart = DOCUMENT_PARTS.has(name);
    if (
      bodyEnd !== NONE &&
      (hasText || (isStart && !isPart && !HEAD_CONTENT.has(name))) &&
      !cannotMeet(bodyEnd, token)
    ) {
      const range = hasText ? { begin: s.textBefore(token), end: s.textBefore(token) + 1 } : s.rangeOf(token);
      const message = `This ${hasText ? 'text' : s.label(token)} comes after ${s.label(bodyEnd)}, so a browser moves it back inside, with whatever else follows. Put it before the </body>.`;
      report({
        code: 'content-after-body',
        ...range,
        message,
        related: [{ ...s.rangeOf(bodyEnd), message: 'The page ends here.' }],
      });
      bodyEnd = NONE;
    }
    if (
      hasText &&
      s.nameOf(s.openBefore(token)) === 'head' &&
      !s.has(token - 1, Mark.Removed) &&
      !s.has(token, Mark.Removed)
    ) {
      const begin = s.textBefore(token);
      const message =
        'This text does not belong in the head, so a browser starts the body here and puts the rest of the head in it. Move it into the body.';
      if (firstInBody === NONE) report({ code: 'content-in-head', begin, end: begin + 1, message });
      [isBodyEarly, firstInBody] = [true, token];
    }
    if (hasText && firstContent === NONE) firstContent = token;
    const isInHead = firstInBody === NONE && s.findAround(token, (outer) => HEAD_CONTENT.has(s.nameOf(outer))) !== NONE;
    if (firstInBody === NONE && !isInHead && (hasText || (isStart && !isPart && !HEAD_CONTENT.has(name))))
      [isBodyEarly, firstInBody] = [s.nameOf(s.parent[token]) === 'head', token];
    if (token === count) break;

    const isDoctype = doc.tags.type[row[token]] === TypeIndex.Doctype && type[token] === TokenType.Leaf;
    if (isDoctype || (isStart && isPart && s.findAround(token, (outer) => s.has(outer, Mark.Foreign)) === NONE)) {
      const earlier = firsts.get(name);
      const blocker =
        earlier ?? (isDoctype ? firstContent : name === 'head' ? (firsts.get('body') ?? firstInBody) : firstInBody);
      if (earlier === undefined) firsts.set(name, token);
      // What is wrong with the head has been said, or is left to the repair of its tags.
      const isExplained =
        name === 'body' && earlier === undefined && (isBodyEarly || (firsts.has('head') && s.hasRepairBefore(token)));
      if (blocker !== NONE && !isExplained && !cannotMeet(blocker, token))
        report(misplaced(s, token, earlier, isDoctype));
    }
    if (isStart && firstContent === NONE) firstContent = token;
    if (isElement && !isStart && (name === 'body' || name === 'html')) bodyEnd = token;
  }
  const html = firsts.get('html');
  // A template's doctype may come from code before its first tag.
  if (
    html !== undefined &&
    !firsts.has('') &&
    !doc.tables.template?.codes.some((code) => code.end <= begin[html] && code.kind !== 'comment')
  ) {
    const first = s.textBefore(0);
    report({
      code: 'missing-doctype',
      ...s.rangeOf(html),
      message: 'The page has no doctype, so a browser lays it out in quirks mode.',
      fix: fix(
        'Add <!DOCTYPE html>',
        insert(firstContent === html ? begin[html] : first, `<!DOCTYPE html>${doc.layout.lineEnd}`),
      ),
    });
  }
}

function misplaced(s: Structure, token: number, earlier: number | undefined, isDoctype: boolean): Finding {
  const related = earlier === undefined ? [] : [{ ...s.rangeOf(earlier), message: 'This one counts.' }];
  if (isDoctype) {
    const message =
      earlier === undefined
        ? 'Content comes before this doctype, so a browser ignores it and lays the page out in quirks mode. Move it to the start.'
        : 'This is a second doctype, which a browser ignores. Remove it.';
    return { code: 'misplaced-doctype', ...s.rangeOf(token), message, related };
  }
  const tag = s.label(token);
  const cause =
    earlier === undefined ? `The content before this ${tag} has already started the body` : `This is a second ${tag}`;
  const effect =
    s.nameOf(token) === 'head'
      ? 'ignores the tag and puts its content in the body'
      : 'makes no element of it and keeps only its attributes';
  const isSurplus = earlier !== undefined && s.isBare(token) && s.partner[earlier] === NONE;
  const removal = isSurplus ? fix(`Remove ${tag}`, s.doc.layout.removal(s.rangeOf(token))) : null;
  return {
    code: 'repeated-document-part',
    ...s.rangeOf(token),
    message: `${cause}, so a browser ${effect}. Keep one ${tag}, before the content.`,
    related,
    fix: removal,
  };
}
