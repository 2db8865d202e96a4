import { INSTRUCTION } from '../browser-tokenizer.ts';

const IDENTIFIER_STATES = (kind: string): string[] => [
  `before DOCTYPE ${kind} identifier`,
  `DOCTYPE ${kind} identifier (double-quoted)`,
  `DOCTYPE ${kind} identifier (single-quoted)`,
  `after DOCTYPE ${kind} identifier`,
];
const endTagStates = (kind: string): string[] => [
  `${kind} less-than sign`,
  `${kind} end tag open`,
  `${kind} end tag name`,
];
const listed = (names: string): string[] => names.split(/,\s+/);

/** The standard's name for each state, by parse5's number for it. */
export const STATE_NAMES: readonly string[] = [
  ...listed('data, RCDATA, RAWTEXT, script data, PLAINTEXT, tag open, end tag open, tag name'),
  ...['RCDATA', 'RAWTEXT', 'script data'].flatMap(endTagStates),
  ...listed('escape start, escape start dash, escaped, escaped dash, escaped dash dash').map(
    (name) => `script data ${name}`,
  ),
  ...endTagStates('script data escaped'),
  ...listed('escape start, escaped, escaped dash, escaped dash dash, escaped less-than sign, escape end').map(
    (name) => `script data double ${name}`,
  ),
  ...listed(`before attribute name, attribute name, after attribute name, before attribute value,
    attribute value (double-quoted), attribute value (single-quoted), attribute value (unquoted),
    after attribute value (quoted), self-closing start tag, bogus comment, markup declaration open, comment start,
    comment start dash, comment, comment less-than sign, comment less-than sign bang, comment less-than sign bang dash,
    comment less-than sign bang dash dash, comment end dash, comment end, comment end bang, DOCTYPE, before DOCTYPE name,
    DOCTYPE name, after DOCTYPE name, after DOCTYPE public keyword`),
  ...IDENTIFIER_STATES('public'),
  ...listed('between DOCTYPE public and system identifiers, after DOCTYPE system keyword'),
  ...IDENTIFIER_STATES('system'),
  ...listed(
    'bogus DOCTYPE, CDATA section, CDATA section bracket, CDATA section end, character reference, ambiguous ampersand',
  ),
];

/** Some characters that parse5 reads at once or in another state, and the standard one by one. */
export interface Stretch {
  readonly begin: number;
  readonly end: number;
  /** The state after a part of it has been read. */
  readonly stateAfter: (part: string) => string;
}

