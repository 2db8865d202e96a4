import type { Chain, Edge, Graph } from './graph.ts';
import { isTag, Reduction, type Clash, type Entry, type Listener } from './reduce.ts';
import { MAX_IDS } from './summarise.ts';
import { Reach, type Item, type Part } from './summary.ts';

/** An outline with more tags left over than this is not followed further, which bounds the work on any graph. */
const MAX_ENTRIES = 600;
const MAX_SLOT_DEPTH = 32;

/** The outline of a fragment or a file, with all that it includes written in. */
export interface Composition {
  readonly entries: readonly Entry[];
  /** The tags among them that need a partner and have none. */
  readonly leftOvers: readonly Entry[];
  /** The fragments in it that have open questions, unless their tags have found partners inside it. */
  readonly questioned: ReadonlySet<Part>;
  /** Whether each tag that is left over is written once, and in its place, whatever the conditions are. */
  readonly isExact: boolean;
  readonly mayWrite: boolean;
  readonly printsHalf: boolean;
}

export type PageClash = Clash & { readonly page: string };

/** Whether a page has to be looked at together with this, for its tags to pair. */
export const affectsPairing = ({ entries, questioned, printsHalf }: Composition): boolean =>
  printsHalf || questioned.size > 0 || entries.some((entry) => isTag(entry) || entry.type === 'slot');

const ownEntry = (part: Part, item: Item): Entry => ({
  item,
  part,
  owner: part,
  via: null,
  type: item.type,
  reach: item.type === 'element' ? item.reach : Reach.Child,
  isUncertain: item.isUncertain,
  isConditional: false,
  isOnce: false,
  mayRepeat: false,
});

/** Collects a composition. */
class Builder {
  private readonly reduction: Reduction;
  private readonly questioned = new Set<Part>();
  private isExact = true;
  private printsHalf = false;
  mayWrite = false;
  fillCount = 0;

  constructor(listener: Listener) {
    this.reduction = new Reduction(listener);
  }

  add(entry: Entry): void {
    if (isTag(entry) && entry.isUncertain && entry.item.isLeftOver) this.isExact = false;
    this.reduction.add(entry);
  }

  /** Takes over all of a composition but its entries. */
  note({ questioned, isExact, printsHalf }: Pick<Composition, 'questioned' | 'isExact' | 'printsHalf'>): void {
    for (const part of questioned) this.questioned.add(part);
    this.isExact &&= isExact;
    this.printsHalf ||= printsHalf;
  }

  /** Of the ids that no other element of the project has, one is enough to show that a fragment is written twice. */
  finish(sharedIds: ReadonlySet<string>): Composition {
    let [ids, uniqueIds] = [0, 0];
    const { entries: all, leftOvers } = this.reduction.result();
    const entries = all.filter(
      ({ type, item, mayRepeat }) =>
        type !== 'id' || ((mayRepeat || sharedIds.has(item.name) || uniqueIds++ === 0) && ids++ < MAX_IDS),
    );
    const { questioned, isExact, mayWrite, printsHalf } = this;
    return { entries, leftOvers, questioned, isExact, mayWrite, printsHalf };
  }
}

/** An entry as it comes through an include or a slot. `null` if nothing sure can be said of it there. */
function through(site: Item, isUnsure: boolean, entry: Entry): Entry | null {
  const isUncertain = isUnsure || site.isUncertain;
  if (entry.type === 'id' || entry.type === 'body-end') return isUncertain || site.under ? null : entry;
  if (entry.type === 'element')
    return isUncertain ? null : { ...entry, isConditional: entry.isConditional || site.under === 'choice' };
  return isUncertain || site.under ? { ...entry, isUncertain: true } : entry;
}

/** Step three of checking a project: writes the summaries into each other along the graph. Most pages cancel out here. */
export class Composer {
  readonly clashes: PageClash[] = [];
  /** The fragments whose open questions are answered, each with the number of others in which its tags found partners. */
  readonly answered = new Map<Part, number>();
  /** For a tag that is left over in its fragment: a partner that it has in another. */
  readonly partners = new Map<Item, Entry>();
  /** The fragments that some page has put in a slot. */
  readonly filled = new Set<Part>();
  /** The includes that are followed. One that closes a cycle is not. */
  readonly followed = new Map<Item, Edge>();
  private readonly ofParts = new Map<Part, Composition | null>();
  private readonly ofFiles = new Map<string, Composition | null>();

  constructor(private readonly graph: Graph) {
    for (const parts of graph.parts.values()) for (const part of parts) this.composeInOrder(part);
  }

  /** That of a fragment, or for a file that of the file in its layouts. `null` if it is too large to follow. */
  of(part: Part): Composition | null {
    if (part.kind !== 'file') return this.ofParts.get(part)!;
    if (!this.ofFiles.has(part.file)) this.ofFiles.set(part.file, this.composeFile(part));
    return this.ofFiles.get(part.file)!;
  }

  /** The fragments that an include needs. */
  private partsOf({ part }: Edge): Part[] {
    if (part.kind !== 'file') return [part];
    return this.graph
      .chainOf(part.file)
      .files.flatMap((file) => this.graph.parts.get(file)!.filter(({ kind }) => kind !== 'unnamed'));
  }

