import { DOCUMENT_PARTS } from '../../dialects/elements.ts';
import { attributeKeyIs } from '../../scan/lookup.ts';
import { NONE } from '../../scan/tables.ts';
import { Char, isDigit } from '../../text/chars.ts';
import type { Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';

const MAX_VALUE_LENGTH = 120;
const MAX_ATTRIBUTES = 12;
const NO_WORDS: string[] = [];

export const mix = (a: number, b: number): number =>
  (Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b, 0x9e3779b1) + 1) | 0;

/** Something about an element, as a number that is the same for elements that are alike in it. */
export interface Aspect {
  /** The elements that it is compared among. */
  readonly group: (structure: Structure, a: number, b: number) => number;
  readonly value: (structure: Structure, a: number, b: number) => number;
  /** `a` and `b` are a start tag and the token at which it ends, a parent and its child, or two start tags in a row. */
  readonly of: 'ending' | 'child' | 'run';
}

/** How often the rest of the page agrees with something, and how often it had the chance to. */
export interface Support {
  readonly agreeing: number;
  readonly all: number;
}

/** Counts by hash. A collision only blurs the evidence a little. */
class Counter {
  private readonly counts: Int32Array;
  private readonly lastOwners: Int32Array | null;

  constructor(size: number, hasOwners: boolean) {
    const length = 1 << (32 - Math.clz32(Math.min(8 * size + 256, 1 << 20)));
    [this.counts, this.lastOwners] = [new Int32Array(length), hasOwners ? new Int32Array(length) : null];
  }

  /** One element is one witness, however many like children it has. */
  add(hash: number, owner: number): void {
    const slot = this.slotOf(hash);
    if (this.lastOwners?.[slot] !== ~owner) this.counts[slot]++;
    if (this.lastOwners) this.lastOwners[slot] = ~owner;
  }

  get(hash: number): number {
    return this.counts[this.slotOf(hash)];
  }

  private slotOf(hash: number): number {
    return (mix(hash, 0) >>> 8) & (this.counts.length - 1);
  }
}

/** What a page does again and again. It is the evidence that is left when the layout is gone. */
export class Habits {
  /** The same for elements of the same name and class. */
  readonly signature: Int32Array;
  /** The same for elements of the same name and first class. */
  readonly firstClass: Int32Array;
  /** Whether a class or the like went into the signature. */
  readonly isNamed: Uint8Array;
  /** The tokens that start elements, and for each token how many of those come before it. */
  readonly starts: number[] = [];
  readonly startsBefore: Int32Array;
  /** For each token: how many child elements of its parent come before it, and the last of them. */
  readonly rank: Int32Array;
  readonly previousSibling: Int32Array;
  /** For each element: how many children it has, and the last. */
  readonly childCount: Int32Array;
  readonly lastChild: Int32Array;
  /** By name: the elements, and those of them that have an end tag. */
  private readonly elements: Int32Array;
  private readonly closed: Int32Array;
  private optional = 0;
  private closedOptional = 0;
  /** The tree as it was first paired, which the counts describe. */
  private readonly firstClose: Int32Array;
  private readonly firstParent: Int32Array;
  private readonly counters = new Map<Aspect, Counter>();
  private readonly words = new Map<number, string[]>();

  constructor(private readonly structure: Structure) {
    const { tokens, doc, partner } = structure;
    const { count, type, name, marks } = tokens;
    [this.signature, this.startsBefore, this.isNamed] = [
      new Int32Array(count + 1),
      new Int32Array(count + 1),
      new Uint8Array(count + 1),
    ];
    [this.firstClass, this.rank, this.childCount] = [0, 0, 0].map(() => new Int32Array(count + 1));
    [this.previousSibling, this.lastChild] = [0, 0].map(() => new Int32Array(count + 1).fill(NONE));
    [this.elements, this.closed] = [0, 0].map(() => new Int32Array(doc.tables.names.length));
    [this.firstClose, this.firstParent] = [structure.close.slice(), structure.parent.slice()];
    for (let token = 0; token < count; token++) {
      const isElement = marks[token] & Mark.Element && type[token] !== TokenType.End;
      this.signature[token] = this.firstClass[token] = mix(name[token], 0);
      if (isElement) this.readLabel(token);
      if (isElement) this.starts.push(token);
      this.startsBefore[token + 1] = this.starts.length;
      const parent = structure.parent[token];
      if (parent !== NONE) {
        this.rank[token] = isElement ? this.childCount[parent]++ : this.childCount[parent];
        this.previousSibling[token] = this.lastChild[parent];
        if (isElement) this.lastChild[parent] = token;
      }
      if (type[token] !== TokenType.Start) continue;
      this.elements[name[token]]++;
      if (partner[token] !== NONE) this.closed[name[token]]++;
      if (!(marks[token] & Mark.Optional) || DOCUMENT_PARTS.hasId(name[token])) continue;
      this.optional++;
      if (partner[token] !== NONE) this.closedOptional++;
    }
  }

