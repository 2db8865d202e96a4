import { Fault } from '../../scan/faults.ts';
import { attributeHolding, tagHolding } from '../../scan/lookup.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { codePointName } from '../../text/chars.ts';
import { fix, insert, remove, replace, type Finding, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { faultsByTag, type TagFault } from '../tag-faults.ts';
import { clip } from '../wording.ts';
import { garbledAttributes } from './garbled-attributes.ts';

const garbles = ({ fault }: TagFault): boolean =>
  fault === Fault.CharacterInAttributeName || fault === Fault.EqualsBeforeAttributeName;

export function attributeSyntax(doc: ScannedDocument, report: Report): void {
  const byTag = faultsByTag(doc);
  if (!doc.isHtml5) addUnopenedValues(doc, byTag);
  for (const [row, faults] of byTag) {
    if (faults.some(garbles)) {
      report(garbledAttributes(doc, row, faults[0]));
      continue;
    }
    let reportedTo = 0;
    for (const { fault, pos } of faults) {
      const finding = pos < reportedTo ? null : findingFor(doc, row, fault, pos);
      if (!finding) continue;
      report(finding);
      reportedTo = finding.end;
    }
  }
}

/** The jericho scanner takes the quote of `class=a"` for part of the value, without a note. */
function addUnopenedValues(
  { text, tags, tables: { attributes } }: ScannedDocument,
  byTag: Map<number, TagFault[]>,
): void {
  const { count, quote, valueBegin, valueEnd } = attributes;
  for (let at = 0; at < count; at++) {
    if (quote[at] !== 0 || valueBegin[at] === NONE) continue;
    const match = /^[^"'<{]+(?=["']\/?$)/.exec(text.slice(valueBegin[at], valueEnd[at]));
    const row = match ? tagHolding(tags, attributes.begin[at]) : NONE;
    if (!match || byTag.has(row) || !(tags.flags[row] & TagFlag.Normal)) continue;
    byTag.set(row, [{ fault: Fault.CharacterInUnquotedValue, pos: valueBegin[at] + match[0].length }]);
  }
}

function findingFor(doc: ScannedDocument, row: number, fault: Fault, pos: number): Finding | null {
  const { text } = doc;
  const range = { begin: pos, end: pos + 1 };
  switch (fault) {
    case Fault.MissingWhitespace: {
      if (/\s/.test(text[pos])) {
        return {
          code: 'missing-whitespace-between-attributes',
          ...range,
          message: `This is ${text[pos] === '\u00a0' ? 'a no-break space' : `the special space ${codePointName(text.charCodeAt(pos))}`}, which does not separate attributes but becomes part of a name.`,
          fix: fix('Use a plain space', replace(pos, pos + 1, ' ')),
        };
      }
      const isPunctuation = /^[,;.][\s/>]/.test(text.slice(pos, pos + 2));
      return {
        code: 'missing-whitespace-between-attributes',
        ...range,
        message: isPunctuation
          ? `This ${text[pos]} stands outside the quotes, so it is read as an attribute of its own.`
          : 'There is no space before this attribute. A browser reads it all the same, but stricter parsers do not.',
        fix: isPunctuation
          ? fix(`Remove the ${text[pos]}`, remove(pos, pos + 1))
          : fix('Add a space', insert(pos, ' ')),
      };
    }
    case Fault.MissingAttributeValue:
      return {
        code: 'missing-attribute-value',
        ...range,
        message: 'No value follows this =, so the attribute is empty.',
        fix: fix('Add an empty value', insert(pos + 1, '""')),
      };
    case Fault.SolidusInTag: {
      const standsApart = /\s/.test(text[pos - 1] + text[pos + 1]);
      return {
        code: 'unexpected-solidus-in-tag',
        ...range,
        message: 'This / is not right before the > of its tag, so a browser reads it as a space.',
        fix: standsApart ? fix('Remove the slash', remove(pos, pos + 1)) : null,
      };
    }
    case Fault.CharacterInUnquotedValue:
      return unquotedValue(doc, attributeHolding(doc.tables, row, pos), pos);
    default:
      return null;
  }
}

function unquotedValue(
  { text, written, tables: { attributes } }: ScannedDocument,
  row: number,
  pos: number,
): Finding | null {
  if (row === NONE) return null;
  const begin = attributes.valueBegin[row];
  const end = attributes.valueEnd[row];
  const value = text.slice(begin, end);
  const name = clip(written, attributes.begin[row], attributes.nameEnd[row]);
  const found = { code: 'unexpected-character-in-unquoted-attribute-value', begin, end } as const;
  if (text[begin - 1] !== '=' && /^[\w:-]+=/.test(value)) {
    const message = `${name} has no value, so the next attribute, ${clip(written, begin, end)}, is read as its value.`;
    return { ...found, message, fix: fix('Add an empty value', insert(text.lastIndexOf('=', begin) + 1, '""')) };
  }
  if (/^=(?:"[^"]*"|'[^']*')$/.test(value)) {
    const message = `${name} has a second =, so that and the quotes become part of its value.`;
    return { ...found, message, fix: fix('Remove the second =', remove(begin, begin + 1)) };
  }
  const quote = /^[^"']*(["'])\/?$/.exec(value)?.[1];
  if (quote) {
    const message = `The value of ${name} has no opening quote, so the closing one becomes part of it.`;
    return { ...found, message, fix: fix('Add the opening quote', insert(begin, quote)) };
  }
  return {
    ...found,
    message: `The value of ${name} holds a ${text[pos]} but has no quotes, so parsers may disagree on where it ends.`,
    fix: /["<]/.test(value) ? null : fix('Put the value in quotes', insert(begin, '"'), insert(end, '"')),
  };
}
