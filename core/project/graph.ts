import { LANGUAGES } from '../templates/languages.ts';
import { addTo } from '../text/groups.ts';
import { folderOf, nearestTo, type Resolver } from './resolver.ts';
import type { Part, Summary } from './summary.ts';

const MAX_LAYOUTS = 16;
/** A name that more files define than this is a slot, which each page fills for itself. */
const MAX_DEFINITIONS = 50;

export interface ProjectFile extends Summary {
  readonly parts: readonly Part[];
}

/** Where an include leads. */
export interface Edge {
  readonly part: Part;
  isGuess: boolean;
  /** A layout that the page does not name, so that code may give it none. */
  readonly isAssumed?: boolean;
}

/** A file and its layouts, the innermost first. */
export interface Chain {
  readonly files: readonly string[];
  /** Whether the last is known to have no layout, and the others to have these. */
  readonly isSure: boolean;
  /** The first has its layout only by convention. */
  readonly isAssumed?: boolean;
}

/** Which files of a project include which, and which are the layouts of which. */
export class Graph {
  readonly parts = new Map<string, readonly Part[]>();
  /** By file: where each of its links leads. */
  readonly edges = new Map<string, (Edge | null)[]>();
  /** By file: the files that include it, or have it for their layout. */
  readonly users = new Map<string, string[]>();
  /** For each fragment that includes name: how many do. */
  readonly included = new Map<Part, number>();
  /** The ids that more than one element has. */
  readonly sharedIds = new Set<string>();
  readonly layoutFiles = new Set<string>();
  /** Whether some include has a name that we cannot follow, so that it may be any file's. */
  hasUnknownIncludes = false;
  /** The includes that may lead elsewhere if their own file is included. */
  private readonly callersChoices: [file: string, edge: Edge][] = [];
  private readonly layouts = new Map<string, Edge | null>();
  private readonly definitions = new Map<string, Part[]>();

  constructor(
    readonly summaries: ReadonlyMap<string, ProjectFile>,
    private readonly resolver: Resolver,
  ) {
    const ids = new Set<string>();
    for (const [file, { parts }] of summaries) {
      for (const { type, name } of parts.flatMap(({ items }) => items))
        if (type === 'id') (ids.has(name) ? this.sharedIds : ids).add(name);
      this.parts.set(file, parts);
      for (const part of this.parts.get(file)!)
        if (part.kind === 'definition') addTo(this.definitions, part.name, part);
    }
    for (const file of summaries.keys()) this.followLinks(file);
    for (const [file, edge] of this.callersChoices) edge.isGuess ||= this.users.has(file);
    const layoutCounts = new Map<string, number>();
    for (const [file, [{ items }]] of this.parts) {
      if (!/mailer/.test(file) && items.some(({ type }) => type === 'slot'))
        layoutCounts.set(folderOf(file), (layoutCounts.get(folderOf(file)) ?? 0) + 1);
    }
    for (const file of summaries.keys())
      if (!this.layouts.has(file) && !this.users.has(file)) this.findDefaultLayout(file, layoutCounts);
    for (const layout of this.layouts.values()) if (layout) this.layoutFiles.add(layout.part.file);
  }

  mainOf(file: string): Part {
    return this.parts.get(file)![0];
  }

  chainOf(file: string): Chain {
    const files = [file];
    let isSure = true;
    for (let layout; (layout = this.layouts.get(files.at(-1)!)) !== undefined; files.push(layout.part.file)) {
      if (!layout || files.includes(layout.part.file) || files.length === MAX_LAYOUTS) return { files, isSure: false };
      isSure &&= !layout.isGuess;
    }
    return { files, isSure, isAssumed: this.layouts.get(file)?.isAssumed };
  }

  /** What a chain puts in a slot of the file at some level. */
  fillOf({ files }: Chain, level: number, name: string): { part: Part; level: number } | null {
    if (name === '') return level > 0 ? { part: this.mainOf(files[level - 1]), level: level - 1 } : null;
    for (const [at, file] of files.entries()) {
      const part = this.parts.get(file)!.find((each) => each.name === name);
      if (part) return { part, level: at };
    }
    return null;
  }

  private followLinks(file: string): void {
    const edges = this.summaries.get(file)!.links.map(({ kind, target }): Edge | null => {
      if (kind !== 'include' && kind !== 'layout') return null;
      const defined = this.definitions.get(target?.definition ?? '');
      const found = target && this.resolver.resolve(file, target, kind === 'include');
      const part = defined ? definitionFor(file, defined) : found && this.mainOf(found.file);
      const isRivalled = defined
        ? found !== null && part?.file !== file && part?.file !== found.file
        : target?.dependsOn === 'constant' && found?.hasNamesake;
      const edge = part && { part, isGuess: !!isRivalled || (!defined && found!.isGuess) };
      if (edge && target?.dependsOn === 'caller' && found?.hasNamesake) this.callersChoices.push([file, edge]);
      // With two layouts, code chooses one.
      if (kind === 'layout') this.layouts.set(file, this.layouts.has(file) ? null : edge);
      else if (part) this.included.set(part, (this.included.get(part) ?? 0) + 1);
      else if (!target) this.hasUnknownIncludes = true;
      if (part && part.file !== file) addTo(this.users, part.file, file);
      return edge;
    });
    this.edges.set(file, edges);
  }

  private findDefaultLayout(file: string, layoutCounts: ReadonlyMap<string, number>): void {
    const { language, fragments } = this.summaries.get(file)!;
    const hasFills = fragments.some(({ kind }) => kind === 'definition');
    const target = LANGUAGES.find(({ name }) => name === language)?.links?.defaultLayout?.(file, hasFills);
    const found = target && this.resolver.resolve(file, target, false);
    const isLayout = fragments[0].items.some(
      ({ type, name }) => (type === 'slot' && name === '') || name === 'html' || type === 'body-end',
    );
    if (!found || isLayout) return;
    // A file without slots, such as Razor's `_ViewStart`, only names the layout.
    const hasSlots = this.mainOf(found.file).items.some(({ type }) => type === 'slot' || type === 'include');
    const part = hasSlots ? this.mainOf(found.file) : this.layouts.get(found.file)?.part;
    if (!part || part.file === file) return;
    // Code that we do not read may choose another of the layouts.
    const isGuess = found.isGuess || (hasSlots && !hasFills && layoutCounts.get(folderOf(part.file))! > 1);
    this.layouts.set(file, { part, isGuess, isAssumed: !hasFills });
    addTo(this.users, part.file, file);
  }
}

/** A file's own definition, or else the only one near it. One that several pages give is left to each. */
function definitionFor(file: string, defined: readonly Part[]): Part | null {
  if (defined.length > MAX_DEFINITIONS) return null;
  return (
    defined.find((part) => part.file === file) ??
    (defined.length === 1 ? defined[0] : null) ??
    nearestOfFew(file, defined)
  );
}

/** Several sites in one project may each define their `header`, in folders of their own. */
function nearestOfFew(file: string, defined: readonly Part[]): Part | null {
  const isOnePerFolder = new Set(defined.map((part) => folderOf(part.file))).size === defined.length;
  return isOnePerFolder ? nearestTo(file, defined, (part) => part.file) : null;
}
