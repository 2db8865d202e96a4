import type { Code, KnownCode } from '../scan/template/template.ts';
import { applyEdits, firstPassing, type Range } from '../text/range.ts';
import type { Composer } from './compose.ts';
import type { Fragments } from './fragments.ts';
import type { Chain, Edge, Graph } from './graph.ts';
import type { Item, Part } from './summary.ts';
import type { WorkingCopy } from '../diagnose/misreadings.ts';

/** Past this many fragments or characters, an include stays as it is written. */
const MAX_INCLUSIONS = 3000;
const MAX_LENGTH = 5_000_000;
const MAX_SLOT_DEPTH = 32;

/** A stretch of a file in a page. Its range is that in the page. */
export interface Piece extends Range {
  readonly part: Part;
  /** Where it begins in the file. */
  readonly from: number;
  /** Takes a position of the text that was assembled back to the file, if that text is a repaired copy. */
  readonly original: WorkingCopy['original'];
}

export interface Page extends KnownCode {
  readonly pieces: readonly Piece[];
  /** Whether anything differs from the file as it is written, and whether a limit has kept something out. */
  readonly isChanged: boolean;
  readonly isCut: boolean;
}

export interface Assembling {
  fragmentsOf(file: string): Fragments;
  /** What becomes of an include that can be followed. By default its fragment is written in its place. */
  treat?(edge: Edge): 'write' | 'keep' | 'drop';
  /** The tags of a file that are left out, in order. */
  blanksOf?(file: string): readonly Range[];
}

/** The files whose blocks fill the slots at some place, and those of the file that has included them. */
interface Scope {
  readonly chain: Chain;
  readonly level: number;
  readonly outer: Scope | null;
  /** The fragments whose slots have led here. */
  readonly path: readonly Part[];
}

type Task =
  | { readonly part: Part; readonly scope: Scope; readonly isConditional: boolean }
  | { readonly part: Part; readonly range: Range };

export function pieceAt({ pieces }: Page, pos: number): Piece {
  return pieces[
    Math.min(
      firstPassing(pieces, ({ end }) => end > pos),
      pieces.length - 1,
    )
  ];
}

/** Step four of checking a project: one text, made of ranges of files. */
export function assemble(graph: Graph, composer: Composer, root: Part, options: Assembling): Page {
  return new Assembler(graph, composer, options).run(root);
}

class Assembler {
  private readonly texts: string[] = [];
  private readonly pieces: Piece[] = [];
  private readonly codes: Code[] = [];
  private readonly verbatim: Range[] = [];
  private readonly writtenOnce = new Set<Part>();
  private length = 0;
  private inclusions = 0;
  private isChanged = false;
  private isCut = false;

  constructor(
    private readonly graph: Graph,
    private readonly composer: Composer,
    private readonly options: Assembling,
  ) {}

  run(root: Part): Page {
    const tasks = [this.taskFor(root, null, false)];
    this.isChanged = tasks[0].part !== root;
    for (let task; (task = tasks.pop());) {
      if ('range' in task) this.write(task.part, task.range);
      else for (const step of this.stepsOf(task.part, task.scope, task.isConditional).reverse()) tasks.push(step);
    }
    const { texts, pieces, codes, verbatim, isChanged, isCut } = this;
    return { text: texts.join(''), pieces, codes, verbatim, isChanged, isCut };
  }

  /** A file is written from its outermost layout on. */
  private taskFor(part: Part, outer: Scope | null, isConditional: boolean): Task {
    const chain = part.kind === 'file' ? this.graph.chainOf(part.file) : { files: [], isSure: true };
    const first = part.kind === 'file' ? this.graph.mainOf(chain.files.at(-1)!) : part;
    const hasFills = chain.files.length > 1 || (part.kind === 'file' && this.graph.parts.get(part.file)!.length > 1);
    const scope = hasFills || !outer ? { chain, level: chain.files.length - 1, outer, path: [first] } : outer;
    return { part: first, scope, isConditional };
  }

