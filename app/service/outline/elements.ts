import { Segment, type Element, type Range, type Source, type TextEdit } from '../../../core/index.ts';
import { addTo, attributeValue, firstPassing, hasAttribute, type Parsed } from '../../../core/inspect.ts';
import { countBelow, isNormalStartTag, NONE, tagBeginningAt, type TagTables } from '../../../core/tables.ts';
import { bitOf, NodeKind } from '../../protocol/outline.ts';
import type { Tagless, View } from '../../protocol/schema.ts';
import type { Snapshot } from '../snapshot.ts';
import { listAsMeant } from './as-meant.ts';
import { listAllElements } from './as-written.ts';
import { endInOwnBranch } from './branches.ts';
import { listInBrowser } from './in-a-browser.ts';
import { scatteredNodes } from './scattered.ts';
import { tagBeginOf, tagBeginsOf, type ListedNode, type Listing } from './tabulate.ts';

/** A start tag as a row of the tables in which it can be read. For a malformed one they are those of a repaired copy. */
export interface TagRow {
  readonly parsed: Parsed<TagTables>;
  readonly row: number;
}

/** An element as one view has it. This is what searches find and edits change, so they agree with the tree. */
export class ViewElement extends Segment {
  readonly name: string;
  readonly children: ViewElement[] = [];
  readonly previous: ViewElement | null;
  /** The row of its start tag in the source's tables, or `NONE` if that is malformed or it has none of its own. */
  readonly row: number;
  /** The tags that it has its attributes from. One that goes on after a block has a tag in each branch. */
  tags: TagRow[] = [];
  /** All rows of the tree that are this element, which a browser's clones and a template's branches split up. */
  parts: ViewElement[] = [this];
  /** A browser has moved content into or out of it, so no stretch of the source holds just this element. */
  isScattered = false;
  /** The partner of one of its tags is in another branch of a template, or code prints it. */
  isShared: boolean;
  /** What tells it from the others that begin here, if it has no start tag of its own. */
  tagless: Tagless | undefined;

  constructor(
    source: Source,
    readonly node: ListedNode,
    readonly parent: ViewElement | null,
    readonly siblings: ViewElement[],
  ) {
    super(source, node.begin, node.end);
    const { tags } = source.state.parse().tables;
    const row = tagBeginningAt(tags, node.begin);
    this.name = node.name;
    this.isShared = node.isShared ?? false;
    this.row = row !== NONE && isNormalStartTag(tags, row) && tags.end[row] === node.contentBegin ? row : NONE;
    this.previous = siblings.at(-1) ?? null;
    siblings.push(this);
  }

  /** The library's element with the same start tag. It may end elsewhere. */
  get written(): Element | null {
    return this.row === NONE ? null : this.source.state.parse().element(this.row);
  }

  get isAsWritten(): boolean {
    return this.written?.end === this.end;
  }

  /** Its start tag, or an empty range if it has none. */
  get head(): Range {
    return { begin: this.begin, end: this.node.contentBegin };
  }

  /** Its end tag. That of an element which overlaps another comes after its end. */
  get tail(): Segment | null {
    const { badges, contentEnd, end } = this.node;
    if (badges & bitOf('end-tag-moved')) return this.written?.endTag ?? null;
    if (contentEnd === end) return null;
    const tag = this.source.getTagAt(contentEnd);
    return tag?.end === end ? tag : new Segment(this.source, contentEnd, end);
  }

  /** Whether it ends with a tag, may go without one, lacks one, or is no more than its start tag. */
  get ending(): 'end-tag' | 'implied' | 'missing' | 'none' {
    if (this.tail) return 'end-tag';
    const { badges, contentBegin } = this.node;
    if (badges & bitOf('end-tag-added')) return 'missing';
    if (badges & bitOf('implied-end') || /^(?:implied|end-of-text)$/.test(this.written?.ending ?? '')) return 'implied';
    return this.end > contentBegin ? 'missing' : 'none';
  }

  hasAttribute(key: string): boolean {
    return this.tags.some(({ parsed, row }) => hasAttribute(parsed, row, key));
  }

  /** Of several start tags, it has the classes of all, and otherwise the first value. */
  attributeValue(key: string): string {
    const values = this.tags.flatMap(({ parsed, row }) => attributeValue(parsed, row, key) ?? []);
    return key === 'class' ? values.join(' ') : (values[0] ?? '');
  }
}

/** What the library has for a result: an element's counterpart as written, if it has one, and anything else itself. */
export function libraryViewOf(segment: Segment): Segment | null {
  return segment instanceof ViewElement ? segment.written : segment;
}

