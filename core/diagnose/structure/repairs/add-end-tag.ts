import { LISTS, NESTING_EFFECTS, SCRIPTS, SVG_SHAPES } from '../../../dialects/elements.ts';
import { isAsciiSpace, skipBackWhile, skipWhile } from '../../../text/chars.ts';
import type { Fix } from '../../diagnostic.ts';
import { fix, insert } from '../../finding.ts';
import { isMisplaced } from '../evidence/content-model.ts';
import { CHILDREN_LIKENESS, runSupport } from '../evidence/likeness.ts';
import {
  Closing,
  clue,
  CONTENT,
  INDENTATION,
  LIKENESS,
  LINE_BREAKS,
  WORDS,
  type Explanation,
  type Repair,
  type RepairKind,
} from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark, TokenType } from '../tokens.ts';
import { endElement, hasRoomBefore, startsBehind } from './culprits.ts';

/** Where in the text before a token the end tag goes. */
type Cut = 'all' | 'none' | 'word' | 'line' | 'sentence';

export interface AddEndTag extends Repair {
  readonly pos: number;
  readonly cut: Cut;
  /** Where the page goes on after it. */
  readonly next: number;
}

const MAX_TEXT = 400;

/** The repair that ends an element just before a token. */
export function endingBefore(
  s: Structure,
  culprit: number,
  from: number,
  cut: Cut = 'all',
  pos: number = s.tokens.begin[from],
): AddEndTag {
  const { written } = s.doc;
  const { begin, end } = s.tokens;
  const next = skipWhile(written, pos, isAsciiSpace, begin[from]);
  pos = skipBackWhile(written, pos, isAsciiSpace, end[from - 1]);
  return { culprit, from, top: s.parent[culprit], cut, next, pos };
}

/** A link ends before the next link, a shape before the next shape, and a table or list before whatever follows its last row or item. */
function latestEnd(s: Structure, start: number): number {
  const { key, type } = s.tokens;
  const close = s.close[start];
  if (NESTING_EFFECTS.has(s.nameOf(start))) {
    let rival = start + 1;
    while (rival < close && !(key[rival] === key[start] && type[rival] === TokenType.Start)) rival++;
    while (rival < close && s.parent[rival] > start) rival = s.parent[rival];
    return rival;
  }
  if (SVG_SHAPES.has(s.nameOf(start)) && SVG_SHAPES.has(s.nameOf(start + 1))) return start + 1;
  const hasItems = s.nameOf(start) === 'table' || (LISTS.has(s.nameOf(start)) && s.nameOf(start + 1) === 'li');
  let limit = close;
  for (let child = start + 1; child < close && hasItems; child = s.after(child)) {
    if (!s.has(child, Mark.Element) && !s.opens(child)) continue;
    limit = isMisplaced(s, start, child) ? Math.min(limit, child) : close;
  }
  return limit;
}

/** In a page that is indented without fault, an element with its end tag in line and level with its parent is its sibling. */
function isWholeSibling({ layout, partner, parent }: Structure, start: number): boolean {
  return layout.isFlawless && layout.areAligned(start, partner[start]) && layout.areAligned(start, parent[start]);
}

export function listEndings(s: Structure, start: number, add: (repair: AddEndTag) => void): void {
  const { tokens, doc } = s;
  const limit = latestEnd(s, start);
  for (let at = start + 1; at <= limit; at = s.omitsEnd(at) ? at + 1 : s.after(at)) {
    const isLast = at === limit;
    if (hasRoomBefore(s, at)) {
      add(endingBefore(s, start, at));
      const from = s.textBefore(at);
      const text = doc.written.slice(from, Math.min(tokens.begin[at], from + MAX_TEXT)).trimEnd();
      if (text !== '') add(endingBefore(s, start, at, 'none', from));
      const isFirst = at === start + 1;
      const stops = {
        word: isFirst ? /(?<=.)[.,:;!?)]*\s/ : null,
        line: /[\r\n]/,
        sentence: isFirst ? /(?<=.)[.,:;!?)]+$/ : null,
      };
      for (const cut of text === '' ? [] : (['word', 'line', 'sentence'] as const)) {
        const offset = stops[cut] ? text.search(stops[cut]) : -1;
        if (offset > 0) add(endingBefore(s, start, at, cut, from + offset));
      }
    }
    if (isLast) break;
  }
}

