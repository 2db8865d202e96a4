import { HEAD_CONTENT, DOCUMENT_PARTS } from '../dialects/elements.ts';
import type { Range } from '../text/range.ts';
import { countsAt, nestingOf, reachThrough, type Nesting } from './nestings.ts';
import { Reach, type Item, type Part } from './summary.ts';

/** An item in the outline of a fragment that has others written into it. */
export interface Entry {
  readonly item: Item;
  /** Where the item is written. */
  readonly part: Part;
  /** The fragment that is being put together, and its include through which the item came, if it is not its own. */
  readonly owner: Part;
  readonly via: Range | null;
  /** It changes from `open` to `element` once the end tag has been found. */
  readonly type: Item['type'];
  readonly reach: Reach;
  readonly isUncertain: boolean;
  /** It came through an include that is not always written, so it counts only for the elements around that. */
  readonly isConditional: boolean;
  readonly isOnce: boolean;
  /** It came from a fragment that several includes name, so a page may get it twice. */
  readonly mayRepeat: boolean;
}

/** Two items from different places that do not go together. */
export interface Clash extends Pick<Nesting, 'code' | 'effect'> {
  readonly first: Entry;
  readonly second: Entry;
}

export interface Listener {
  clash(clash: Clash): void;
  /** A start tag and an end tag from different fragments are partners. */
  paired(start: Entry, end: Entry): void;
}

interface OpenElement {
  readonly entry: Entry;
  /** Its index in the result. */
  readonly at: number;
  /** They hold only if the element's end tag is found, as unseen code may have ended it before. */
  readonly clashes: Clash[];
}

/** An end tag looks for its start tag past this many elements that need no end tag. */
const MAX_CLIMB = 64;

export const isTag = ({ type }: Entry): boolean => type === 'open' || type === 'close';

/** A file's own mistakes are found in the file, and those of an included fragment when that is put together. */
const areApart = (a: Entry, b: Entry): boolean =>
  (a.owner !== b.owner || a.via !== b.via) && (a.part.file !== b.part.file || a.item === b.item);

/**
 * Pairs the tags of an outline, and keeps what still matters to the fragments that include this one: the tags that are
 * left over, the slots with the elements around them, and what could be out of place.
 */
export class Reduction {
  private readonly entries: Entry[] = [];
  private open: OpenElement[] = [];
  private readonly ids = new Map<string, Entry>();
  private readonly clashedIds = new Set<Entry>();
  private bodyEnd: Entry | null = null;
  /** What shows that it is not the end: a second one, or else the first content after it. */
  private afterBodyEnd: Entry | null = null;
  private readonly paired = new Set<Entry>();

  constructor(private readonly listener: Listener) {}

  add(entry: Entry): void {
    const { type } = entry;
    if (type === 'id') return this.addId(entry);
    if (type === 'close') return this.close(entry);
    if (type === 'open' || type === 'element' || type === 'body-end') this.checkPlace(entry);
    if (type === 'body-end') this.bodyEnd ??= entry;
    if (type === 'open') this.open.push({ entry, at: this.entries.length, clashes: [] });
    if (!entry.isConditional || type === 'open' || type === 'slot') this.entries.push(entry);
  }

  /** The entries have one element of each kind between two changes of what is open. */
  result(): { entries: Entry[]; leftOvers: Entry[] } {
    const { bodyEnd: first, afterBodyEnd: second } = this;
    const effect = 'A browser moves what follows back inside. Keep one </body>, at the very end.';
    if (first && second) this.listener.clash({ code: 'content-after-body', effect, first, second });
    const listed = new Set<string>();
    const entries = this.entries.filter((entry) => {
      const { type, item, reach } = entry;
      if ((type === 'body-end' && second) || this.clashedIds.has(entry)) return false;
      if (type !== 'element' && type !== 'id') listed.clear();
      return type !== 'element' || listed.size < listed.add(`${item.name} ${reach}`).size;
    });
    return {
      entries,
      leftOvers: entries.filter((entry) => isTag(entry) && !entry.item.isOptional && !this.paired.has(entry)),
    };
  }

  private addId(entry: Entry): void {
    if (this.open.slice(-MAX_CLIMB).some((outer) => outer.entry.item.isBarrier)) return;
    const first = this.ids.get(entry.item.name);
    if (!first) {
      this.ids.set(entry.item.name, entry);
      this.entries.push(entry);
    } else if (areApart(first, entry) && !(first.item === entry.item && entry.isOnce)) {
      const advice = first.item === entry.item ? 'include the file once, or pass it an id' : 'give each its own id';
      const effect = `Links, labels and scripts find only the first element, so ${advice}.`;
      this.clashedIds.add(first);
      this.listener.clash({ code: 'duplicate-id', effect, first, second: entry });
    }
  }

  private checkPlace(entry: Entry): void {
    const { open, bodyEnd } = this;
    const { name } = entry.item;
    if (entry.isUncertain || name === '') return;
    const isContent = entry.type === 'body-end' || !(HEAD_CONTENT.has(name) || DOCUMENT_PARTS.has(name));
    const isAfterEnd =
      bodyEnd &&
      isContent &&
      areApart(bodyEnd, entry) &&
      !entry.isConditional &&
      !(entry.isOnce && entry.item === bodyEnd.item);
    if (isAfterEnd && (!this.afterBodyEnd || entry.type === 'body-end')) this.afterBodyEnd = entry;
    const nameAt = (at: number): string | null =>
      open[at].entry.item.isBarrier || open[at].entry.isUncertain ? null : open[at].entry.item.name;
    const nesting = entry.type === 'body-end' ? null : nestingOf(name, entry.reach, open.length, nameAt);
    const outer = nesting && open[nesting.outer];
    if (
      outer &&
      areApart(outer.entry, entry) &&
      !outer.clashes.some(({ second }) => second.via === entry.via && second.owner === entry.owner)
    )
      outer.clashes.push({ ...nesting, first: outer.entry, second: entry });
  }

  private close(entry: Entry): void {
    const { open, entries } = this;
    let at = open.length - 1;
    while (
      at >= 0 &&
      open[at].entry.item.name !== entry.item.name &&
      open[at].entry.item.isOptional &&
      open.length - at < MAX_CLIMB
    )
      at--;
    if (open[at]?.entry.item.name !== entry.item.name) {
      // Nothing later may pair across a tag that does not fit, so that the page as a whole is looked at.
      if (!entry.item.isOptional) this.open = [];
      return void entries.push(entry);
    }
    const [{ entry: start, at: index, clashes }] = open.splice(at);
    for (const clash of clashes) this.listener.clash(clash);
    const content = entries.splice(index + 1);
    if (start.part !== entry.part) this.listener.paired(start, entry);
    if (content.some(({ type }) => type === 'slot')) {
      this.paired.add(start).add(entry);
      return void entries.push(...content, entry);
    }
    entries.pop();
    const isShown = !start.isUncertain && !start.isConditional;
    if (isShown) entries.push({ ...start, type: 'element' });
    for (const inner of start.item.isBarrier ? [] : content) {
      const reach = reachThrough(start.item.name, inner.reach);
      if (inner.type === 'id' || inner.type === 'body-end') entries.push(inner);
      else if (inner.type !== 'close' && countsAt(inner.item.name, reach))
        entries.push({ ...inner, type: 'element', reach });
    }
  }
}
