import { NONE } from '../../../scan/tables.ts';
import { escapeLessThan } from '../../finding.ts';
import { isAmongWords, isNamedAsTag } from '../../prose.ts';
import { clip } from '../../wording.ts';
import { clue, SPELLING, WORDS, type Repair, type RepairKind } from '../repair.ts';
import { Mark } from '../tokens.ts';
import { endedEarly, isEditable, startsBehind } from './culprits.ts';
import { removalOf } from './remove-end-tag.ts';
import { withoutStart } from './remove-start-tag.ts';

/** Makes text of a tag that is only named, as in "put it in a <div> element" or `List<String>`. */
export const ESCAPE_TAG: RepairKind<Repair, 'escapeTag'> = {
  name: 'escapeTag',

  list(s, place, add) {
    const isCandidate = (token: number): boolean =>
      isEditable(s, token) && isAmongWords(s.doc.written, s.rangeOf(token)) && s.isBare(token);
    const paragraph = endedEarly(s, place);
    const starts = paragraph === NONE ? startsBehind(s, place) : [s.close[paragraph]];
    // A block that is named in a paragraph ends it, and takes its end tag in.
    if (s.isStray(place) && s.parent[place] !== NONE && s.has(s.openBefore(s.parent[place]), Mark.Optional))
      starts.push(s.parent[place]);
    for (const start of starts)
      if (s.opens(start) && s.has(start, Mark.Element) && isCandidate(start)) add(withoutStart(s, start));
    if (s.isStray(place) && isCandidate(place)) add(removalOf(s, place));
  },

  change: (_, { culprit }, changes) => changes.drops(culprit),

  clues: {
    unknownName: clue(SPELLING, (s, { culprit }) => !s.isHtml(culprit) && !/[-:]/.test(s.nameOf(culprit))),
    namedAsTag: clue(WORDS, (s, { culprit }) => isNamedAsTag(s.doc.written, s.rangeOf(culprit))),
    betweenSpaces: clue(WORDS, (s, { culprit }) =>
      /^ [ .,]$/.test(s.doc.written[s.tokens.begin[culprit] - 1] + s.doc.written[s.tokens.end[culprit]]),
    ),
  },

  explain(s, { culprit }) {
    const { begin, end } = s.rangeOf(culprit);
    const claim = `${clip(s.doc.written, begin, end)} is meant as text, but a browser reads it as a tag and does not show it`;
    return { code: 'text-read-as-tag', begin, end, claim, fix: escapeLessThan(begin) };
  },
};
