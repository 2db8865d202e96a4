import type { Source } from '../model/source.ts';
import { SEVERITIES } from './codes.ts';
import type { Diagnostic } from './diagnostic.ts';
import { Page } from './page.ts';
import { repairDerailments } from './repairs.ts';
import { attributeSyntax } from './rules/attribute-syntax.ts';
import { brokenTags } from './rules/broken-tags.ts';
import { characterReferences } from './rules/character-references.ts';
import { commentSyntax } from './rules/comment-syntax.ts';
import { doctypeSyntax } from './rules/doctype-syntax.ts';
import { duplicateAttribute } from './rules/duplicate-attribute.ts';
import { duplicateId } from './rules/duplicate-id.ts';
import { forbiddenCharacters } from './rules/forbidden-characters.ts';
import { forbiddenNesting } from './rules/forbidden-nesting.ts';
import { misnamedTag } from './rules/misnamed-tag.ts';
import { missingEndTag } from './rules/missing-end-tag.ts';
import { overlappingElements } from './rules/overlapping-elements.ts';
import { spaceBeforeName } from './rules/space-before-name.ts';
import { strayEndTag } from './rules/stray-end-tag.ts';
import { tagSyntax } from './rules/tag-syntax.ts';
import { trailingSolidus } from './rules/trailing-solidus.ts';
import { unclosedComment } from './rules/unclosed-comment.ts';
import { unclosedServerTag } from './rules/unclosed-server-tag.ts';
import { unclosedTextElement } from './rules/unclosed-text-element.ts';
import { voidEndTag } from './rules/void-end-tag.ts';
import { readStructure } from './structure/structure.ts';

const DERAILMENT_RULES = [unclosedComment, unclosedServerTag, spaceBeforeName, brokenTags, unclosedTextElement];

const SYNTAX_RULES = [
  tagSyntax,
  attributeSyntax,
  duplicateAttribute,
  commentSyntax,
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
  trailingSolidus,
  voidEndTag,
  duplicateId,
];

/** The mistakes in a document, in source order: one diagnostic for each, starting at its cause. */
export function diagnose(source: Source): Diagnostic[] {
  const { grammar, tables } = source.state.parse();
  const diagnostics: Diagnostic[] = [];
  const { page, report } = repairDerailments(
    new Page(source.state.parseText, grammar, tables),
    DERAILMENT_RULES,
    ({ code, begin, end, message, related = [], fix = null }) =>
      diagnostics.push({ code, severity: SEVERITIES[code], begin, end, message, related, fix }),
  );
  for (const rule of SYNTAX_RULES) rule(page, report);
  const structure = readStructure(page);
  for (const rule of STRUCTURE_RULES) rule(page, report, structure);
  return diagnostics.sort((a, b) => a.begin - b.begin);
}
