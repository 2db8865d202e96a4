import { Trait } from '../../../dialects/dialect.ts';
import { NONE } from '../../../scan/tables.ts';
import type { Fix } from '../../diagnostic.ts';
import { htmlTraits } from '../../document.ts';
import { fix, replace } from '../../finding.ts';
import { Closing, type Explanation, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark } from '../tokens.ts';
import { endedEarly, isEditable } from './culprits.ts';

/** The culprit is the start tag at which a browser ends the element. */
interface KeepOpen extends Repair {
  readonly start: number;
  readonly end: number;
}

/** The children of the element that a browser puts after it. */
function pushedOut(s: Structure, { culprit, end }: KeepOpen): number[] {
  const children: number[] = [];
  for (let child = culprit; child < end; child = s.after(child)) children.push(child);
  return children;
}

/** Keeps an element open up to its end tag, where a browser ends it at a child, as in `<p><div></div></p>`. */
export const KEEP_OPEN: RepairKind<KeepOpen, 'keepOpen'> = {
  name: 'keepOpen',

  list(s, end, add) {
    const start = endedEarly(s, end);
    if (start !== NONE) add({ culprit: s.close[start], start, end, from: end + 1, top: s.parent[start] });
  },

  change(s, repair, changes) {
    for (const child of pushedOut(s, repair)) changes.adopts(repair.start, child, true);
    changes.ends(repair.start, repair.end, Closing.Own);
  },

  clues: {},

  explain: (s, repair) => (s.nameOf(repair.start) === 'head' ? explainHead : explainNesting)(s, repair),
};

function explainHead(s: Structure, repair: KeepOpen): Explanation {
  const later = pushedOut(s, repair).filter((child) => child > repair.culprit && s.has(child, Mark.Element));
  const others =
    later.length === 1 ? `The ${s.label(later[0])} after it ends` : `The ${later.length} elements after it end`;
  return {
    code: 'content-in-head',
    ...s.rangeOf(repair.culprit),
    claim: `this ${s.describe(repair.culprit)} does not belong in the head, so a browser starts the body here`,
    effect: `${later.length === 0 ? '' : `${others} up in the body too. `}Move it into the body.`,
    related: [{ ...s.rangeOf(repair.end), message: 'The head was meant to end here.' }],
  };
}

function explainNesting(s: Structure, repair: KeepOpen): Explanation {
  const { culprit, start, end } = repair;
  const isParagraph = s.nameOf(start) === 'p';
  const found = {
    code: 'invalid-nesting',
    ...s.rangeOf(culprit),
    claim: `this ${s.describe(culprit)} cannot stand in the ${s.label(start)} around it`,
    effect: `A browser ends the outer element here, and ${isParagraph ? 'makes an empty paragraph of' : 'ignores'} its ${s.label(end)}.`,
    related: [
      { ...s.rangeOf(start), message: `The ${s.label(start)} starts here.` },
      { ...s.rangeOf(end), message: 'It was meant to end here.' },
    ],
  } as const;
  const [first = null, ...others] = [
    isParagraph && renamed(s, start, end, 'div'),
    isParagraph && canBeInline(s, repair) && renamed(s, culprit, s.partner[culprit], 'span'),
    endedBefore(s, repair),
  ].filter((each) => !!each);
  return { ...found, fix: first, otherFixes: others };
}

/** Whether the culprit is a `div` or a `p`, and no other block would end the paragraph. */
function canBeInline(s: Structure, { culprit, end }: KeepOpen): boolean {
  const isBlock = (name: number): boolean => (htmlTraits(name) & Trait.Block) !== 0;
  return /^(?:div|p)$/.test(s.nameOf(culprit)) && s.tokens.name.subarray(culprit, end).filter(isBlock).length === 2;
}

function renamed(s: Structure, start: number, end: number, name: string): Fix | null {
  if (end === NONE || !isEditable(s, start) || !isEditable(s, end)) return null;
  const names = [start, end].map((tag) => s.doc.nameRangeOf(s.tokens.row[tag]));
  return fix(`Change the ${s.label(start)} to a <${name}>`, ...names.map((at) => replace(at.begin, at.end, name)));
}

function endedBefore(s: Structure, { culprit, start, end }: KeepOpen): Fix | null {
  if (!isEditable(s, culprit) || !isEditable(s, end)) return null;
  const { layout, written } = s.doc;
  const range = s.rangeOf(end);
  const moved = layout.closing(s.rangeOf(start), s.tokens.begin[culprit], written.slice(range.begin, range.end));
  return fix(`End the ${s.label(start)} before it`, moved, layout.removal(range));
}
