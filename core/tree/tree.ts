import { hasTrait, Trait } from '../dialects/dialect.ts';
import * as elements from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { knownNameId } from '../dialects/names.ts';
import { firstTagFrom, isNormalStartTag } from '../scan/lookup.ts';
import { attributeValue, type Parsed } from '../scan/parsed.ts';
import { NONE, TagFlag, type TagTables } from '../scan/tables.ts';
import { asciiLower, isAsciiSpace, skipWhile } from '../text/chars.ts';
import { TreeNode } from './node.ts';
import { isSpecial, OpenElements } from './open-elements.ts';

const ids = (names: string): number[] => names.split(' ').map(knownNameId);
const [HTML, HEAD, BODY, NOSCRIPT, TEMPLATE, FORM, INPUT, P, LI, A] = ids(
  'html head body noscript template form input p li a',
);
const [TABLE, TBODY, TR, COLGROUP, COL, BUTTON, NOBR, RUBY, HR] = ids(
  'table tbody tr colgroup col button nobr ruby hr',
);
const [SELECT, OPTION, OPTGROUP, BR] = ids('select option optgroup br');
const TABLE_SCOPE = [TABLE, TEMPLATE];
const { endedByStartTag, bit } = HTML5.optionalEnds;

/** Without a doctype, or with an old one that lacks its system identifier. */
function isInQuirksMode({ text, tables: { tags } }: Parsed<TagTables>): boolean {
  for (let row = 0; row < tags.count && !(tags.flags[row] & TagFlag.Normal); row++) {
    const tag = text.slice(tags.begin[row], Math.min(tags.end[row], tags.begin[row] + 200));
    if (/^<!doctype/i.test(tag)) return /DTD HTML (?:[23]|4\.0 [TF]|4\.01 [TF][^"']*["']\s*>)/i.test(tag);
  }
  return true;
}

/**
 * The tree that a browser builds from the tags, made quickly and without parse5. It says what holds each tag, and where
 * each element ends. It differs from a browser's in these ways, and `tree.test.ts` holds it to parse5 otherwise:
 *
 * - No element is copied or moved. A formatting element such as `b` that overlaps another reaches to its own end tag,
 *   and an element that a table moves out stays where it is written, marked as `isFostered`.
 * - `</p>` and `</br>` make no element, a `frameset` stands in the body, a `noscript` in the head ends the one before it,
 *   and the content of a `template` is its children.
 * - A component of a template language is a boundary, as a `template` is.
 */
export class Tree {
  /** In source order, without the document. */
  readonly nodes: TreeNode[] = [];
  /** By row: the element of a start tag, and the one that an end tag ends with all that is open in it. */
  readonly nodeOf: (TreeNode | undefined)[];
  /** By row: the element that holds the text before a tag. The last entry is for the text after all tags. */
  readonly holders: TreeNode[] = [];
  readonly isQuirks: boolean;
  private readonly open: OpenElements;
  private readonly parts = new Map<number, TreeNode>();
  private readonly isComponent: readonly boolean[];
  /** The scanner marks every tag of XHTML as foreign, and in the jericho dialect none. */
  private readonly findsForeign: boolean;
  private readonly isPlainXml: boolean;
  /** By name: the formatting element that was last ended by another tag than its own, and the element that bounds it. */
  private readonly interrupted: ({ node: TreeNode; scope: TreeNode } | undefined)[] = [];
  private form: TreeNode | null = null;
  private pos = 0;

  /** @param isPartial whether rows and cells count without a table, as that may be in another file */
  constructor(
    private readonly parsed: Parsed<TagTables>,
    private readonly isPartial: boolean = parsed.grammar.language !== null,
  ) {
    const { text, tables, grammar } = parsed;
    const { count, begin, end, flags } = tables.tags;
    this.open = new OpenElements(new TreeNode(NONE, NONE, null), tables.names.length, (node) => this.ended(node));
    this.nodeOf = Array<TreeNode | undefined>(count).fill(undefined);
    this.isQuirks = isInQuirksMode(parsed);
    this.isComponent = tables.names.map((name) => grammar.language?.ownTags?.test(name) === true);
    const isXml = grammar.language?.isXml === true;
    this.isPlainXml = isXml && !/<(?:html|body|div|p)[\s>]/.test(text);
    this.findsForeign = !this.isPlainXml && (isXml || grammar.dialect.name === 'jericho');
    for (let row = 0, read = Number(text.startsWith('\ufeff')); row <= count; read = Math.max(read, end[row++])) {
      const to = row < count ? begin[row] : text.length;
      if (this.isOutsideBody && (this.pos = skipWhile(text, read, isAsciiSpace, to)) < to) this.startPart(NONE, BODY);
      this.pos = to;
      this.holders.push(this.open.current);
      if (row === count) this.open.popTo(1);
      else if (isNormalStartTag(tables.tags, row)) this.startTag(row);
      else if (flags[row] & TagFlag.Normal) this.endTag(row);
    }
  }

  /** The innermost element that has a start tag before a position and has not been ended there, or `null`. */
  openAt(pos: number): TreeNode | null {
    const row = firstTagFrom(this.parsed.tables.tags, pos);
    let node: TreeNode | null = this.holders[row];
    while (node && (node.row === NONE || node.row >= row || (node.endTagRow !== NONE && node.endTagRow < row)))
      node = node.parent;
    return node;
  }

  /** The text of a `title` or a `template` in the head does not start the body. */
  private get isOutsideBody(): boolean {
    const { depth, name, isForeign } = this.open.current;
    return (depth < 2 || name === HEAD || (depth === 3 && name === NOSCRIPT)) && !isForeign && !this.parts.has(BODY);
  }

  private startTag(row: number): void {
    const { open, parsed } = this;
    const name = parsed.tables.tags.name[row];
    const flags = parsed.tables.tags.flags[row];
    const isForeign = this.findsForeign ? this.startsForeign(name) : (flags & TagFlag.Foreign) !== 0;
    if (!isForeign) while (open.current.isForeign && !this.holdsHtml(open.current)) open.popTo(open.current.depth);
    if (!isForeign && elements.DOCUMENT_PARTS.hasId(name)) return this.startPart(row, name);
    if (this.isOutsideBody && !this.isPlainXml) {
      if (open.current.name === NOSCRIPT && !elements.HEAD_FALLBACKS.hasId(name)) open.popTo(3);
      const isLate = name === NOSCRIPT && (this.parts.get(HEAD)?.endTagRow ?? NONE) !== NONE;
      if (elements.HEAD_CONTENT.hasId(name) && !isLate) this.startPart(NONE, HEAD);
      else this.startPart(NONE, BODY);
    }
    if (open.current.name === COLGROUP && name !== COL && name !== TEMPLATE) open.popTo(open.current.depth);

    // A table takes a form and a hidden input as they are: they end nothing, and hold nothing.
    const staysInTable =
      !isForeign && (name === FORM || name === INPUT) && this.isBetweenRows && (name === FORM || this.isHidden(row));
    const isDropped =
      !isForeign && ((name === FORM && !!this.form && !this.isInTemplate) || !(staysInTable || this.makeRoomFor(name)));
    const node = this.add(row, name, isDropped);
    node.isForeign = isForeign;
    node.isFostered =
      elements.TABLE_FRAME.hasId(node.parent!.name) &&
      !(staysInTable || elements.TABLE_PARTS.hasId(name) || elements.TOLERATED_IN_TABLE.hasId(name));
    if (name === FORM && !isDropped && !isForeign && !this.isInTemplate) this.form = node;
    const isEmpty = isForeign
      ? flags & TagFlag.Slash
      : flags & TagFlag.EmptyElement || hasTrait(HTML5, name, Trait.Void);
    if (!(isDropped || staysInTable || isEmpty)) open.push(node, this.isComponent[name] || this.holdsHtml(node));
  }

  private add(row: number, name: number, isDropped = false): TreeNode {
    const node = new TreeNode(row, name, this.open.current, isDropped);
    node.form = this.form;
    this.nodes.push(node);
    if (row === NONE) return node;
    node.end = node.contentEnd = this.parsed.tables.tags.end[row];
    return (this.nodeOf[row] = node);
  }

  /** Each of `html`, `head` and `body` is made once. A later tag gives an implied one its attributes. */
  private startPart(row: number, name: number): void {
    const { open, parts } = this;
    if (name !== HTML) this.startPart(NONE, HTML);
    const part = parts.get(name);
    if (part || (name === HEAD && parts.has(BODY)) || open.placeOf(TEMPLATE) !== NONE) {
      if (row !== NONE) this.add(row, name, true);
      if (part?.row === NONE && name !== HEAD) part.row = row;
      return;
    }
    if (name === BODY) open.popTo(2);
    parts.set(name, this.add(row, name));
    open.push(parts.get(name)!, false);
  }

  /** Ends what a start tag ends, and returns whether a browser makes an element of it. */
  private makeRoomFor(name: number): boolean {
    const { open } = this;
    if (elements.TABLE_PARTS.hasId(name)) return this.makeRoomInTable(name);
    if (name === SELECT && this.close(SELECT)) return false;
    if (name === INPUT) this.close(SELECT);
    else if (name === BUTTON) this.close(BUTTON);
    else if (name === TABLE && this.isBetweenRows) open.popTo(open.placeOf(TABLE));
    else if (name === A || name === NOBR) this.endFormatting(name, NONE);
    const item =
      name === LI ? open.placeOf(LI) : elements.TERMS.hasId(name) ? open.placeOfAny(elements.TERMS.ids) : NONE;
    if (item >= open.top.itemBound) open.popTo(item);
    const endsParagraph = (endedByStartTag[name] & bit[P]) !== 0 && !(name === TABLE && this.isQuirks);
    if (endsParagraph && open.placeOf(P) > open.placeOf(BUTTON)) this.close(P);
    if (elements.HEADINGS.hasId(name) && elements.HEADINGS.hasId(open.current.name)) open.popTo(open.current.depth);
    if (elements.RUBY_PARTS.hasId(name) && this.isInScope(RUBY)) this.generateImpliedEndTags(name);
    if (name === HR || elements.ENDS_IN_SELECT.hasId(name)) {
      if (this.isInScope(SELECT)) this.generateImpliedEndTags(name);
      else if (name !== HR && open.current.name === OPTION) open.popTo(open.current.depth);
    }
    return true;
  }

  private makeRoomInTable(name: number): boolean {
    const { open } = this;
    const bound = open.at(open.top.scope);
    const table = this.isComponent[bound.name] ? bound.depth : open.placeOfAny(TABLE_SCOPE);
    if (table === NONE && !this.isPartial) return false;
    const isCell = elements.CELLS.hasId(name);
    const holders = isCell ? elements.ROWS_AND_GROUPS.ids : name === TR ? elements.ROW_GROUPS.ids : [];
    const holder = Math.max(table, name === COL ? open.placeOf(COLGROUP) : open.placeOfAny(holders));
    // With nothing to hold it, it ends only one of its kind.
    const sibling = isCell ? open.placeOfAny(elements.CELLS.ids) : open.placeOf(name);
    if (holder !== NONE || sibling !== NONE) open.popTo(holder === NONE ? sibling : holder + 1);
    const imply = (implied: number): void => open.push(this.add(NONE, implied), false);
    if (open.current.name === TABLE && (name === COL || holders.length > 0)) imply(name === COL ? COLGROUP : TBODY);
    if (isCell && elements.ROW_GROUPS.hasId(open.current.name)) imply(TR);
    return true;
  }

  private endTag(row: number): void {
    const { open } = this;
    const name = this.parsed.tables.tags.name[row];
    if (
      this.isOutsideBody &&
      (name === BR || (open.current.name !== NOSCRIPT && elements.DOCUMENT_PARTS.hasId(name))) &&
      !this.isPlainXml
    )
      this.startPart(NONE, name === HEAD ? HEAD : BODY);
    let place = elements.HEADINGS.hasId(name) ? open.placeOfAny(elements.HEADINGS.ids) : open.placeOf(name);
    const node = place === NONE ? null : open.at(place);
    if (node?.isForeign) {
      if (place < open.top.special && !open.current.isForeign) return;
    } else if (elements.DOCUMENT_PARTS.hasId(name)) {
      // What follows still goes in it.
      if (node && !(name === HEAD && open.current.name === NOSCRIPT)) node.endTagRow = row;
      return;
    } else if (elements.FORMATTING.hasId(name)) return this.endFormatting(name, row);
    else if (name === FORM && !this.isInTemplate) {
      const { form } = this;
      this.form = null;
      if (!form || form !== node || place < open.top.scope) return;
      this.generateImpliedEndTags(name);
      if (open.current !== form) return this.remove(form, row);
    } else if (place < this.boundFor(name)) place = NONE;
    if (place === NONE) return;
    open.popTo(place);
    this.endAt(node!, row);
    this.nodeOf[row] = node!;
  }

  /** The outermost place on the stack that an end tag can reach. */
  private boundFor(name: number): number {
    const { open } = this;
    const { scope, special } = open.top;
    if (name === TEMPLATE || this.isComponent[name]) return 0;
    if (name === TABLE || elements.TABLE_PARTS.hasId(name)) return open.placeOfAny(TABLE_SCOPE);
    if (name === P) return Math.max(scope, open.placeOf(BUTTON));
    if (name === LI) return Math.max(scope, open.placeOfAny(elements.ITEM_SCOPE.ids));
    return isSpecial(name) && name !== NOSCRIPT ? scope : special;
  }

  /** Stands in for the standard's adoption agency algorithm. `row` is `NONE` where the next link ends a link. */
  private endFormatting(name: number, row: number): void {
    const { open, interrupted } = this;
    const place = open.placeOf(name);
    const earlier = interrupted[name];
    if (earlier?.scope === open.at(open.top.scope) && (place === NONE || earlier.node.row > open.at(place).row))
      this.endAt(earlier.node, row);
    else if (place > open.top.special) {
      const node = open.at(place);
      open.popTo(place);
      this.endAt(node, row);
      if (row !== NONE) this.nodeOf[row] = node;
    } else if (place > open.top.scope) this.remove(open.at(place), row);
    interrupted[name] = undefined;
  }

  private remove(node: TreeNode, row: number): void {
    this.open.remove(node);
    this.endAt(node, row);
  }

  private ended(node: TreeNode): void {
    node.end = node.contentEnd = this.pos;
    if (elements.FORMATTING.hasId(node.name))
      this.interrupted[node.name] = { node, scope: this.open.at(this.open.top.scope) };
  }

  private endAt(node: TreeNode, row: number): void {
    node.contentEnd = this.pos;
    node.end = row === NONE ? this.pos : this.parsed.tables.tags.end[row];
    node.endTagRow = row;
  }

  private get isBetweenRows(): boolean {
    const { open } = this;
    const isInComponent = this.isComponent[open.at(open.top.scope).name];
    return !isInComponent && open.placeOf(TABLE) > open.placeOfAny(elements.HOLD_TABLE_CONTENT.ids);
  }

  private get isInTemplate(): boolean {
    return !this.isComponent[TEMPLATE] && this.open.placeOf(TEMPLATE) !== NONE;
  }

  private isInScope(name: number): boolean {
    return this.open.placeOf(name) >= this.open.top.scope;
  }

  private close(name: number): boolean {
    const isOpen = this.isInScope(name);
    if (isOpen) this.open.popTo(this.open.placeOf(name));
    return isOpen;
  }

  /** An option does not end its group, and nor does a ruby text end its container. */
  private generateImpliedEndTags(cause: number): void {
    const { open } = this;
    const isKept = (name: number): boolean =>
      (name === OPTGROUP && cause === OPTION) ||
      (elements.RUBY_PARTS.hasId(name) && elements.RUBY_PARTS.hasId(cause) && !(endedByStartTag[cause] & bit[name]));
    while (elements.ENDED_BY_IMPLICATION.hasId(open.current.name) && !isKept(open.current.name))
      open.popTo(open.current.depth);
  }

  private startsForeign(name: number): boolean {
    const { current } = this.open;
    const isInside = current.isForeign && !this.holdsHtml(current) && !elements.LEAVES_FOREIGN_CONTENT.hasId(name);
    return isInside || elements.FOREIGN_ROOTS.hasId(name);
  }

  private holdsHtml({ isForeign, name }: TreeNode): boolean {
    return isForeign && (elements.HOLDS_HTML_IN_SVG.hasId(name) || elements.HOLDS_HTML_IN_MATH.hasId(name));
  }

  private isHidden(row: number): boolean {
    return asciiLower(attributeValue(this.parsed, row, 'type') ?? '') === 'hidden';
  }
}
