import { toDiagnostic, type Diagnosis } from '../diagnose/diagnose.ts';
import type { Diagnostic } from '../diagnose/diagnostic.ts';
import { withoutSilenced } from '../diagnose/silenced.ts';
import type { Grammar } from '../dialects/grammar.ts';
import type { Range } from '../text/range.ts';
import { assemble, type Page } from './assemble.ts';
import { Composer } from './compose.ts';
import { Fragments } from './fragments.ts';
import { Graph } from './graph.ts';
import { languageOfPage, UNPAIRED } from './judge.ts';
import { Settlement } from './settle.ts';
import type { Summary } from './summary.ts';

/** Makes a function remember its results. */
function remembering<T>(make: (file: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => known.get(file) ?? known.set(file, make(file)).get(file)!;
}

/**
 * The files of a project at one moment, and what they show together. It works from their summaries, and asks for a
 * file's diagnosis only if a page with that file has to be assembled.
 */
export class Project {
  private readonly graph: Graph;
  private readonly composer: Composer;
  private readonly diagnosisOf: (file: string) => Diagnosis;
  private readonly fragmentsOf = remembering((file) => new Fragments(this.diagnosisOf(file).copy.doc));
  private known: Settlement | null = null;

  /** @param summaries by path from the top of the project, with `/` */
  constructor(
    summaries: ReadonlyMap<string, Summary>,
    diagnosisOf: (file: string) => Diagnosis,
    includeRoots: readonly string[] = [],
  ) {
    // The order in which the files came must not decide which page is looked at first.
    this.graph = new Graph(new Map([...summaries].sort(([a], [b]) => (a < b ? -1 : 1))), includeRoots);
    this.composer = new Composer(this.graph);
    this.diagnosisOf = remembering(diagnosisOf);
  }

  private get settlement(): Settlement {
    const { graph, composer, diagnosisOf, fragmentsOf } = this;
    return (this.known ??= new Settlement(graph, composer, { diagnosisOf, fragmentsOf }));
  }

  /** The problems of a file, given those that it has by itself. */
  diagnosticsOf(file: string, own: readonly Diagnostic[]): readonly Diagnostic[] {
    const { settled, findings } = this.settlement;
    const parts = this.graph.parts.get(file) ?? [];
    const [answered, open] = [true, false].map(
      (isSettled) => new Set(parts.flatMap((part) => (settled.has(part) === isSettled ? part.questions : []))),
    );
    const found = findings.get(file) ?? [];
    if (answered.size + open.size + found.length === 0) return own;
    const isUsed = this.graph.users.has(file);
    const kept = own.flatMap((diagnostic) => {
      if (!UNPAIRED.has(diagnostic.code)) return [diagnostic];
      if (answered.has(diagnostic.begin)) return [];
      return [isUsed && open.has(diagnostic.begin) ? asDoubt(diagnostic) : diagnostic];
    });
    const added = found.length > 0 ? withoutSilenced(this.diagnosisOf(file).doc, found).map(toDiagnostic) : [];
    return [...kept, ...added]
      .sort((a, b) => a.begin - b.begin)
      .filter(({ begin, code }, at, all) => begin !== all[at - 1]?.begin || code !== all[at - 1].code);
  }

  /** The includes and layouts of a file that lead to another. */
  linksOf(file: string): (Range & { readonly file: string })[] {
    const edges = this.graph.edges.get(file) ?? [];
    return edges.flatMap((edge, at) => {
      const { begin, end } = this.graph.summaries.get(file)!.links[at];
      return edge && edge.part.file !== file ? [{ begin, end, file: edge.part.file }] : [];
    });
  }

  /** The files that have this one in them, however deep, and are themselves in no other. */
  pagesUsing(file: string): string[] {
    const { users } = this.graph;
    const found = new Set(users.get(file));
    for (const user of found) for (const outer of users.get(user) ?? []) found.add(outer);
    return [...found].filter((user) => !users.has(user)).sort();
  }

  /**
   * The whole page of a file, with its includes and layouts written in.
   * @param isRepaired whether misread markup is taken as it was meant. Positions are then those of the repaired copies.
   */
  assemble(file: string, isRepaired: boolean): Page & { readonly language: Grammar['language'] } {
    const fragmentsOf = (path: string): Fragments => {
      const repaired = this.fragmentsOf(path);
      const { doc } = this.diagnosisOf(path);
      const written = isRepaired || doc === repaired.doc ? repaired : new Fragments(doc);
      // The summary is of the repaired copy. Where a mistake hides a link or a block, it does not fit the text as written.
      return written.links.length === repaired.links.length && written.all.length === repaired.all.length
        ? written
        : repaired;
    };
    const page = assemble(this.graph, this.composer, this.graph.mainOf(file), {
      fragmentsOf: remembering(fragmentsOf),
    });
    return { ...page, language: languageOfPage(page, this.diagnosisOf) };
  }
}

/** Plain HTML that another file includes is a part of a page, even if that page is too large to follow. */
function asDoubt(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.severity !== 'error') return diagnostic;
  const certainty = diagnostic.certainty === 'sure' ? 'likely' : diagnostic.certainty;
  return {
    ...diagnostic,
    severity: 'warning',
    certainty,
    message: `${diagnostic.message} It is no mistake if another file has its partner.`,
  };
}
