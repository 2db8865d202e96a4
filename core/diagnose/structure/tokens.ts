import { Trait } from '../../dialects/dialect.ts';
import { SVG_ONLY } from '../../dialects/elements.ts';
import { bitsOf, KNOWN_NAMES } from '../../dialects/names.ts';
import { StartTagType } from '../../dialects/tag-types.ts';
import { tagBeginningAt } from '../../scan/lookup.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import type { Block, Branch, Code } from '../../scan/template/template.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import { findSharedTags, type BranchTag, type Sharing } from './shared-tags.ts';

/** What a token does to the nesting. */
export const enum TokenType {
  /** A whole element, a comment or code. */
  Leaf,
  Start,
  End,
  /** A branch of a template nests like an element, but no repair crosses its edges. */
  BranchStart,
  BranchEnd,
}

export const enum Mark {
  /** A start or end tag with an element's name. */
  Element = 1,
  /** Its end tag may be left out. */
  Optional = 2,
  /** `<div/>`: meant as a whole element, unless an end tag is there for it. */
  Slashed = 4,
  VoidEnd = 8,
  /** Its partner is in another branch, or code prints it. */
  Shared = 16,
  /** It is not written: it follows a block, and stands in for a tag that the branches of that block share. */
  StandIn = 32,
  /** What is around it depends on the branches that are taken, or on a start tag that is missing. */
  Unplaced = 64,
  /** A component or the like, which may put anything around its content. */
  Own = 128,
  /** A repair gave it an end tag. */
  Closed = 256,
  /** A repair took it out. */
  Removed = 512,
  Foreign = 1024,
}

/** The tags of a page and the edges of its branches, in order. */
export class Tokens {
  count = 0;
  readonly type: Uint8Array;
  readonly marks: Uint16Array;
  /** In the tag table. */
  readonly row: Int32Array;
  readonly name: Int32Array;
  /** Two tags can pair if they have the same key: the same name, in the same branch. */
  readonly key: Int32Array;
  readonly begin: Int32Array;
  readonly end: Int32Array;
  keyCount: number;
  readonly branches = new Map<number, Branch>();
  readonly sharing: Sharing | null = null;
  /** By name id: the id under which it pairs. All names with code in them are taken to be the same. */
  private readonly pairNames: number[];
  private readonly nameMarks: number[];

  constructor(private readonly doc: ScannedDocument) {
    const { tags, tables } = doc;
    const branches = tables.template?.branches.filter((branch) => holdsWholeTags(doc, branch.block)) ?? [];
    const capacity = (branches.length > 0 ? 3 : 1) * tags.count + 2 * branches.length + 1;
    [this.type, this.marks] = [new Uint8Array(capacity), new Uint16Array(capacity)];
    [this.row, this.name, this.key, this.begin, this.end] = [0, 0, 0, 0, 0].map(() => new Int32Array(capacity));
    this.keyCount = tables.names.length;
    [this.pairNames, this.nameMarks] = readNames(doc);
    const rows = rowsThatCount(doc);
    if (branches.length === 0) for (let at = 0; at < rows.length; at++) this.addTag(rows[at]);
    else this.sharing = this.addWithBranches(rows, branches);
    this.begin[this.count] = this.end[this.count] = doc.text.length;
  }

  private typeOf(row: number): TokenType {
    const { tags, grammar } = this.doc;
    const flags = tags.flags[row];
    // Of the tags that are not normal, a PHP script alone has a normal end tag.
    if (!(flags & (TagFlag.Normal | TagFlag.TextOnly)) || flags & (TagFlag.Slash | TagFlag.EmptyElement))
      return TokenType.Leaf;
    const traits = htmlTraits(tags.name[row]) | bitsOf(grammar.dialect.traits, tags.name[row]);
    if (traits & Trait.Void && !(flags & TagFlag.Foreign)) return TokenType.Leaf;
    return flags & TagFlag.EndTag ? TokenType.End : TokenType.Start;
  }