  /** Goes depth first, with a stack of its own, as includes may be thousands deep. */
  private composeInOrder(root: Part): void {
    const [stack, begun] = [[root], new Set<Part>()];
    while (stack.length > 0) {
      const part = stack.at(-1)!;
      if (this.ofParts.has(part)) stack.pop();
      else if (begun.has(part)) this.ofParts.set(part, this.composePart(part));
      else {
        begun.add(part);
        for (const item of part.items) {
          const edge = item.type === 'include' ? this.graph.edges.get(part.file)![item.link] : null;
          const due = edge ? this.partsOf(edge).filter((other) => !this.ofParts.has(other)) : [];
          if (!edge || due.some((other) => begun.has(other))) continue;
          this.followed.set(item, edge);
          for (const other of due) stack.push(other);
        }
      }
    }
  }

  private builderFor({ file }: Part, isSure: boolean): Builder {
    return new Builder({
      clash: (clash) => isSure && this.clashes.push({ ...clash, page: file }),
      paired: (start, end) => {
        this.notePartner(start, end);
        this.notePartner(end, start);
      },
    });
  }

  /** A partial is a better example of a partner than one page's own tag, which may be a mistake. */
  private notePartner({ item }: Entry, partner: Entry): void {
    if (!this.partners.has(item) || (partner.item.isLeftOver && this.graph.included.has(partner.part)))
      this.partners.set(item, partner);
  }

  private composePart(part: Part): Composition | null {
    const builder = this.builderFor(part, true);
    const { links } = this.graph.summaries.get(part.file)!;
    const includedOnce = new Set<Part>();
    let depth = 0;
    builder.note({
      questioned: new Set(part.questions.length > 0 ? [part] : []),
      isExact: true,
      printsHalf: part.printsHalf,
    });
    builder.mayWrite = part.mayWrite;
    for (const item of part.items) {
      const edge = this.followed.get(item);
      const inner = edge && this.of(edge.part);
      const link = links[item.link];
      if (!item.isOptional) depth += Number(item.type === 'open') - Number(item.type === 'close');
      if (item.type === 'include' && depth <= 0) builder.mayWrite ||= inner?.mayWrite ?? true;
      // A definition that was not found may be one that the page gives.
      if (item.type === 'include' && !edge && link.target?.definition)
        builder.add({ ...ownEntry(part, item), type: 'slot' });
      else if (item.type !== 'include') builder.add(ownEntry(part, item));
      else if (inner && !(link.isOnce && includedOnce.has(edge.part))) {
        if (!item.under && !item.isUncertain) includedOnce.add(edge.part);
        builder.note(inner);
        const isShared = this.graph.included.get(edge.part)! > 1;
        for (const each of inner.entries) {
          const entry = through(item, edge.isGuess, each);
          if (entry)
            builder.add({
              ...entry,
              owner: part,
              via: item,
              isOnce: entry.isOnce || link.isOnce,
              mayRepeat: entry.mayRepeat || isShared,
            });
        }
      }
    }
    return this.settled(builder.finish(this.graph.sharedIds));
  }

  private composeFile(main: Part): Composition | null {
    const chain = this.graph.chainOf(main.file);
    const outermost = this.graph.mainOf(chain.files.at(-1)!);
    const whole = this.ofParts.get(outermost);
    if (!whole || (chain.files.length === 1 && whole.entries.every(({ type }) => type !== 'slot')))
      return whole ?? null;
    const builder = this.builderFor(main, chain.isSure);
    builder.note({ questioned: new Set(), isExact: chain.isSure, printsHalf: false });
    builder.mayWrite = true;
    this.fill(builder, chain, [outermost], chain.files.length - 1, (entry) => entry);
    return this.settled(builder.finish(this.graph.sharedIds));
  }

  /** @param path the fragment to write, and those whose slots have led to it */
  private fill(
    builder: Builder,
    chain: Chain,
    path: readonly Part[],
    level: number,
    adapt: (entry: Entry) => Entry | null,
  ): void {
    const composition = this.ofParts.get(path.at(-1)!);
    if (!composition) return;
    builder.note(composition);
    for (const entry of composition.entries) {
      const found = entry.type === 'slot' ? this.graph.fillOf(chain, level, entry.item.name) : null;
      if (found && !path.includes(found.part) && path.length < MAX_SLOT_DEPTH && builder.fillCount++ < MAX_ENTRIES) {
        this.filled.add(found.part);
        this.fill(builder, chain, [...path, found.part], found.level, (inner) => {
          const passed = through(entry.item, entry.isUncertain, inner);
          return passed && adapt(passed);
        });
      } else {
        const adapted = adapt(entry);
        if (adapted) builder.add(adapted);
      }
    }
  }

  /** If no tag is left over, all the questions inside are answered. */
  private settled(composition: Composition): Composition | null {
    const { entries, leftOvers, questioned } = composition;
    if (entries.length > MAX_ENTRIES + MAX_IDS) return null;
    // Tags from branches that exclude each other only seem to cancel out.
    if (leftOvers.length > 0 || (!composition.isExact && questioned.size > 0)) return composition;
    for (const part of questioned) this.answered.set(part, (this.answered.get(part) ?? 0) + 1);
    return { ...composition, questioned: new Set(), isExact: true };
  }
}