function referenceState(part: string): string {
  if (part === '#') return 'numeric character reference';
  if (!/^#x/i.test(part)) return 'decimal character reference';
  return part.length === 2 ? 'hexadecimal character reference start' : 'hexadecimal character reference';
}

function instructionState(part: string): string {
  if (part === '?') return 'processing instruction open';
  if (/^\?[\w-]+$/.test(part)) return 'processing instruction target';
  if (/^\?[\w-]+[ \t\n\r\f]+$/.test(part)) return 'after processing instruction target';
  return part.endsWith('?') ? 'processing instruction questionable' : 'processing instruction data';
}

/** The stretch that begins at a position which is reached in a state, if one does. */
export function stretchAt(text: string, begin: number, state: string): Stretch | null {
  function matching(pattern: RegExp, stateAfter: Stretch['stateAfter']): Stretch | null {
    pattern.lastIndex = begin;
    return pattern.test(text) ? { begin, end: pattern.lastIndex, stateAfter } : null;
  }
  if (state.endsWith(' end tag open')) return matching(/[a-z]+/iy, () => state.replace(/open$/, 'name'));
  if (state === 'script data escaped less-than sign')
    return matching(/[a-z]+/iy, () => 'script data double escape start');
  if (state === 'script data double escape end') return matching(/[a-z]+/iy, () => state);
  if (state === 'character reference') return matching(/#(?:x[\da-f]*|\d*)/iy, referenceState);
  if (state !== 'tag open' || text[begin] !== '?') return null;
  const whole = matching(/[^>]*/y, instructionState)!;
  return INSTRUCTION.test(text.slice(begin, whole.end)) ? whole : matching(/\?(?:[a-z_][\w-]*)?/iy, instructionState);
}

/** What the tokenizer does in a state. The first pattern that fits counts. */
const PURPOSES: readonly (readonly [state: RegExp, purpose: string])[] = [
  [/^data$/, 'all is text, until a < or an & comes'],
  [/^RCDATA$/, 'references count, but no tag does except the element’s own end tag'],
  [/^(?:RAWTEXT|script data)$/, 'all is text up to the element’s own end tag, whatever quotes stand around that'],
  [/^PLAINTEXT$/, 'all the rest is text'],
  [/^tag open$/, 'the next character decides: a letter starts a tag, / an end tag, and ! a comment or a doctype'],
  [/^end tag open$/, 'a letter starts the name of an end tag'],
  [/^tag name$/, 'the name is collected in lower case, up to white space, / or >'],
  [/ end tag open$/, 'a letter may start the element’s own end tag'],
  [/ end tag name$/, 'letters are held back, and are text after all unless they spell the element’s own name'],
  [
    /escape start(?: dash)?$/,
    'the tokenizer looks for <!-- and then for <script, which together make a script outlast its next end tag',
  ],
  [/double escape end$/, 'the word script ends only the inner <script, and not the element'],
  [/double escaped/, 'the script has <!-- and <script in it, so its next end tag does not end it'],
  [
    /^(?:RCDATA|RAWTEXT|script data).* less-than sign$/,
    'a / may start the element’s own end tag, and no other tag can start',
  ],
  [/^script data escaped/, 'the script has <!-- in it, but its end tag still ends it'],
  [/^before attribute name$/, 'white space is skipped, and any character but / and > starts an attribute'],
  [/^attribute name$/, 'the name is collected in lower case, up to white space, =, / or >'],
  [/^after attribute name$/, 'an = can still give the attribute a value, and another name leaves it empty'],
  [/^before attribute value$/, 'the next character that is not white space decides how the value is quoted'],
  [/value \(double/, 'only " ends the value, so spaces and > are part of it'],
  [/value \(single/, "only ' ends the value, so spaces and > are part of it"],
  [/value \(unquoted/, 'the first white space or > ends the value'],
  [/^after attribute value/, 'white space, / or > should follow'],
  [/^self-closing/, 'a > marks the tag as self-closing, which ends an element only in svg and math'],
  [/^bogus comment$/, 'all is a comment up to the first >'],
  [/^markup declaration open$/, 'the characters ahead decide: -- starts a comment, and DOCTYPE a doctype'],
  [/^comment start/, 'a > would end the comment at once'],
  [/^comment$/, 'all is part of the comment, tags too, until two dashes and a > come'],
  [/^comment less-than/, 'another <!-- is noticed, but comments do not nest'],
  [/^comment end dash$/, 'a second dash may lead to the end of the comment'],
  [/^comment end/, 'a > ends the comment, and after other text it goes on'],
  [/^bogus DOCTYPE$/, 'all is skipped up to the first >'],
  [/DOCTYPE/, 'the doctype’s name and identifiers are collected, which decide on quirks mode'],
  [/^CDATA/, 'all is text up to ]]>'],
  [/^character reference$/, 'a letter or digit may start the name of a character, and # its number'],
  [/^named/, 'the longest name that fits is looked up in the standard’s table'],
  [/^ambiguous/, 'letters and digits stay as they are, as they name no character'],
  [/^numeric/, 'an x starts a hexadecimal number, and a digit a decimal one'],
  [/character reference/, 'digits are collected, and give the character with that number'],
  [
    /^processing instruction (?:open|target)$/,
    'the target is read, which names the program that the instruction is for',
  ],
  [/instruction/, 'the instruction goes on to the first >, whether or not a ? comes before that'],
];

export const purposeOf = (state: string): string => PURPOSES.find(([pattern]) => pattern.test(state))![1];
