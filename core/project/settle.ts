import type { Diagnosis } from '../diagnose/diagnose.ts';
import type { PageScope } from '../diagnose/structure/page-scope.ts';
import { namesPartial } from '../templates/file-names.ts';
import { addTo } from '../text/groups.ts';
import { merged, type Range } from '../text/range.ts';
import { assemble } from './assemble.ts';
import { findingsOf, type FileFinding } from './clashes.ts';
import { affectsPairing, type Composer } from './compose.ts';
import type { Fragments } from './fragments.ts';
import type { Edge, Graph } from './graph.ts';
import { pairHalves, type Half } from './halves.ts';
import { mendedTags, type Case, type PageFinding, type Verdict } from './judge.ts';
import { findingsOfLacks, type Lack } from './missing-parts.ts';
import { questionedTags } from './summarise.ts';
import type { Part } from './summary.ts';

export interface Reader {
  diagnosisOf(file: string): Diagnosis;
  /** Those of its repaired copy. */
  fragmentsOf(file: string): Fragments;
  judge(question: Case): Verdict;
}

/**
 * Answers the open questions of all files. A fragment that is right on one page is right. The pages that are left are
 * assembled one by one, the best first, and each answers for the fragments that no earlier page has.
 */
export class Settlement {
  /** The fragments whose own open questions no longer count, as a page has given the answer. */
  readonly settled: Set<Part>;
  readonly findings = new Map<string, FileFinding[]>();
  /** The headers and footers that no page puts together, but that cancel out. */
  private readonly halves = new Set<Part>();
  /** Some page has one half of a wrapper and includes a file that code chooses, which may be any page with the other. */
  private readonly hasFrontController: boolean;
  private readonly lacks: Lack[] = [];
  /** By file: the tags that have been blamed, which later pages go without. */
  private readonly blanks = new Map<string, Range[]>();
  /** The leftovers of the pages that had nothing new to say. */
  private readonly explained = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly composer: Composer,
    private readonly reader: Reader,
  ) {
    const roots = this.roots();
    this.settled = new Set(composer.answered.keys());
    this.settleHalves();
    const unpaired = roots.filter(({ composition }) => composition.leftOvers.length + composition.questioned.size > 0);
    this.hasFrontController = unpaired.some(
      ({ part, composition }) =>
        composition.leftOvers.some(({ via }) => via) &&
        graph.summaries.get(part.file)!.links.some(({ kind, target }) => kind === 'include' && !target),
    );
    const counts = new Map<string, number>();
    const keyed = unpaired.map((root) => ({
      root,
      key: root.composition.leftOvers.map(({ part, item }) => `${item.begin} ${part.file}`).join(),
    }));
    for (const { key } of keyed) counts.set(key, (counts.get(key) ?? 0) + 1);
    const rankOf = ({ root: { part, composition }, key }: (typeof keyed)[number]): number[] => [
      Number(!composition.isExact || part.kind !== 'file'),
      composition.leftOvers.length,
      -counts.get(key)!,
    ];
    keyed.sort((a, b) => rankOf(a).reduce((order, rank, at) => order || rank - rankOf(b)[at], 0));
    for (const { root, key } of keyed) this.settlePage(root, key);

    const bodyEnds = roots.flatMap(({ composition }) => composition.entries.filter(({ type }) => type === 'body-end'));
    const clashes = findingsOf(composer.clashes, graph, new Set(bodyEnds.map(({ item }) => item)));
    for (const finding of [...clashes, ...findingsOfLacks(this.lacks, composer)])
      addTo(this.findings, finding.file, finding);
  }

  /** The pages, and then the fragments that none of them has. */
  private roots(): Half[] {
    const { graph, composer } = this;
    const composed = (parts: readonly Part[]): Half[] =>
      parts.flatMap((part) => {
        const composition = composer.of(part);
        return composition ? [{ part, composition }] : [];
      });
    const unused = [...graph.parts.values()].flat().filter((part) => !graph.included.has(part));
    const pages = composed(unused.filter(({ kind, file }) => kind === 'file' && !graph.layoutFiles.has(file)));
    return [...pages, ...composed(unused.filter((part) => part.kind !== 'file' && !composer.filled.has(part)))];
  }

  private settleHalves(): void {
    const { graph, composer, settled } = this;
    const halves = [...graph.parts.values()].flat().flatMap((part) => {
      const composition = part.kind === 'file' || part.kind === 'definition' ? composer.of(part) : null;
      const isOpen =
        composition &&
        composition.leftOvers.length > 0 &&
        [...composition.questioned].some((inner) => !settled.has(inner));
      return isOpen || (composition?.leftOvers.length && part.questions.length > 0) ? [{ part, composition }] : [];
    });
    for (const pair of pairHalves(halves)) {
      for (const { part, composition } of pair) {
        this.halves.add(part);
        for (const inner of composition.questioned) settled.add(inner);
      }
    }
  }

  private settlePage({ part: root, composition }: Half, key: string): void {
    const { graph, composer, reader, settled } = this;
    const { questioned, isExact, leftOvers } = composition;
    const suspects = new Set([...questioned].filter((part) => !settled.has(part)));
    const isPage = root.kind === 'file' && isExact && !namesPartial(root.file) && !this.halves.has(root);
    if (suspects.size === 0 && (!isPage || this.explained.has(key))) return;
    if (
      !root.items.some(({ type }) => type === 'include' || type === 'slot') &&
      graph.chainOf(root.file).files.length === 1
    )
      return;

    const treat = ({ part, isGuess }: Edge): 'write' | 'keep' | 'drop' => {
      const inner = composer.of(part);
      return inner && affectsPairing(inner) ? 'write' : !inner || inner.mayWrite || isGuess ? 'keep' : 'drop';
    };
    const page = assemble(graph, composer, root, {
      fragmentsOf: reader.fragmentsOf,
      treat,
      blanksOf: (file) => this.blanksOf(file),
    });
    if (!page.isChanged || page.pieces.length === 0) return;
    const isWhole = isPage && suspects.size === 0 && !graph.hasUnknownIncludes;
    const extent: PageScope['extent'] = !isExact || page.isCut ? 'unsure' : isWhole ? 'whole' : 'part';
    // A tag that a partial leaves open on every page is ended in another partial, and one of the page's own in the page.
    const isPartialsFault = [...suspects].some(({ file }) => file !== root.file);
    const isOpenToChange = (part: Part): boolean =>
      suspects.has(part) || (isPartialsFault && part.file !== root.file && !settled.has(part));
    const changeable = new Set(page.pieces.map(({ part }) => part).filter(isOpenToChange));
    const { findings, mended } = reader.judge({ page, file: root.file, suspects, changeable, extent });

    // The page has only some fragments of each file, so a tag may lack a partner that it has in another.
    const names = new Set(
      [
        ...leftOvers.map(({ item }) => item),
        ...[...suspects].flatMap(({ items }) => items.filter(({ isLeftOver }) => isLeftOver)),
      ].map(({ name }) => name),
    );
    const own = findings.filter(({ name }) => names.has(name));
    for (const found of own) if (suspects.has(found.part)) this.blame(root, found, extent);
    for (const { part, ...range } of mended) {
      if (suspects.has(part)) this.blanks.set(part.file, merged([...this.blanksOf(part.file), range]));
    }
    for (const part of suspects) settled.add(part);

    // After a repair of the page's own, what is left may only be the effect of a wrong guess.
    const others = isPage && extent !== 'unsure' && own.every(({ part }) => !suspects.has(part)) ? own : [];
    const worst = others.find(({ finding }) => finding.severity !== 'warning') ?? others[0];
    if (!worst && ![...suspects].some(({ file }) => file === root.file)) this.explained.add(key);
    if (!worst || (worst.finding.severity === 'warning' && this.hasFrontController)) return;
    const sameName = leftOvers.filter(({ item }) => item.name === worst.name);
    const entry = sameName.find(({ part }) => part === worst.part) ?? sameName[0];
    if (!entry) return;
    if (entry.part.file === root.file) return this.blame(root, worst, extent);
    const layout = graph.summaries.get(root.file)!.links.find(({ kind }) => kind === 'layout');
    const site = (entry.owner.file === root.file ? entry.via : layout) ?? { begin: 0, end: 0 };
    this.lacks.push({ page: root, site, entry, finding: worst.finding });
  }

  private blame(root: Part, { part: { file }, finding }: PageFinding, extent: PageScope['extent']): void {
    const note = { file: root.file, begin: 0, end: 0, message: 'This is a page that shows it.' };
    const related = [...(finding.related ?? []), ...(file === root.file ? [] : [note])];
    const doubt =
      extent === 'unsure'
        ? ({ severity: 'warning', certainty: finding.certainty === 'guess' ? 'guess' : 'likely' } as const)
        : {};
    addTo(this.findings, file, { ...finding, ...doubt, file, related });
  }

  /** At first these are the tags of the mistakes that the file shows by itself. */
  private blanksOf(file: string): Range[] {
    if (!this.blanks.has(file)) {
      const { structure } = this.reader.diagnosisOf(file);
      const questioned = questionedTags(structure);
      this.blanks.set(
        file,
        mendedTags(structure).flatMap((token) => (questioned.has(token) ? [] : [structure.rangeOf(token)])),
      );
    }
    return this.blanks.get(file)!;
  }
}
