import type { Diagnosis } from '../diagnose/diagnose.ts';
import type { DiagnosticCode, Fix } from '../diagnose/diagnostic.ts';
import { ScannedDocument } from '../diagnose/document.ts';
import type { Finding } from '../diagnose/finding.ts';
import { searchRepairs } from '../diagnose/structure/search.ts';
import type { PageScope } from '../diagnose/structure/page-scope.ts';
import type { Structure } from '../diagnose/structure/structure.ts';
import { Mark } from '../diagnose/structure/tokens.ts';
import { sparingCode } from '../diagnose/unknown-code.ts';
import { resolveGrammar, type Grammar } from '../dialects/grammar.ts';
import { tagBeginningAt } from '../scan/lookup.ts';
import { scanTags } from '../scan/parse.ts';
import { NONE } from '../scan/tables.ts';
import { asciiLower } from '../text/chars.ts';
import type { Range, TextEdit } from '../text/range.ts';
import { pieceAt, type Page, type Piece } from './assemble.ts';
import type { Item, Part } from './summary.ts';

/** The rest of what the search finds is legal markup, or is found by putting the summaries together. */
export const UNPAIRED: ReadonlySet<DiagnosticCode> = new Set([
  'missing-end-tag',
  'stray-end-tag',
  'overlapping-elements',
  'misspelt-tag',
  'mismatched-end-tag',
  'text-read-as-tag',
]);

/** A finding of a page, in the positions of the file that has the tag. */
export interface PageFinding {
  readonly part: Part;
  /** The name of that tag. */
  readonly name: string;
  readonly finding: Finding;
}

export interface Verdict {
  readonly findings: readonly PageFinding[];
  /** The tags that the repairs have touched, in the positions of each file's repaired copy. */
  readonly mended: readonly (Range & { readonly part: Part })[];
}

/** The tags that a repair has ended, taken out or renamed. */
export function mendedTags(s: Structure): number[] {
  const { count, row } = s.tokens;
  const isRenamed = (start: number, end: number): boolean =>
    s.has(start, Mark.Element) &&
    !s.has(start, Mark.Own) &&
    (s.doc.nameOf(row[start]) !== s.doc.nameOf(row[end]) || !s.doc.isEndTag(row[end]));
  return Array.from({ length: count }, (_, token) => token).filter((token) => {
    const partner = s.partner[token];
    if (s.has(token, Mark.Shared | Mark.StandIn)) return false;
    return (
      s.has(token, Mark.Closed | Mark.Removed) ||
      (partner !== NONE && isRenamed(Math.min(token, partner), Math.max(token, partner)))
    );
  });
}

/** The language of a page is that of its first file that has one. */
export function languageOfPage({ pieces }: Page, read: (file: string) => Diagnosis): Grammar['language'] {
  return pieces.map(({ part }) => read(part.file).doc.grammar.language).find(Boolean) ?? null;
}

/** What is asked about a page. */
export interface Case {
  readonly page: Page;
  /** The file that it is the page of. */
  readonly file: string;
  /** Only these fragments may be blamed. */
  readonly suspects: ReadonlySet<Part>;
  /** These may take a tag that is missing. */
  readonly changeable: ReadonlySet<Part>;
  readonly extent: PageScope['extent'];
}

