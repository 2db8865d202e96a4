import { DOCUMENT_PARTS } from '../../../dialects/elements.ts';
import { NONE } from '../../../scan/tables.ts';
import { fix } from '../../finding.ts';
import { isMisplaced } from '../evidence/content-model.ts';
import { clue, CONTENT, INDENTATION, LINE_BREAKS, WORDS, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { TokenType } from '../tokens.ts';
import { endsBehind, hasRoomBefore, isEditable } from './culprits.ts';
import { effectOfStray, removalOf } from './remove-end-tag.ts';

interface AddStartTag extends Repair {
  readonly pos: number;
  /** The children of the new element. */
  readonly children: readonly number[];
}

const MAX_CHILDREN = 200;
const MAX_TEXT = 400;

/** The children of the element that is open at an end tag, up to that tag, last first. */
function childrenBefore(s: Structure, end: number): number[] {
  const holder = s.parent[end];
  const children: number[] = [];
  for (let token = end - 1; token > holder && children.length < MAX_CHILDREN; token--) {
    while (s.parent[token] > holder) token = s.parent[token];
    if (s.tokens.type[token] === TokenType.End) break;
    children.push(token);
  }
  return children;
}

const isIndented = (s: Structure, { culprit, pos }: AddStartTag): boolean =>
  s.doc.layout.startsLine(pos) && s.doc.layout.indentAt(pos) > s.layout.indent[culprit];

/** Adds the start tag that an end tag lacks. */
export const ADD_START_TAG: RepairKind<AddStartTag, 'addStartTag'> = {
  name: 'addStartTag',

  list(s, place, add) {
    const { layout, doc, tokens } = s;
    for (const end of DOCUMENT_PARTS.has(s.nameOf(place)) ? [] : endsBehind(s, place)) {
      // An end tag beside or below the start tag that it has is hardly another's.
      const start = s.partner[end];
      const isPlaced = start !== NONE && (layout.areAligned(start, end) || layout.line[start] === layout.line[end]);
      if (isPlaced || !isEditable(s, end)) continue;
      const children = childrenBefore(s, end);
      const isOutside = (child: number): boolean =>
        layout.startsLine[end] ? layout.indent[child] <= layout.indent[end] : layout.line[child] < layout.line[end];
      const outside = children.findIndex(isOutside);
      const lastOfName = children.findIndex((child) => tokens.key[child] === tokens.key[end]);
      // The new element holds what is indented under its end tag, what follows its last sibling, one child, or text.
      for (const count of new Set([outside < 0 ? children.length : outside, lastOfName, children.length, 1, 0])) {
        const first = count === 0 ? end : children[count - 1];
        if (first === undefined || !hasRoomBefore(s, first)) continue;
        // A browser would end the new element at once, as a `p` at a `div`.
        if (children.slice(0, count).some((child) => s.kindsEndedBy(child) & s.kindOf(end))) continue;
        const pos = s.textBefore(first);
        const positions = new Set(first === end && pos === tokens.begin[end] ? [] : [pos]);
        const text = doc.written.slice(Math.max(pos, tokens.begin[first] - MAX_TEXT), tokens.begin[first]);
        const lastWord = first === end ? /\S+\s*$/.exec(text)?.[0].length : 0;
        if (lastWord !== undefined && positions.size > 0) positions.add(tokens.begin[first] - lastWord);
        for (const at of positions) add({ ...removalOf(s, end), pos: at, children: children.slice(0, count) });
      }
    }
  },

  change(_, { culprit, children }, changes) {
    for (const child of children) changes.adopts(culprit, child);
    changes.drops(culprit);
  },

  clues: {
    holdsUnindentedLines: clue(
      INDENTATION,
      (s, repair) => s.layout.startsLine[repair.culprit] === 1 && !isIndented(s, repair),
    ),
    holdsOneLine: clue(LINE_BREAKS, (s, { culprit, pos }) => s.doc.layout.lineAt(pos) === s.layout.line[culprit]),
    leavesIndentedLine: clue(INDENTATION, (s, { culprit, children }) => {
      const before = (children.at(-1) ?? culprit) - 1;
      return s.layout.startsLine[culprit] === 1 && before >= 0 && s.layout.shift(before, culprit) > 0;
    }),
    holdsMisplaced: clue(
      CONTENT,
      (s, { culprit, children }) => children.length > 0 && isMisplaced(s, s.parent[culprit], children[0]),
    ),
    startsInText: clue(WORDS, (s, { culprit, children, pos }) => pos > s.textBefore(children.at(-1) ?? culprit)),
  },

  explain(s, { culprit, pos }) {
    const { doc } = s;
    const row = s.tokens.row[culprit];
    const range = s.rangeOf(culprit);
    return {
      code: 'stray-end-tag',
      ...range,
      claim: `the start tag for this ${doc.endLabel(row)} is missing`,
      effect: effectOfStray(s, culprit),
      related: [{ begin: pos, end: pos + 1, message: 'The element probably starts here.' }],
      fix: fix(`Add ${doc.startLabel(row)}`, doc.layout.opening(range, pos, `<${doc.writtenNameOf(row)}>`)),
    };
  },
};
