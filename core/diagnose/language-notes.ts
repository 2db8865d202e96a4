import { resolveGrammar } from '../dialects/grammar.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import type { Source } from '../model/source.ts';
import { tagBeginningAt } from '../scan/lookup.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { detectLanguage, fittedTo } from '../templates/detect.ts';
import type { Report } from './finding.ts';
import { ScannedDocument } from './document.ts';

const SERVER_TAGS = [
  { type: StartTagType.PHP, name: 'PHP', opener: /^<\?/, code: 'unexpected-question-mark-instead-of-tag-name' },
  { type: StartTagType.SERVER, name: 'Server', opener: /^<%/, code: 'invalid-first-character-of-tag-name' },
] as const;

/**
 * The page that is diagnosed. A template that is read as plain HTML has faults all over, and one cause. So where the
 * program has named no language, this finds it, notes how the plain reading differs, and reads the page in it.
 */
export function documentOf(source: Source, report: Report): ScannedDocument {
  const { options, state } = source;
  const { grammar, tables } = state.parse();
  const plain = new ScannedDocument({ text: state.parseText, grammar, tables });
  // Mason's tags start like those of other languages, and a program that asks for them knows best.
  const isSettled = options.language !== undefined || grammar.types.includes(StartTagType.MASON_BLOCK);
  const language = isSettled ? null : fittedTo(plain.text, source.name, detectLanguage(plain.text, source.name));
  if (!language) return plain;

  const doc = plain.reread(plain.text, resolveGrammar(options, language));
  noteServerTags(plain, doc, report);
  if (language.isXml) noteDeclaration(plain, report);
  else noteSelfClosing(plain, doc, report);
  return doc;
}

function noteServerTags(plain: ScannedDocument, doc: ScannedDocument, report: Report): void {
  if (doc.tables.faults.count >= plain.tables.faults.count) return;
  for (const { type, name, opener, code } of SERVER_TAGS) {
    const isFirst = ({ begin }: { begin: number }): boolean =>
      opener.test(plain.text.slice(begin, begin + 2)) &&
      (plain.isText(begin) || plain.isInTag(begin) || tagBeginningAt(plain.tags, begin) !== NONE);
    const begin = plain.grammar.types.includes(type) ? undefined : doc.tables.template!.codes.find(isFirst)?.begin;
    if (begin === undefined) continue;
    report({
      // In an attribute the code is legal HTML; elsewhere it is a parse error.
      code: plain.isHtml5 && !plain.isInTag(begin) ? code : 'server-tags-off',
      begin,
      end: begin + 2,
      message: `${name} tags are turned off, so this code is misread as HTML. Problems are listed as if they were on.`,
    });
  }
}

function noteDeclaration(plain: ScannedDocument, report: Report): void {
  if (
    plain.tags.count === 0 ||
    plain.grammar.types[plain.tags.type[0]] !== StartTagType.BOGUS_COMMENT ||
    plain.nameOf(0) !== '?'
  )
    return;
  const message =
    'In HTML an XML declaration has no effect, as a browser reads it as a comment. Problems are listed as for XML.';
  report({ code: 'unexpected-question-mark-instead-of-tag-name', ...plain.rangeOf(0), message });
}

function noteSelfClosing(plain: ScannedDocument, doc: ScannedDocument, report: Report): void {
  const { count, flags, begin } = plain.tags;
  for (let row = 0; row < count; row++) {
    if ((flags[row] & (TagFlag.Normal | TagFlag.Slash | TagFlag.EmptyElement)) !== (TagFlag.Normal | TagFlag.Slash))
      continue;
    const own = tagBeginningAt(doc.tags, begin[row]);
    if (own === NONE || !(doc.tags.flags[own] & (TagFlag.EmptyElement | TagFlag.Server))) continue;
    return report(selfClosedNote(plain, row));
  }
}

export function selfClosedNote(doc: ScannedDocument, row: number): Parameters<Report>[0] {
  const message = `/> closes ${doc.label(row)} and its like for a template engine. A browser would leave them open.`;
  return { code: 'self-closed-template-tag', ...doc.rangeOf(row), message };
}