  private stepsOf(part: Part, scope: Scope, isConditional: boolean): Task[] {
    const file = this.options.fragmentsOf(part.file);
    const own = file.all[part.index];
    const stretch = (begin: number, end: number): Task => ({ part, range: { begin, end } });
    const cuts: (Range & { readonly steps: Task[] })[] = [];
    const slotted = new Set<number>();
    for (const item of part.items) {
      const link = file.links[item.link];
      const steps = link && this.stepsFor(item, part, scope, isConditional || item.under !== null || item.isUncertain);
      const block = link?.kind === 'block' ? file.all[firstPassing(file.all, ({ begin }) => begin > link.begin)] : null;
      if (steps) cuts.push({ ...(block?.outer ?? link), steps });
      if (block) slotted.add(block.begin);
    }
    this.isChanged ||= cuts.length > 0;
    for (let at = part.index + 1; at < file.all.length && file.all[at].begin <= own.end; at++) {
      const { parent, kind, outer, begin } = file.all[at];
      if (parent !== part.index || slotted.has(begin)) continue;
      // The code of a function may open and close blocks that go on outside it, so only its markup is left out.
      cuts.push({
        ...outer,
        steps: kind === 'unnamed' ? rangesIn(file.codes, outer).map((code) => stretch(code.begin, code.end)) : [],
      });
    }
    const steps: Task[] = [];
    let pos = own.begin;
    for (const cut of cuts.sort((a, b) => a.begin - b.begin)) {
      if (cut.begin < pos) continue;
      for (const step of [stretch(pos, cut.begin), ...cut.steps]) steps.push(step);
      pos = cut.end;
    }
    return [...steps, stretch(pos, own.end)];
  }

  /** What is written in place of an include or a slot, or `null` if it stays. */
  private stepsFor(item: Item, part: Part, scope: Scope, isConditional: boolean): Task[] | null {
    const edge = this.composer.followed.get(item);
    const link = this.graph.summaries.get(part.file)!.links[item.link];
    const treatment = edge ? (this.options.treat?.(edge) ?? 'write') : 'keep';
    if (treatment === 'drop' || (edge && link.isOnce && this.writtenOnce.has(edge.part))) return [];
    const isSlot = item.type === 'slot' || (!edge && link.target?.definition !== undefined);
    if (!isSlot && treatment === 'keep') return null;
    if (++this.inclusions > MAX_INCLUSIONS || this.length > MAX_LENGTH) return ((this.isCut = true), null);
    if (edge && !isConditional) this.writtenOnce.add(edge.part);
    if (edge) return [this.taskFor(edge.part, scope, isConditional)];
    for (let at: Scope | null = scope, climbed = 0; at && climbed < MAX_SLOT_DEPTH; at = at.outer, climbed++) {
      const found = this.graph.fillOf(at.chain, at.level, item.name);
      if (found && !at.path.includes(found.part) && at.path.length < MAX_SLOT_DEPTH)
        return [
          { part: found.part, scope: { ...at, level: found.level, path: [...at.path, found.part] }, isConditional },
        ];
    }
    return null;
  }

  private write(part: Part, range: Range): void {
    const { doc, codes, original } = this.options.fragmentsOf(part.file);
    const { begin, end } = range;
    if (begin >= end) return;
    const shift = this.length - begin;
    const moved = <T extends Range>(each: T): T => ({ ...each, begin: each.begin + shift, end: each.end + shift });
    const blanks = rangesIn(this.options.blanksOf?.(part.file) ?? [], range);
    for (const code of rangesIn(codes, range)) {
      const isBlank = blanks.some((blank) => blank.begin <= code.begin && code.begin < blank.end);
      if (!isBlank)
        this.codes.push({
          ...moved(code),
          contentBegin: code.contentBegin + shift,
          contentEnd: code.contentEnd + shift,
        });
    }
    for (const raw of rangesIn(doc.tables.template?.verbatim ?? [], range)) this.verbatim.push(moved(raw));
    const edits = blanks.map((blank) => ({
      begin: blank.begin - begin,
      end: blank.end - begin,
      text: ' '.repeat(blank.end - blank.begin),
    }));
    this.texts.push(applyEdits(doc.written.slice(begin, end), edits));
    this.pieces.push({ begin: this.length, end: (this.length += end - begin), part, from: begin, original });
  }
}

/** Those of some ranges, which are in order and apart, that lie wholly in another. */
function rangesIn<T extends Range>(ranges: readonly T[], { begin, end }: Range): T[] {
  return ranges.slice(
    firstPassing(ranges, (range) => range.begin >= begin),
    firstPassing(ranges, (range) => range.end > end),
  );
}
