import type { Source } from '../model/source.ts';
import { SEVERITIES } from './codes.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { Report } from './finding.ts';
import { Page } from './page.ts';
import { repairMisreadings } from './misreadings.ts';
import { attributeSyntax } from './rules/attribute-syntax.ts';
import { brokenTags } from './rules/broken-tags.ts';
import { characterReferences } from './rules/character-references.ts';
import { commentSyntax } from './rules/comment-syntax.ts';
import { contentInTable } from './rules/content-in-table.ts';
import { doctypeSyntax } from './rules/doctype-syntax.ts';
import { duplicateAttribute } from './rules/duplicate-attribute.ts';
import { duplicateId } from './rules/duplicate-id.ts';
import { forbiddenCharacters } from './rules/forbidden-characters.ts';
import { forbiddenNesting } from './rules/forbidden-nesting.ts';
import { misnamedTag } from './rules/misnamed-tag.ts';
import { missingEndTag } from './rules/missing-end-tag.ts';
import { mistypedOpener } from './rules/mistyped-opener.ts';
import { nestedComment, runawayComment } from './rules/nested-comment.ts';
import { overlappingElements } from './rules/overlapping-elements.ts';
import { strayEndTag } from './rules/stray-end-tag.ts';
import { tagSyntax } from './rules/tag-syntax.ts';
import { templateCode } from './rules/template-code.ts';
import { trailingSolidus } from './rules/trailing-solidus.ts';
import { unclosedComment } from './rules/unclosed-comment.ts';
import { unclosedServerTag } from './rules/unclosed-server-tag.ts';
import { unclosedTextElement } from './rules/unclosed-text-element.ts';
import { voidEndTag } from './rules/void-end-tag.ts';
import { turnOnServerTags } from './server-languages.ts';
import { readStructure } from './structure/structure.ts';

/** One round repairs all misreadings but those that another one hides. The limit keeps the whole linear. */
const MAX_ROUNDS = 5;

const MISREADING_RULES = [
  unclosedComment,
  runawayComment,
  unclosedServerTag,
  mistypedOpener,
  brokenTags,
  unclosedTextElement,
];

const SYNTAX_RULES = [
  tagSyntax,
  attributeSyntax,
  duplicateAttribute,
  commentSyntax,
  nestedComment,
  doctypeSyntax,
  characterReferences,
  forbiddenCharacters,
];

const STRUCTURE_RULES = [
  missingEndTag,
  strayEndTag,
  overlappingElements,
  misnamedTag,
  forbiddenNesting,
  contentInTable,
  trailingSolidus,
  voidEndTag,
  duplicateId,
];

/** The mistakes in a document, in source order: one diagnostic for each, starting at its cause. */
export function diagnose(source: Source): Diagnostic[] {
  const { grammar, tables } = source.state.parse();
  const diagnostics: Diagnostic[] = [];
  const collect: Report = ({ code, begin, end, message, related = [], fix = null }) =>
    diagnostics.push({ code, severity: SEVERITIES[code], begin, end, message, related, fix });
  const written = turnOnServerTags(new Page({ text: source.state.parseText, grammar, tables }), collect);
  const served = repairMisreadings({ page: written, report: collect }, [templateCode], 1);
  const { page, report } = repairMisreadings(served, MISREADING_RULES, MAX_ROUNDS);
  for (const rule of SYNTAX_RULES) rule(page, report);
  const structure = readStructure(page);
  for (const rule of STRUCTURE_RULES) rule(page, report, structure);
  // A repair that did not help has its mistake found again in the next round.
  return diagnostics
    .sort((a, b) => a.begin - b.begin)
    .filter(({ begin, code }, i) => i === 0 || begin !== diagnostics[i - 1].begin || code !== diagnostics[i - 1].code);
}
