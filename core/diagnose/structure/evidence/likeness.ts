import { NONE } from '../../../scan/tables.ts';
import { mix, type Aspect, type Support } from '../habits.ts';
import {
  Closing,
  clue,
  LIKENESS,
  NAMES,
  type EndingClues,
  type Clue,
  type Clues,
  type Repair,
  type ChildClues,
} from '../repair.ts';
import type { Structure } from '../structure.ts';
import { TokenType } from '../tokens.ts';

/* What elements of the same name and class look like elsewhere on the page. */

const UNNAMED_TRUST = 0.4;

type Value = Aspect['value'];
type Likeness = Clue<[a: number, b: number, closing?: Closing]>;

const signatureOfFirst: Value = ({ habits }, a) => habits.signature[a];

const agreement = ({ agreeing, all }: Support): number => Math.sqrt(agreeing / (all + 0.5));
const disagreement = ({ agreeing, all }: Support): number => (agreeing === 0 ? all / (all + 1.5) : 0);

/** From -1, if many others could agree and none does, to 1, if all do. */
const usualness = (support: Support): number => agreement(support) - disagreement(support);

function likeness(aspect: Aspect): Likeness {
  const usual: Value = (s, a, b) => {
    // Elements without a class have little in common, and the children of a long list all say the same.
    const trust = s.habits.isNamed[a] || s.habits.isNamed[aspect.of === 'child' ? b : a] ? 1 : UNNAMED_TRUST;
    const siblings = aspect.of === 'child' ? Math.sqrt(s.habits.childCount[s.parent[b]] || 1) : 1;
    return (trust * usualness(s.habits.supportFor(aspect, a, b))) / siblings;
  };
  return clue(LIKENESS, usual);
}

const ending = (value: Value, group: Value = signatureOfFirst): Likeness => likeness({ of: 'ending', group, value });
const child = (group: Value, value: Value): Likeness => likeness({ of: 'child', group, value });

/** The last start tag before a token, and the first from it on. */
const startBefore = ({ habits }: Structure, at: number): number => habits.starts[habits.startsBefore[at] - 1] ?? NONE;
const startFrom = ({ habits, tokens }: Structure, at: number): number =>
  habits.starts[habits.startsBefore[at]] ?? tokens.count;
const size: Value = ({ habits }, start, at) => habits.startsBefore[at] - habits.startsBefore[start];

function nextSibling({ tokens, habits }: Structure, start: number, at: number): number {
  const next = tokens.type[at] === TokenType.End && tokens.key[at] === tokens.key[start] ? at + 1 : at;
  return tokens.type[next] === TokenType.End ? 0 : habits.firstClass[next];
}

export const ENDING_LIKENESS = {
  usualNextSibling: ending(nextSibling),
  usualNextName: ending((s, _, at) => s.tokens.name[startFrom(s, at)]),
  usualSizeByFirstChild: ending(size, (s, start) => mix(s.habits.signature[start + 1], s.tokens.name[start])),
  usualSizeByFirstWord: ending(size, (s, start) => s.habits.firstClass[start]),
  omitsUsualEndTag: clue(
    LIKENESS,
    (s, start, _, closing) => closing === Closing.Implied && s.habits.closingRate(start),
  ),
  holdsMuch: clue(null, (s, start, at) => Math.log(size(s, start, at))),
  holdsNothing: clue(null, (s, start, at) => at === start + 1 && !s.hasTextBefore(at)),
} satisfies Partial<EndingClues>;

export const CHILD_LIKENESS = {
  usualChild: child(signatureOfFirst, ({ habits }, _, b) => habits.signature[b]),
  usualParent: child(
    ({ habits }, _, b) => habits.firstClass[b],
    ({ habits }, a) => habits.firstClass[a],
  ),
} satisfies Partial<ChildClues>;

const firstClassOf: Value = ({ habits }, a) => habits.firstClass[a];
const CHILD_COUNT: Aspect = {
  of: 'ending',
  group: firstClassOf,
  value: ({ habits }, start) => habits.childCount[start],
};
const LAST_CHILD: Aspect = {
  of: 'ending',
  group: firstClassOf,
  value: ({ habits }, start) => habits.firstClass[habits.lastChild[start]] ?? 0,
};

/** How much more usual an element becomes in one aspect if it gets another value. */
function gain(s: Structure, aspect: Aspect, element: number, value: number): number {
  if (element === NONE) return 0;
  const trust = s.habits.isNamed[element] ? 1 : UNNAMED_TRUST;
  const at = s.close[element];
  return (
    trust *
    (usualness(s.habits.supportFor(aspect, element, at, value)) - usualness(s.habits.supportFor(aspect, element, at)))
  );
}

const keptCount = (s: Structure, { culprit, from }: Repair): number =>
  s.parent[from] === culprit ? s.habits.rank[from] : s.habits.childCount[culprit];

/** An element that ends sooner keeps its first children, and the others become the last of its parent. */
export const CHILDREN_LIKENESS = {
  usualChildCount: clue(LIKENESS, (s, repair) => gain(s, CHILD_COUNT, repair.culprit, keptCount(s, repair))),
  usualLastChild: clue(
    LIKENESS,
    (s, { culprit, from }) =>
      s.parent[from] === culprit &&
      gain(s, LAST_CHILD, culprit, s.habits.firstClass[s.habits.previousSibling[from]] ?? 0),
  ),
  usualChildCountOfParent: clue(LIKENESS, (s, repair) => {
    const { culprit, top } = repair;
    const count = s.habits.rank[culprit] + 1 + s.habits.childCount[culprit] - keptCount(s, repair);
    return s.partner[culprit] !== NONE && gain(s, CHILD_COUNT, top, count);
  }),
  usualLastChildOfParent: clue(LIKENESS, (s, repair) => {
    const { culprit, top } = repair;
    const last = keptCount(s, repair) < s.habits.childCount[culprit] ? s.habits.lastChild[culprit] : culprit;
    return s.partner[culprit] !== NONE && gain(s, LAST_CHILD, top, s.habits.firstClass[last]);
  }),
  partsLikeSiblings: clue(
    NAMES,
    ({ habits, tokens }, { from }) =>
      tokens.type[from] === TokenType.Start &&
      habits.firstClass[from] === habits.firstClass[habits.previousSibling[from]],
  ),
  keepsManyChildren: clue(null, (s, repair) => Math.log(1 + keptCount(s, repair))),
} satisfies Partial<Clues<'addEndTag', [Repair]>>;

/**
 * How much more usual a run of tags becomes with one end tag more or less in it. A run is what stands between two
 * start tags, and is compared with the runs between other start tags of the same kinds.
 */
export function runSupport(s: Structure, at: number, change: number): number {
  const [before, from] = [startBefore(s, at), startFrom(s, at)];
  if (before === NONE) return 0;
  const share = (length: number): number => {
    const { agreeing, all } = s.habits.supportFor(RUN, before, from + length);
    return agreeing / (all + 0.5);
  };
  return share(change) - share(0);
}

const nextStart = (s: Structure, start: number): number => startFrom(s, start + 1);
const RUN: Aspect = {
  of: 'run',
  group: (s, start) => mix(s.habits.signature[start], s.habits.signature[nextStart(s, start)]),
  value: (_, start, next) => next - start,
};
