import type { Diagnostic, DiagnosticCode } from '../../diagnose/diagnostic.ts';
import { htmlTraits, type ScannedDocument } from '../../diagnose/document.ts';
import { MAX_CLIMB } from '../../diagnose/structure/structure.ts';
import { findWriters } from '../../diagnose/writers.ts';
import { Trait } from '../../dialects/dialect.ts';
import { DOCUMENT_PARTS, HARMLESS_IN_CONDITIONS } from '../../dialects/elements.ts';
import { TypeIndex } from '../../dialects/grammar.ts';
import { attributeHolding, normalElementHolding, tagBeginningAt, tagHolding } from '../../scan/lookup.ts';
import type { Parsed } from '../../scan/parsed.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { codeFrom, codesIn, pathUp, type Code } from '../../scan/template/template.ts';
import { PLACEHOLDER } from '../../templates/any-engine.ts';
import { makesString, readsWhiteSpace, REDIRECTS_OUTPUT } from '../../templates/conventions.ts';
import { isAsciiSpace, skipWhile } from '../../text/chars.ts';
import { firstPassing } from '../../text/range.ts';

/*
 * A trial shows only that the tree of this one file stays the same. These are the conditions under which that also
 * holds for the page, whatever other files and the template's code write.
 */

/** Their fixes respell one tag, comment or reference, and do not open or close anything. */
const RESPELLINGS: ReadonlySet<DiagnosticCode> = new Set<DiagnosticCode>([
  'void-element-end-tag',
  'rejected-tag',
  'invalid-first-character-of-tag-name',
  'end-tag-with-attributes',
  'end-tag-with-trailing-solidus',
  'duplicate-attribute',
  'missing-attribute-value',
  'missing-whitespace-between-attributes',
  'unexpected-character-in-unquoted-attribute-value',
  'unexpected-solidus-in-tag',
  'abrupt-closing-of-empty-comment',
  'incorrectly-closed-comment',
  'incorrectly-opened-comment',
  'missing-whitespace-before-doctype-name',
  'missing-whitespace-after-doctype-public-keyword',
  'missing-whitespace-after-doctype-system-keyword',
  'missing-whitespace-between-doctype-public-and-system-identifiers',
  'missing-semicolon-after-character-reference',
  'absence-of-digits-in-numeric-character-reference',
  'control-character-reference',
]);
/** A script, or a comment for old Microsoft programs, may write tags that a trial does not see. */
const HIDDEN_MARKUP = new RegExp(
  String.raw`\bdocument\s*\.\s*write|<!--\[if[^>]{0,80}>\s*</?(?!${HARMLESS_IN_CONDITIONS.join('|')})[a-z]`,
  'i',
);

/** Returns a test of whether a diagnostic's fix is worth a trial. */
export function fixConditions(doc: ScannedDocument, parsed: Parsed): (diagnostic: Diagnostic) => boolean {
  const { language } = doc.grammar;
  // An XML parser builds another tree than the one that is tried.
  if (language?.isXml) return () => false;
  const codes = doc.tables.template?.codes ?? [];
  const isRedirected = codes.some(({ begin, end }) => REDIRECTS_OUTPUT.test(doc.written.slice(begin, end)));
  if (isRedirected || language?.markdownSign?.test(doc.written)) return () => false;
  if (isWholePageWithoutCode(doc)) return (diagnostic) => !mayBeForFramework(doc, diagnostic);
  const isMarkupAt = language ? markupTest(doc, parsed) : () => true;
  return (diagnostic) =>
    keepsPartners(doc, diagnostic) &&
    !mayBeForFramework(doc, diagnostic) &&
    diagnostic.fix!.edits.every(({ begin }) => isMarkupAt(begin));
}

function isWholePageWithoutCode(doc: ScannedDocument): boolean {
  const { tags, text } = doc;
  let [startsPage, endsPage] = [false, false];
  for (let row = 0; row < tags.count; row++) {
    if (tags.flags[row] & TagFlag.Server || mayBeOfEngine(doc, row)) return false;
    const isPart = DOCUMENT_PARTS.hasId(tags.name[row]) && doc.nameOf(row) !== 'head';
    if (isPart && doc.isEndTag(row)) endsPage = true;
    else if (isPart || tags.type[row] === TypeIndex.Doctype) startsPage = true;
  }
  if (!startsPage || !endsPage || HIDDEN_MARKUP.test(text) || findWriters(doc).length > 0) return false;
  for (const { index } of text.matchAll(PLACEHOLDER)) if (doc.isText(index)) return false;
  return true;
}