  /** From 0 to 1: how regularly the page gives other elements of this name their end tag. */
  closingRate(start: number, suspects: number = 1): number {
    const name = this.structure.tokens.name[start];
    const rate = (closed: number, all: number, prior: number): number =>
      (closed + prior) / (Math.max(closed, all - suspects) + 1);
    // Where there are few of this name, the others whose end tag is optional show the habit.
    return rate(this.closed[name], this.elements[name], rate(this.closedOptional, this.optional, 0.4));
  }

  /** What the element itself adds to the counts is left out, as that may be the mistake. */
  supportFor(aspect: Aspect, a: number, b: number, value: number = aspect.value(this.structure, a, b)): Support {
    const { structure } = this;
    const counter = this.counters.get(aspect) ?? this.count(aspect);
    const group = aspect.group(structure, a, b);
    const key = mix(group, value);
    const ownA = aspect.of === 'child' ? this.firstParent[b] : a;
    const ownB = aspect.of === 'child' ? b : this.secondOf(aspect, a);
    const ownGroup = ownA === NONE || ownB === NONE ? 0 : aspect.group(structure, ownA, ownB);
    const isOwnKey = ownGroup === group && key === mix(ownGroup, aspect.value(structure, ownA, ownB));
    const agreeing = Math.max(0, counter.get(key) - Number(isOwnKey));
    return { agreeing, all: Math.max(agreeing, counter.get(group) - Number(ownGroup === group)) };
  }

  /** The words of its id and class, in lower case. */
  wordsOf(token: number): string[] {
    let words = this.isNamed[token] ? this.words.get(token) : NO_WORDS;
    if (!words) {
      const { doc, tokens } = this.structure;
      const names = this.structure.has(token, Mark.Element)
        ? `${doc.attributeOf(tokens.row[token], 'id')} ${doc.attributeOf(tokens.row[token], 'class')}`
        : '';
      this.words.set(token, (words = wordsIn(names)));
    }
    return words;
  }

  private secondOf({ of }: Aspect, start: number): number {
    return of === 'ending' ? this.firstClose[start] : (this.starts[this.startsBefore[start] + 1] ?? NONE);
  }

  private count(aspect: Aspect): Counter {
    const { structure } = this;
    const counter = new Counter(this.starts.length, aspect.of === 'child');
    for (const token of this.starts) {
      const a = aspect.of === 'child' ? this.firstParent[token] : token;
      const b = aspect.of === 'child' ? token : this.secondOf(aspect, token);
      if (a === NONE || b === NONE) continue;
      const group = aspect.group(structure, a, b);
      counter.add(group, a);
      counter.add(mix(group, aspect.value(structure, a, b)), a);
    }
    this.counters.set(aspect, counter);
    return counter;
  }

  /** Mixes in the class, or else the id or the style, without digits. */
  private readLabel(token: number): void {
    const { text, tables } = this.structure.doc;
    const { attributes, tags } = tables;
    const row = this.structure.tokens.row[token];
    let chosen = NONE;
    for (
      let at = tags.firstAttribute[row];
      at < Math.min(tags.firstAttribute[row + 1], tags.firstAttribute[row] + MAX_ATTRIBUTES);
      at++
    ) {
      const isClass = attributeKeyIs(text, attributes, at, 'class');
      if (
        isClass ||
        (chosen === NONE &&
          (attributeKeyIs(text, attributes, at, 'id') || attributeKeyIs(text, attributes, at, 'style')))
      )
        chosen = at;
      if (isClass) break;
    }
    if (chosen === NONE) return;
    let [hash, firstWord] = [0, 0];
    const end = Math.min(attributes.valueEnd[chosen], attributes.valueBegin[chosen] + MAX_VALUE_LENGTH);
    for (let pos = attributes.valueBegin[chosen]; pos < end; pos++) {
      const code = text.charCodeAt(pos);
      if (code <= Char.Space) firstWord ||= hash;
      if (!isDigit(code)) hash = (Math.imul(hash, 31) + code) | 0;
    }
    this.signature[token] = mix(this.signature[token], hash);
    this.firstClass[token] = mix(this.firstClass[token], firstWord || hash);
    this.isNamed[token] = 1;
  }
}

/** `mainNav top-bar` has the words main, nav, top and bar. */
export function wordsIn(text: string): string[] {
  return (text.match(/[A-Z]{3,}(?![a-z])|[A-Z]?[a-z]{2,}/g) ?? []).map((word) => word.toLowerCase());
}