/** Runs the repair search on an assembled page. */
export function judge(
  { page, file: pageFile, suspects, changeable, extent }: Case,
  read: (file: string) => Diagnosis,
): Verdict {
  const inFile = (piece: Piece, pos: number): number => pos - piece.begin + piece.from;
  const fileNumbers = new Map(page.pieces.map(({ part }, at) => [part.file, at]));

  /** The piece that can take an edit. At the edge of two it is the one in which the edit is outside the code. */
  function pieceFor({ begin, end }: Range, isWanted: (piece: Piece) => boolean): Piece | undefined {
    return [pieceAt(page, begin), pieceAt(page, begin - 1)].find((piece) => {
      const range = { begin: inFile(piece, begin), end: inFile(piece, end) };
      return (
        piece.begin <= begin &&
        end <= piece.end &&
        isWanted(piece) &&
        !read(piece.part.file).copy.doc.touchesCode(range)
      );
    });
  }
  const isChangeable = ({ part }: Piece): boolean => changeable.has(part);

  function placed<T extends Range>(range: T, ownFile: string): T & { file?: string } {
    const piece = pieceAt(page, range.begin);
    const { file } = piece.part;
    const { original } = piece;
    const [begin, end] = [
      original(inFile(piece, range.begin), false),
      original(inFile(piece, Math.min(range.end, piece.end)), true),
    ];
    return { ...range, begin, end, ...(file !== ownFile && { file }) };
  }

  function placedFix(fix: Fix | null | undefined, ownFile: string): Fix | null {
    const pieces = fix?.edits.map(
      (edit) => pieceFor(edit, ({ part }) => part.file === ownFile) ?? pieceFor(edit, isChangeable),
    );
    const file = pieces?.[0]?.part.file;
    if (!fix || !file || pieces.some((piece) => piece?.part.file !== file)) return null;
    const { doc, copy } = read(file);
    const edits = fix.edits.map(({ begin, end, text }, at): TextEdit => ({
      begin: inFile(pieces[at]!, begin),
      end: inFile(pieces[at]!, end),
      text: text.replace(/\r\n?|\n/g, doc.layout.lineEnd),
    }));
    // The page lacks the tags that have been blamed before, and has the repairs of misread markup.
    const isFaithful =
      copy.doc === doc &&
      edits.every(
        ({ begin, end }, at) =>
          doc.written.slice(begin, end) === page.text.slice(fix.edits[at].begin, fix.edits[at].end),
      );
    if (!isFaithful) return null;
    const sorted = edits.sort((a, b) => a.begin - b.begin);
    return file === ownFile
      ? { ...fix, edits: sorted }
      : { title: `${fix.title} in ${file}`, edits: sorted.map((edit) => ({ ...edit, file })) };
  }

  function placedFinding(finding: Finding): Finding {
    const { file } = pieceAt(page, finding.begin).part;
    const isHere = (other: Finding): boolean => pieceAt(page, other.begin).part.file === file;
    return {
      ...placed(finding, file),
      related: finding.related?.map((range) => placed(range, file)),
      fix: placedFix(finding.fix, file),
      alternatives: finding.alternatives?.filter(isHere).map(placedFinding),
    };
  }

  const grammar = resolveGrammar(
    { dialect: 'html5', tagTypes: ['server', 'php'], knownCode: page },
    languageOfPage(page, read),
  );
  const doc = new ScannedDocument({ text: page.text, grammar, tables: scanTags(page.text, grammar) });
  const findings: PageFinding[] = [];
  let spare: ReturnType<typeof sparingCode> | undefined;
  function report(found: Finding): void {
    const finding = UNPAIRED.has(found.code) ? (spare ??= sparingCode(doc))(found) : null;
    const row = finding ? tagBeginningAt(doc.tags, finding.begin) : NONE;
    if (row !== NONE)
      findings.push({
        part: pieceAt(page, found.begin).part,
        name: asciiLower(doc.nameOf(row)),
        finding: placedFinding(finding!),
      });
  }
  /** A fragment that has paired all its tags of some kind has not lost the partner of one. */
  function mayBlame(pos: number): boolean {
    const [{ part }, row] = [pieceAt(page, pos), tagBeginningAt(doc.tags, pos)];
    const isLike = ({ isLeftOver, type, name }: Item): boolean =>
      isLeftOver && (type === 'close') === doc.isEndTag(row) && name === asciiLower(doc.nameOf(row));
    return row !== NONE && suspects.has(part) && part.items.some(isLike);
  }
  const structure = searchRepairs(doc, report, {
    extent,
    fileAt: (pos) => fileNumbers.get(pieceAt(page, pos).part.file)!,
    isInPartial: (pos) => pieceAt(page, pos).part.file !== pageFile,
    mayBlame,
    mayInsertAt: (pos) => pieceFor({ begin: pos, end: pos }, isChangeable) !== undefined,
  });
  const mended = mendedTags(structure).map((token) => {
    const { begin, end } = structure.rangeOf(token);
    const piece = pieceAt(page, begin);
    return { part: piece.part, begin: inFile(piece, begin), end: inFile(piece, end) };
  });
  return { findings, mended };
}