/** A name that is neither HTML's nor a custom element's, such as `cfelse` or `TMPL_VAR`. */
function mayBeOfEngine(doc: ScannedDocument, row: number): boolean {
  const { flags, name } = doc.tags;
  if ((flags[row] & (TagFlag.Normal | TagFlag.EndTag | TagFlag.Foreign)) !== TagFlag.Normal) return false;
  const isOwn = doc.grammar.language?.ownTags?.test(doc.nameOf(row)) === true;
  return isOwn || (!(htmlTraits(name[row]) & Trait.Html) && !doc.nameOf(row).includes('-'));
}

/** A browser takes the first of two attributes. A compiler may take the last, or tell them apart by their case. */
function mayBeForFramework({ written, grammar: { language } }: ScannedDocument, { code, begin }: Diagnostic): boolean {
  return (
    code === 'duplicate-attribute' && (!/[a-z]/i.test(written[begin]) || (language !== null && !language.writesMarkup))
  );
}

function keepsPartners(doc: ScannedDocument, { code, begin, fix }: Diagnostic): boolean {
  // With several edits, the fix puts in order tags that are all in this file.
  if (code === 'overlapping-elements') return !doc.grammar.language && fix!.edits.length > 1;
  if (code !== 'void-element-end-tag') return RESPELLINGS.has(code);
  // Around content, `<link>` and `</link>` are most likely part of a feed.
  const { tags, written } = doc;
  const row = tagBeginningAt(tags, begin);
  let before = row - 1;
  while (tags.flags[before] & TagFlag.Nested) before--;
  const isEmpty = tags.name[before] === tags.name[row] && written.slice(tags.end[before], begin).trim() === '';
  return isEmpty || doc.nameOf(row) === 'br';
}

/** Returns a test of whether what a template has at a position reaches a browser as markup, and as it is written. */
function markupTest(doc: ScannedDocument, { tables }: Parsed): (pos: number) => boolean {
  const { written, tags, grammar } = doc;
  const { template } = doc.tables;
  const isHtml = (row: number): boolean =>
    row !== NONE &&
    !(tags.flags[row] & TagFlag.Server) &&
    (!(tags.flags[row] & TagFlag.Normal) || (htmlTraits(tags.name[row]) & Trait.Html) !== 0);
  const isInTag = ({ begin }: Code): boolean => (tags.flags[tagBeginningAt(tags, begin)] & TagFlag.Nested) !== 0;
  // After any of these, the text may be for a script that another file or a helper opens.
  const breaks = (template?.codes ?? []).filter(
    (code) =>
      !isInTag(code) &&
      (code.kind === 'statement' ||
        code.actions.length > 0 ||
        /script|style/i.test(written.slice(code.begin, code.end))),
  );

  function startsWithTag(from: number): boolean {
    for (let skipped = 0; skipped < MAX_CLIMB; skipped++) {
      from = skipWhile(written, from, (code) => isAsciiSpace(code) || code === 0xfeff);
      const code = codeFrom(template!, from);
      if (code?.begin !== from) return isHtml(tagBeginningAt(tags, from));
      from = code.end;
    }
    return false;
  }

  /** Code among attributes decides which of them there are. */
  function hasOnlyValues(row: number): boolean {
    return codesIn(template!, doc.rangeOf(row)).every(
      ({ kind, begin }) =>
        kind === 'output' && doc.tables.attributes.quote[attributeHolding(doc.tables, row, begin)] > 0,
    );
  }

  /** A component may take its content as a string. */
  function isInComponent(pos: number): boolean {
    const { ownTags, writesMarkup } = grammar.language!;
    let row = writesMarkup && ownTags ? normalElementHolding(tables, pos) : NONE;
    for (let climbed = 0; row >= 0 && climbed < MAX_CLIMB; row = tables.elements.parent[row], climbed++)
      if (ownTags!.test(tables.names[tables.tags.name[row]])) return true;
    return row >= 0;
  }

  return (pos) => {
    const row = [tagHolding(tags, pos), tagHolding(tags, pos - 1)].find(
      (each) => tags.flags[each] & TagFlag.Normal && pos < tags.end[each],
    );
    if (row !== undefined && !(isHtml(row) && hasOnlyValues(row))) return false;
    if (
      pathUp(doc.branchAt(pos)).some((branch) => makesString(written, branch) || readsWhiteSpace(written, branch)) ||
      isInComponent(pos)
    )
      return false;
    return (
      !grammar.language!.writesMarkup ||
      startsWithTag(breaks[firstPassing(breaks, ({ end }) => end > pos) - 1]?.end ?? 0)
    );
  };
}