/** How much further left than the start tag the page goes on, on a new line. `NaN` if it goes on in the same line. */
function outdent(s: Structure, { culprit, from, next }: AddEndTag): number {
  const { layout } = s;
  if (next === s.tokens.begin[from]) return layout.startsLine[from] ? layout.shift(culprit, from) : NaN;
  return s.doc.layout.startsLine(next) ? layout.indent[culprit] - s.doc.layout.indentAt(next) : NaN;
}

const isOnFirstLine = (s: Structure, { culprit, pos }: AddEndTag): boolean =>
  s.doc.layout.lineAt(pos) === s.doc.layout.lineAt(s.tokens.end[culprit]);
const isEmpty = ({ tokens }: Structure, { culprit, pos }: AddEndTag): boolean => pos === tokens.end[culprit];
const isFollowedByEnd = ({ tokens }: Structure, { from, cut }: AddEndTag): boolean =>
  cut === 'all' && (tokens.type[from] === TokenType.End || from === tokens.count);

const followsInline = (s: Structure, { culprit, from, pos }: AddEndTag): boolean =>
  !s.isPhrasing(culprit) &&
  (pos > s.tokens.end[from - 1] || (s.isPhrasing(from - 1) && !SCRIPTS.hasId(s.tokens.name[from - 1])));
const precedesInline = (s: Structure, { from, cut }: AddEndTag): boolean =>
  cut !== 'all' || (s.isPhrasing(from) && s.tokens.type[from] !== TokenType.End && !SCRIPTS.hasId(s.tokens.name[from]));

/** Whether the next element of this kind, or the one before, holds as little as this would. */
function holdsAsItsLike(s: Structure, repair: AddEndTag): number {
  const { culprit, from, pos } = repair;
  const { tokens, habits, doc } = s;
  if (from !== culprit + 1) return 0;
  const wordsIn = (begin: number, end: number): number =>
    Math.min(doc.written.slice(begin, Math.min(end, begin + MAX_TEXT)).match(/\S+/g)?.length ?? 0, 2);
  const own = wordsIn(tokens.end[culprit], pos);
  let [agreeing, all] = [0, 0];
  for (let other = Math.max(0, culprit - 60); other < Math.min(tokens.count, culprit + 60); other++) {
    if (habits.signature[other] !== habits.signature[culprit] || s.partner[other] !== other + 1 || other === culprit)
      continue;
    all++;
    if (wordsIn(tokens.end[other], tokens.begin[other + 1]) === own) agreeing++;
  }
  return (2 * agreeing - all) / (all + 0.5);
}