/** An element goes on after its block with nothing, as if each branch has its own `<p>` without an end tag. */
const isEmptyRest = ({ node, length, isShared }: ViewElement): boolean =>
  (node.badges & bitOf('continued')) !== 0 && length === 0 && !isShared;

const keyOf = (begin: number, taglessName?: string): string | number =>
  taglessName ? `${begin} ${taglessName}` : begin;

function withinBranch(source: Source, node: ListedNode): ListedNode {
  if (node.kind !== NodeKind.Element || node.contentEnd < node.end) return node;
  const end = Math.max(endInOwnBranch(source, node), node.contentBegin);
  return end === node.end ? node : { ...node, contentEnd: end, end };
}

/** The elements of one view. A template's blocks are no part of a page, so their content belongs to the element around. */
export class ViewElements {
  /** In tree order. */
  readonly all: ViewElement[];
  readonly roots: ViewElement[] = [];
  private readonly byPlace = new Map<string | number, ViewElement[]>();

  constructor(
    readonly source: Source,
    view: View,
    { nodes, markup }: Listing,
  ) {
    const parsed = source.state.parse();
    const scattered = view === 'browser' ? scatteredNodes(nodes) : null;
    const holders: (ViewElement | null)[] = [];
    const all: ViewElement[] = [];
    let tagBegins: Int32Array | undefined;
    nodes.forEach((listed, index) => {
      const node = view === 'meant' ? listed : withinBranch(source, listed);
      const parent = (holders[index] = holders[node.parent] ?? null);
      const isSurplusEndTag = node.badges !== 0 && source.subSequence(node.begin, node.contentBegin).startsWith('</');
      if (node.kind !== NodeKind.Element || isSurplusEndTag) return;
      const element = new ViewElement(source, node, parent, parent?.children ?? this.roots);
      const tagBegin = tagBeginOf(node);
      element.isScattered = scattered?.has(index) ?? false;
      if (element.row !== NONE) element.tags = [{ parsed, row: element.row }];
      else if (tagBegin !== NONE) {
        const row = countBelow((tagBegins ??= tagBeginsOf(markup)), tagBegin);
        if (tagBegins[row] === tagBegin) element.tags = [{ parsed: markup.parsed, row }];
      }
      holders[index] = element;
      all.push(element);
      if (node.contentBegin === node.begin)
        element.tagless = { name: node.name, nth: this.byPlace.get(keyOf(node.begin, node.name))?.length ?? 0 };
      addTo(this.byPlace, keyOf(node.begin, element.tagless?.name), element);
    });
    this.joinParts(all);
    this.all = all.filter((element) => !isEmptyRest(element));
  }

  at({ begin, tagless }: { begin: number; tagless?: Tagless }): ViewElement | null {
    return this.byPlace.get(keyOf(begin, tagless?.name))?.[tagless?.nth ?? 0] ?? null;
  }

  /** Links each clone to its original, and each element that goes on after a block to its start in every branch. */
  private joinParts(all: readonly ViewElement[]): void {
    const branches = this.source.state.parse().tables.template?.branches ?? [];
    const blocksByEnd = new Map(branches.map(({ block }) => [block.closer?.end, block]));
    /** By name, in source order: the parts that their branch leaves open. */
    const open = new Map<string, ViewElement[]>();
    for (const element of all) {
      const { copyOf, badges } = element.node;
      const original = copyOf === undefined ? null : this.at({ begin: copyOf });
      if (original) (element.parts = original.parts).push(element);
      if (badges & bitOf('continued')) {
        const waiting = open.get(element.name) ?? [];
        const starts = (blocksByEnd.get(element.begin)?.branches ?? []).flatMap(({ begin, end }) => {
          const at = firstPassing(waiting, (start) => start.begin >= begin);
          return waiting[at]?.begin <= end ? waiting.splice(at, 1) : [];
        });
        const parts = [...starts.flatMap((start) => start.parts), element];
        element.tags = starts.flatMap((start) => start.tags);
        if (isEmptyRest(element)) for (const start of starts) start.isShared = false;
        else for (const part of parts) part.parts = parts;
      }
      if (element.isShared) addTo(open, element.name, element);
    }
  }
}

/** `assumed` are the edits of an alternative that the tree as meant shows. */
export async function elementsOf(
  snapshot: Snapshot,
  view: View,
  assumed: readonly TextEdit[] = [],
): Promise<ViewElements> {
  return snapshot.memoise(`elements ${view}`, JSON.stringify(assumed), async () => {
    const listing =
      view === 'browser'
        ? await listInBrowser(snapshot)
        : view === 'meant'
          ? listAsMeant(snapshot, assumed)
          : listAllElements(snapshot);
    return new ViewElements(snapshot.source, view, listing);
  });
}
