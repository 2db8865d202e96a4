import { toDiagnostic, type Diagnosis } from '../diagnose/diagnose.ts';
import type { Diagnostic } from '../diagnose/diagnostic.ts';
import { withoutSilenced } from '../diagnose/silenced.ts';
import type { Grammar } from '../dialects/grammar.ts';
import type { Range } from '../text/range.ts';
import { assemble, type Page } from './assemble.ts';
import { Composer } from './compose.ts';
import { Fragments } from './fragments.ts';
import { Graph, type ProjectFile } from './graph.ts';
import { judge, languageOfPage, UNPAIRED, type Case, type Verdict } from './judge.ts';
import { Resolver } from './resolver.ts';
import { Settlement } from './settle.ts';
import type { Summary } from './summary.ts';

/** What has been worked out from the files as they are now. */
interface State {
  readonly graph: Graph;
  readonly composer: Composer;
  settlement?: Settlement;
}

/**
 * The files of a project, and what they show together. It works from their summaries, and asks for a file's diagnosis
 * only if a page with that file has to be assembled.
 */
export class Project {
  private readonly files = new Map<string, ProjectFile & { readonly version: number }>();
  private versions = 0;
  private state: State | null = null;
  private resolver: Resolver | null = null;
  private readonly fragments = new WeakMap<Diagnosis, Fragments>();
  /** The verdicts of the latest settlement. A change to one file leaves most pages as they were. */
  private verdicts = new Map<string, Verdict>();

  /** @param diagnosisOf gives the same object for as long as a file is unchanged */
  constructor(
    private readonly diagnosisOf: (file: string) => Diagnosis,
    private readonly includeRoots: readonly string[] = [],
  ) {}

  /** @param file its path from the top of the project, with `/`. With `null` for a summary, it is gone. */
  set(file: string, summary: Summary | null): void {
    if (this.files.has(file) !== (summary !== null)) this.resolver = null;
    const parts = summary?.fragments.map((fragment, index) => ({ ...fragment, file, index }));
    if (summary) this.files.set(file, { ...summary, parts: parts!, version: this.versions++ });
    else this.files.delete(file);
    this.state = null;
  }

  has(file: string): boolean {
    return this.files.has(file);
  }

  private get graph(): Graph {
    return this.current.graph;
  }

  private get current(): State {
    if (this.state) return this.state;
    this.resolver ??= new Resolver(new Set(this.files.keys()), this.includeRoots);
    // The order in which the files came must not decide which page is looked at first.
    const graph = new Graph(new Map([...this.files].sort(([a], [b]) => (a < b ? -1 : 1))), this.resolver);
    return (this.state = { graph, composer: new Composer(graph) });
  }

  private readonly fragmentsOf = (file: string): Fragments => {
    const diagnosis = this.diagnosisOf(file);
    if (!this.fragments.has(diagnosis))
      this.fragments.set(diagnosis, new Fragments(diagnosis.copy.doc, diagnosis.copy.original));
    return this.fragments.get(diagnosis)!;
  };

  private get settlement(): Settlement {
    const { current, diagnosisOf, fragmentsOf, verdicts: earlier } = this;
    if (current.settlement) return current.settlement;
    this.verdicts = new Map();
    const judgeOnce = (question: Case): Verdict => {
      const { page, file, suspects, changeable, extent } = question;
      const pieces = page.pieces.map(({ part, from, end }) => [
        this.files.get(part.file)!.version,
        from,
        end,
        suspects.has(part),
        changeable.has(part),
      ]);
      const key = `${file} ${extent} ${pieces.join()} ${page.text}`;
      this.verdicts.set(key, earlier.get(key) ?? judge(question, diagnosisOf));
      return this.verdicts.get(key)!;
    };
    return (current.settlement = new Settlement(current.graph, current.composer, {
      diagnosisOf,
      fragmentsOf,
      judge: judgeOnce,
    }));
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

  /** Where the tags of a file begin that have no partner in it, and have one on its pages. */
  partneredIn(file: string): Set<number> {
    const parts = this.files.get(file)?.parts.filter(({ questions }) => questions.length > 0) ?? [];
    if (parts.length === 0) return new Set();
    const { settled, findings } = this.settlement;
    const blamed = new Set(findings.get(file)?.map(({ begin }) => begin));
    return new Set(
      parts.flatMap((part) => (settled.has(part) ? part.questions : [])).filter((begin) => !blamed.has(begin)),
    );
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
    const asWritten = new Map<string, Fragments>();
    const fragmentsOf = (path: string): Fragments => {
      const repaired = this.fragmentsOf(path);
      const { doc } = this.diagnosisOf(path);
      if (isRepaired || doc === repaired.doc) return repaired;
      const written = asWritten.get(path) ?? asWritten.set(path, new Fragments(doc)).get(path)!;
      // The summary is of the repaired copy. Where a mistake hides a link or a block, it does not fit the text as written.
      return written.links.length === repaired.links.length && written.all.length === repaired.all.length
        ? written
        : repaired;
    };
    const page = assemble(this.graph, this.current.composer, this.graph.mainOf(file), {
      fragmentsOf,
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
