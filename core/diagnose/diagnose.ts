import { Source } from '../model/source.ts';
import type { TextEdit } from '../text/range.ts';
import { SEVERITIES } from './codes.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { ScannedDocument } from './document.ts';
import type { Finding, Report } from './finding.ts';
import { documentOf } from './language-notes.ts';
import { afterEdits, repairMisreadings, type WorkingCopy } from './misreadings.ts';
import { attributeSyntax } from './rules/attribute-syntax.ts';
import { blockInParagraph } from './rules/block-in-paragraph.ts';
import { brokenTags } from './rules/broken-tags.ts';
import { characterReferences } from './rules/character-references.ts';
import { commentSyntax } from './rules/comment-syntax.ts';
import { contentInTable } from './rules/content-in-table.ts';
import { doctypeSyntax } from './rules/doctype-syntax.ts';
import { documentParts } from './rules/document-parts.ts';
import { duplicateAttribute } from './rules/duplicate-attribute.ts';
import { duplicateId } from './rules/duplicate-id.ts';
import { forbiddenCharacters } from './rules/forbidden-characters.ts';
import { forbiddenNesting } from './rules/forbidden-nesting.ts';
import { misplacedElement } from './rules/misplaced-element.ts';
import { misspeltAttribute } from './rules/misspelt-attribute.ts';
import { misspeltElement } from './rules/misspelt-element.ts';
import { mistypedOpener } from './rules/mistyped-opener.ts';
import { nestedComment, runawayComment } from './rules/nested-comment.ts';
import { strayBracket } from './rules/stray-bracket.ts';
import { tablePartOutsideTable } from './rules/table-part-outside-table.ts';
import { tagSyntax } from './rules/tag-syntax.ts';
import { templateCode } from './rules/template-code.ts';
import { trailingSolidus } from './rules/trailing-solidus.ts';
import { unbalancedBranch } from './rules/unbalanced-branch.ts';
import { unclosedComment } from './rules/unclosed-comment.ts';
import { unclosedServerTag } from './rules/unclosed-server-tag.ts';
import { unclosedTextElement } from './rules/unclosed-text-element.ts';
import { voidEndTag } from './rules/void-end-tag.ts';
import { withoutSilenced } from './silenced.ts';
import { searchRepairs } from './structure/search.ts';
import type { Structure } from './structure/structure.ts';
import { withTriedFixes } from './tried-fixes.ts';
import { sparingCode } from './unknown-code.ts';

/** One round repairs all misreadings but those that another one hides. The limit keeps the whole linear. */
const MAX_ROUNDS = 5;

const MISREADING_RULES = [
  unclosedComment,
  runawayComment,
  mistypedOpener,
  unclosedServerTag,
  brokenTags,
  unclosedTextElement,
  strayBracket,
];

/** They read the repaired copy, and those from `forbiddenNesting` on also the tree as it is after the repairs. */
const RULES: readonly ((doc: ScannedDocument, report: Report, structure: Structure) => void)[] = [
  tagSyntax,
  attributeSyntax,
  duplicateAttribute,
  misspeltAttribute,
  commentSyntax,
  nestedComment,
  doctypeSyntax,
  characterReferences,
  forbiddenCharacters,
  forbiddenNesting,
  blockInParagraph,
  misplacedElement,
  misspeltElement,
  contentInTable,
  tablePartOutsideTable,
  documentParts,
  trailingSolidus,
  voidEndTag,
  duplicateId,
  unbalancedBranch,
];

export interface Diagnosis {
  /** The tree does not wait for the rules that change nothing in it, so they run when this is first read. */
  readonly diagnostics: Diagnostic[];
  /** The mistakes that were repaired to make the tree. */
  readonly repairs: readonly Finding[];
  readonly doc: ScannedDocument;
  /** The tree as it was meant. It is that of a repaired copy, whose positions `copy` takes back. */
  readonly structure: Structure;
  readonly copy: WorkingCopy;
}

/** The mistakes in a document, in source order: one diagnostic for each, starting at its cause. */
export function diagnose(source: Source): Diagnostic[] {
  return diagnosticsOf(source, examine(source));
}

/** The diagnostics of a diagnosis, less the fixes that fail when they are tried. */
export function diagnosticsOf(source: Source, diagnosis: Diagnosis): Diagnostic[] {
  return withTriedFixes(diagnosis, (text) => examine(readLike(source, text)).diagnostics);
}

/** Another version of a document, in the same language even if its content now suggests another. */
export function readLike(original: Source, text: string): Source {
  const { options, language } = original;
  const source = new Source(text, options);
  return source.language === language ? source : new Source(text, { ...options, language });
}

/** @param assumed edits that are taken as made, in order */
export function examine(source: Source, assumed: readonly TextEdit[] = []): Diagnosis {
  const findings: Finding[] = [];
  const collect: Report = (finding) => findings.push(finding);
  const written = documentOf(source, collect);
  let spare: ReturnType<typeof sparingCode> | undefined;
  function collectSpared(finding: Finding): void {
    spare ??= sparingCode(written);
    const spared = spare(finding);
    if (spared) collect(spared);
  }
  let copy: WorkingCopy = { doc: written, report: collectSpared, original: (pos) => pos };
  if (assumed.length > 0) copy = afterEdits(copy, assumed);
  else templateCode(written, collect);
  // A page that is put together from files cannot be scanned anew, and each of those has been repaired already.
  copy = repairMisreadings(copy, MISREADING_RULES, source.options.knownCode ? 0 : MAX_ROUNDS);
  const { doc, report } = copy;
  const structure = searchRepairs(doc, report);
  const repairs = [...findings];
  let diagnostics: Diagnostic[] | undefined;
  function runRules(): Diagnostic[] {
    for (const rule of RULES) rule(doc, report, structure);
    // A repair that did not help has its mistake found again in the next round.
    return withoutSilenced(written, findings)
      .sort((a, b) => a.begin - b.begin)
      .filter(({ begin, code }, i, all) => begin !== all[i - 1]?.begin || code !== all[i - 1].code)
      .map(toDiagnostic);
  }
  return {
    doc: written,
    structure,
    copy,
    repairs,
    get diagnostics() {
      return (diagnostics ??= runRules());
    },
  };
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { code, severity = SEVERITIES[code], begin, end, message, related = [], fix = null } = finding;
  const { certainty = 'sure', evidence = [] } = finding;
  const alternatives = finding.alternatives?.map(toDiagnostic) ?? [];
  return { code, severity, begin, end, message, related, fix, certainty, evidence, alternatives };
}
