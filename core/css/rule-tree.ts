import type { Declaration, Property } from './properties.ts';
import { Combinator, type Compound, type Subject } from './selectors.ts';

/** A declaration with its place in the cascade: the higher rank wins. */
export interface Ranked extends Declaration {
  readonly rank: number;
}

/** The declaration that wins so far, for each property. */
export type Winners = Map<Property, Ranked>;

export function declare(winners: Winners, declaration: Ranked): void {
  if (declaration.rank >= (winners.get(declaration.property)?.rank ?? 0))
    winners.set(declaration.property, declaration);
}

/** Matching may take this many steps, and this many more for each element. */
const STEP_LIMIT = { base: 5_000_000, perElement: 200 } as const;

/** A selector, or the start that some selectors share. */
class Branch {
  readonly winners: Winners = new Map();
  readonly children = new Map<string, Branch>();
  /** The same children, by their combinator and then by their key. */
  readonly byKey: (Map<string, Branch[]> | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(readonly compound: Compound | null) {}
}

/** What an open element has matched, and what its children so far have. */
interface Level {
  readonly matched: readonly Branch[];
  /** The branches that it added to those of its ancestors. */
  readonly added: readonly Branch[];
  lastChild: readonly Branch[];
  anyChild: Set<Branch> | null;
}

/**
 * Matches all selectors at once, from left to right, in one pass over the elements. Selectors share their common
 * start, and an element tries only those that its ancestors and siblings have begun and that name one of its keys.
 */
export class RuleTree {
  private readonly root = new Branch(null);
  private readonly ofAncestors = new Set([this.root]);
  private readonly levels: Level[] = [{ matched: [], added: [], lastChild: [], anyChild: null }];
  private steps = 0;
  private readonly maxSteps: number;

  constructor(elementCount: number) {
    this.maxSteps = STEP_LIMIT.base + STEP_LIMIT.perElement * elementCount;
  }

  get isEmpty(): boolean {
    return this.root.children.size === 0;
  }

  add(selector: readonly Compound[], declarations: readonly Ranked[]): void {
    let branch = this.root;
    for (const compound of selector) {
      let child = branch.children.get(compound.id);
      if (!child) {
        branch.children.set(compound.id, (child = new Branch(compound)));
        const byKey = (branch.byKey[compound.combinator] ??= new Map());
        if (!byKey.get(compound.key)?.push(child)) byKey.set(compound.key, [child]);
      }
      branch = child;
    }
    for (const declaration of declarations) declare(branch.winners, declaration);
  }

  /** Adds what the rules declare for an element to `winners`. Elements must come in document order. */
  match(subject: Subject, winners: Winners): void {
    const { levels, ofAncestors } = this;
    while (levels.length > subject.node.depth) for (const branch of levels.pop()!.added) ofAncestors.delete(branch);
    const parent = levels.at(-1)!;
    const matched: Branch[] = [];
    for (const branch of ofAncestors) this.follow(branch, Combinator.Descendant, subject, matched);
    for (const branch of parent.matched) this.follow(branch, Combinator.Child, subject, matched);
    for (const branch of parent.lastChild) this.follow(branch, Combinator.NextSibling, subject, matched);
    if (parent.anyChild)
      for (const branch of parent.anyChild) this.follow(branch, Combinator.SubsequentSibling, subject, matched);

    const added: Branch[] = [];
    for (const branch of matched) {
      for (const declaration of branch.winners.values()) declare(winners, declaration);
      if (branch.byKey[Combinator.SubsequentSibling]) (parent.anyChild ??= new Set()).add(branch);
      if (!branch.byKey[Combinator.Descendant] || ofAncestors.has(branch)) continue;
      ofAncestors.add(branch);
      added.push(branch);
    }
    parent.lastChild = matched;
    levels.push({ matched, added, lastChild: [], anyChild: null });
  }

  private follow(branch: Branch, combinator: Combinator, subject: Subject, matched: Branch[]): void {
    const byKey = branch.byKey[combinator];
    this.count(byKey ? subject.keys.length : 1);
    if (!byKey) return;
    for (const key of subject.keys) {
      const children = byKey.get(key);
      if (!children) continue;
      for (const child of children) {
        this.count(child.compound!.size * subject.weight);
        if (child.compound!.test(subject)) matched.push(child);
      }
    }
  }

  private count(steps: number): void {
    if ((this.steps += steps) <= this.maxSteps) return;
    throw new RangeError(
      `The style sheets are too complex: matching their selectors takes over ${this.maxSteps.toLocaleString('en')} ` +
        'steps. Turn readStyleSheets off to render without them.',
    );
  }
}