  private addTag(row: number, marks: number = 0): number {
    const { tags } = this.doc;
    const flags = tags.flags[row];
    const name = this.pairNames[tags.name[row]];
    let type = this.typeOf(row);
    if (flags & TagFlag.Normal) {
      marks |= Mark.Element | this.nameMarks[name];
      if (flags & TagFlag.Foreign) marks = (marks & ~Mark.Optional) | Mark.Foreign;
      if (type === TokenType.Leaf && flags & TagFlag.EndTag) marks |= Mark.VoidEnd;
      const isWhole = flags & TagFlag.EmptyElement || marks & Mark.Foreign || htmlTraits(name) & Trait.Void;
      if (flags & TagFlag.Slash && !isWhole) marks |= Mark.Slashed;
    }
    if (marks & Mark.Shared && type === TokenType.End) type = TokenType.Leaf;
    return this.add(type, marks, row, name, tags.begin[row], tags.end[row]);
  }

  private add(type: TokenType, marks: number, row: number, name: number, begin: number, end: number): number {
    const token = this.count++;
    this.type[token] = type;
    this.marks[token] = marks;
    this.row[token] = row;
    this.name[token] = this.key[token] = name;
    this.begin[token] = begin;
    this.end[token] = end;
    return token;
  }

  private addWithBranches(rows: Int32Array, branches: readonly Branch[]): Sharing {
    const { doc } = this;
    const { tags } = doc;
    const events = inOrder(doc, rows, branches);
    const paired: BranchTag[] = [];
    for (const { row, branch } of events) {
      const type = row === NONE ? TokenType.Leaf : this.typeOf(row);
      if (type !== TokenType.Leaf)
        paired.push({
          row,
          branch,
          name: this.pairNames[tags.name[row]],
          isEnd: type === TokenType.End,
          pos: tags.begin[row],
        });
    }
    const sharing = findSharedTags(doc, branches, paired);
    const unplaced = unplacedRanges(paired, sharing, doc);

    /** For each open branch: its first token, and the keys of the names in it. */
    const open: { token: number; keys: Map<number, number> }[] = [];
    const addInBranch = (row: number, marks: number): number => {
      const token = this.addTag(row, marks | (unplaced[row] > 0 ? Mark.Unplaced : 0));
      const keys = open.at(-1)?.keys;
      if (keys && !keys.has(this.name[token])) keys.set(this.name[token], this.keyCount++);
      this.key[token] = keys?.get(this.name[token]) ?? this.name[token];
      return token;
    };
    const addEdge = (type: TokenType, code: Code, begin: number, end: number): number =>
      this.add(type, 0, tagBeginningAt(tags, code.begin), NONE, begin, end);

    for (const { row, branch, edge } of events) {
      const { block, opener } = branch ?? ({} as Branch);
      if (!edge) addInBranch(row, sharing.shared.has(row) ? Mark.Shared : 0);
      else if (edge === TokenType.BranchStart) {
        const begin = block.branches[0] === branch ? block.opener.begin : opener.begin;
        const token = addEdge(edge, opener, begin, opener.end);
        this.key[token] = this.keyCount++;
        this.branches.set(token, branch!);
        open.push({ token, keys: new Map() });
      } else {
        const isLast = block.branches.at(-1) === branch;
        const end = (isLast && block.closer?.end) || branch!.end;
        this.key[addEdge(edge, block.closer ?? opener, branch!.end, end)] = this.key[open.pop()!.token];
        const standIns = isLast ? (sharing.standIns.get(block) ?? []) : [];
        for (const tag of standIns.sort((a, b) => Number(b.isEnd) - Number(a.isEnd) || a.row - b.row)) {
          const token = addInBranch(tag.row, Mark.StandIn | (tag.isShared ? Mark.Shared : 0));
          this.begin[token] = this.end[token] = end;
        }
      }
    }
    return sharing;
  }
}