/** Adds the end tag that an element lacks. */
export const ADD_END_TAG: RepairKind<AddEndTag, 'addEndTag'> = {
  name: 'addEndTag',

  list(s, place, add) {
    if (!s.isUnclosed(place)) return;
    for (const start of startsBehind(s, place))
      if (s.opens(start)) if (!isWholeSibling(s, start)) listEndings(s, start, add);
  },

  change: (s, { culprit, from }, changes) => endElement(s, culprit, from, Closing.Added, changes),

  clues: {
    ...CHILDREN_LIKENESS,
    beforeSameName: clue(
      null,
      (s, { culprit, from, cut }) => cut === 'all' && s.opens(from) && s.tokens.key[from] === s.tokens.key[culprit],
    ),
    // Text seldom touches a block without an end tag between them, and a block seldom ends amid inline content.
    betweenInlineAndBlock: clue(
      CONTENT,
      (s, repair) => followsInline(s, repair) && !precedesInline(s, repair) && !isFollowedByEnd(s, repair),
    ),
    beforeNoMarkup: clue(
      null,
      (s, { from, cut }) => cut === 'all' && (!s.has(from, Mark.Element) || SCRIPTS.hasId(s.tokens.name[from])),
    ),
    beforeLevelLine: clue(INDENTATION, (s, repair) => outdent(s, repair) === 0),
    beforeIndentedLineWhereTidy: clue(
      INDENTATION,
      (s, repair) => outdent(s, repair) < 0 && s.layout.tidinessAt(repair.culprit),
    ),
    beforeAlignedEndTag: clue(INDENTATION, (s, repair) => isFollowedByEnd(s, repair) && outdent(s, repair) === 0),
    afterIndentedLine: clue(
      INDENTATION,
      (s, { culprit, pos }) => s.doc.layout.indentAt(pos) > s.layout.indent[culprit],
    ),
    blockEndsMidLine: clue(
      LINE_BREAKS,
      (s, repair) => s.layout.endsLine[repair.culprit] === 1 && Number.isNaN(outdent(s, repair)),
    ),
    inlineEndsOnLaterLine: clue(
      LINE_BREAKS,
      (s, repair) => !s.layout.endsLine[repair.culprit] && !isOnFirstLine(s, repair),
    ),
    lineOfItsOwn: clue(
      LINE_BREAKS,
      (s, repair) =>
        s.layout.startsLine[repair.culprit] === 1 && isOnFirstLine(s, repair) && !Number.isNaN(outdent(s, repair)),
    ),
    emptyAndBare: clue(null, (s, repair) => isEmpty(s, repair) && s.isBare(repair.culprit)),
    beforeEndTag: clue(null, isFollowedByEnd),
    beforeComment: clue(
      null,
      (s, { from, cut }) =>
        cut === 'all' && from < s.tokens.count && s.tokens.type[from] === TokenType.Leaf && !s.has(from, Mark.Element),
    ),
    afterComment: clue(
      null,
      (s, { from }) => s.tokens.type[from - 1] === TokenType.Leaf && !s.has(from - 1, Mark.Element),
    ),
    afterOwnText: clue(WORDS, (s, { culprit, from, pos }) => from === culprit + 1 && pos > s.tokens.end[culprit]),
    blockBeforeText: clue(WORDS, (s, { culprit, cut }) => cut !== 'all' && !s.isPhrasing(culprit)),
    afterOneWord: clue(WORDS, (_, { cut }) => cut === 'word'),
    holdsAsItsLike: clue(LIKENESS, holdsAsItsLike),
    usualRun: clue(LIKENESS, (s, { from }) => runSupport(s, from, 1)),
    holdsFewTags: clue(null, (_, { culprit, from }) => 1 / Math.sqrt(from - culprit)),
  },

  explain: explainMissingEnd,
};

function explainMissingEnd(s: Structure, repair: AddEndTag): Explanation {
  const { culprit, from, cut } = repair;
  const { doc, tokens } = s;
  const row = tokens.row[culprit];
  const isBeforeTag = from < tokens.count && cut === 'all';
  const related = isBeforeTag
    ? [{ begin: tokens.begin[from], end: tokens.end[from], message: 'It probably ends before this tag.' }]
    : [];
  const found = { code: 'missing-end-tag', ...s.rangeOf(culprit), related, fix: closingFix(s, repair) } as const;
  if (s.has(culprit, Mark.Optional) && s.isUnclosed(culprit)) {
    const outer = s.label(s.close[culprit]);
    const claim = `this ${doc.describe(row)} is still open at ${outer}, so the elements overlap`;
    return { ...found, code: 'overlapping-elements', claim, effect: 'A browser has to split them or end one early.' };
  }
  const outcome =
    s.nameOf(culprit) === 'image' && !s.has(culprit, Mark.Foreign)
      ? 'an SVG image would take in what follows. Outside svg a browser reads it as <img>'
      : SVG_SHAPES.has(s.nameOf(culprit))
        ? 'a browser puts the shapes after it inside it, and does not draw them'
        : 'a browser may put what follows inside it';
  return { ...found, claim: `this ${doc.describe(row)} has no ${doc.endLabel(row)}, so ${outcome}` };
}

function closingFix(s: Structure, repair: AddEndTag): Fix | null {
  const { doc, tokens } = s;
  const { culprit, from, next } = repair;
  const row = tokens.row[culprit];
  if (!hasRoomBefore(s, from)) return null;
  if (s.has(culprit, Mark.Foreign) && !s.has(culprit, Mark.StandIn) && isEmpty(s, repair)) {
    const end = tokens.end[culprit] - 1;
    return fix('Close it with />', insert(end, s.isBare(culprit) || /["'\s]/.test(doc.written[end - 1]) ? '/' : ' /'));
  }
  return fix(`Add ${doc.endLabel(row)}`, doc.layout.closing(s.rangeOf(culprit), next, `</${doc.writtenNameOf(row)}>`));
}