function readNames({
  tables: { names },
  grammar: { language },
}: ScannedDocument): [pairNames: number[], marks: number[]] {
  const ids = new Map<string, number>();
  const pairNames = names.map((name, id) => {
    if (!language || id < KNOWN_NAMES.length) return id;
    const plain = /^[\p{L}_][\p{L}\d_:.-]*$/u.test(name) ? name.replace(language.optionalNameSuffix ?? '', '') : '';
    const spelling = language.isXml ? plain : plain.toLowerCase();
    if (!ids.has(spelling)) ids.set(spelling, id);
    return ids.get(spelling)!;
  });
  const marks = names.map((name, id) => {
    if (htmlTraits(id) & Trait.OptionalEnd) return Mark.Optional;
    if (language && (ids.get('') === id || language.ownTags?.test(name))) return Mark.Own;
    return id >= KNOWN_NAMES.length && SVG_ONLY.test(name) && name !== 'image' && name !== 'text' ? Mark.Foreign : 0;
  });
  return [pairNames, marks];
}

/** All but the tags inside other tags, and those in `<!--[if …]> … <![endif]-->`, which only old Microsoft programs see. */
function rowsThatCount({ tags, grammar }: ScannedDocument): Int32Array {
  const opener = grammar.types.indexOf(StartTagType.MS_HIDDEN_IF);
  const closer = grammar.types.indexOf(StartTagType.MS_HIDDEN_ENDIF);
  const rows = new Int32Array(tags.count);
  let count = 0;
  for (let row = 0, hiddenFrom = NONE; row < tags.count; row++) {
    if (tags.type[row] === opener) hiddenFrom = count;
    else if (tags.type[row] === closer && hiddenFrom !== NONE) [count, hiddenFrom] = [hiddenFrom, NONE];
    if (!(tags.flags[row] & TagFlag.Nested)) rows[count++] = row;
  }
  return rows.subarray(0, count);
}

/** Whether neither end of a block is inside a tag or a comment. */
function holdsWholeTags({ tags }: ScannedDocument, { opener, closer }: Block): boolean {
  return [opener, closer].every((code) => !code || !(tags.flags[tagBeginningAt(tags, code.begin)] & TagFlag.Nested));
}

/** A tag with the branch that it is in, or an edge of that branch. */
interface Event {
  readonly row: number;
  readonly branch: Branch | null;
  readonly edge?: TokenType.BranchStart | TokenType.BranchEnd;
}

function inOrder({ tags }: ScannedDocument, rows: Int32Array, branches: readonly Branch[]): Event[] {
  const statements = new Set(
    branches.flatMap(({ opener, block }) => [opener.begin, block.opener.begin, block.closer?.begin]),
  );
  const events: Event[] = [];
  const open: Branch[] = [];
  let next = 0;
  function closeWhile(test: (branch: Branch) => boolean): void {
    while (open.length > 0 && test(open.at(-1)!))
      events.push({ row: NONE, branch: open.pop()!, edge: TokenType.BranchEnd });
  }
  function passEdges(pos: number): void {
    for (; next < branches.length && branches[next].begin <= pos; next++) {
      const branch = branches[next];
      closeWhile((outer) => outer.block === branch.block || outer.end < branch.end || outer.end < branch.begin);
      events.push({ row: NONE, branch, edge: TokenType.BranchStart });
      open.push(branch);
    }
    closeWhile(({ end }) => end <= pos);
  }
  for (const row of rows) {
    if (statements.has(tags.begin[row])) continue;
    passEdges(tags.begin[row]);
    events.push({ row, branch: open.at(-1) ?? null });
  }
  passEdges(Infinity);
  return events;
}

/** For each row: how many shared tags make it unclear what is around it. */
function unplacedRanges(tags: readonly BranchTag[], { shared }: Sharing, doc: ScannedDocument): Int32Array {
  const depth = new Int32Array(doc.tags.count + 1);
  for (const { row, branch } of tags) {
    const partner = shared.get(row);
    if (partner === undefined) continue;
    depth[row]++;
    depth[Math.max(partner, doc.firstTagFrom(branch?.end ?? 0), row)]--;
  }
  for (let row = 1; row < depth.length; row++) depth[row] += depth[row - 1];
  return depth;
}
