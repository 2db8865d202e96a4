import { attributeEnd } from '../../scan/lookup.ts';
import { NONE } from '../../scan/tables.ts';
import { asciiLower, isAsciiSpace, lowerCode, skipBackWhile } from '../../text/chars.ts';
import { fix, remove, type Report } from '../finding.ts';
import type { Page } from '../page.ts';
import { clip } from '../wording.ts';

/** Quotes in a name mean that the words of a value were read as names; `{` and `<` that a template chooses. */
const UNRELIABLE = /["'<{]/;

export function duplicateAttribute(page: Page, report: Report): void {
  const { firstAttribute } = page.tags;
  for (const row of page.rowsWhere(mayRepeat)) checkTag(page, report, firstAttribute[row], firstAttribute[row + 1]);
}

/** Clears most tags without making a string: names that differ in length or at either end cannot be equal. */
function mayRepeat({ text, tables: { tags, attributes } }: Page, tag: number): boolean {
  const { begin, nameEnd } = attributes;
  const from = tags.firstAttribute[tag];
  const to = tags.firstAttribute[tag + 1];
  if (to - from < 2) return false;
  let seenA = 0;
  let seenB = 0;
  for (let row = from; row < to; row++) {
    const length = nameEnd[row] - begin[row];
    const a = 1 << (lowerCode(text.charCodeAt(begin[row])) + length * 7);
    const b = 1 << (lowerCode(text.charCodeAt(nameEnd[row] - 1)) + length * 3);
    if (seenA & a && seenB & b) return true;
    seenA |= a;
    seenB |= b;
  }
  return false;
}

function checkTag({ text, tables: { attributes } }: Page, report: Report, from: number, to: number): void {
  const firstRows = new Map<string, number>();
  const repeats: [row: number, first: number][] = [];
  for (let row = from; row < to; row++) {
    const nameAndGap = text.slice(attributeEnd(attributes, Math.max(from, row - 1)), attributes.nameEnd[row]);
    if (UNRELIABLE.test(nameAndGap)) return;
    const key = asciiLower(text.slice(attributes.begin[row], attributes.nameEnd[row]));
    if (firstRows.has(key)) repeats.push([row, firstRows.get(key)!]);
    else firstRows.set(key, row);
  }
  for (const [row, first] of repeats) {
    const begin = attributes.begin[row];
    const end = attributeEnd(attributes, row);
    const name = clip(text, begin, attributes.nameEnd[row]);
    // The space before it has to stay if it will be all that separates the neighbours.
    const needsSpace = !isAsciiSpace(text.charCodeAt(end)) && text[end] !== '>';
    const keepsApart = needsSpace && (text[end] !== '/' || attributes.valueBegin[row - 1] !== NONE);
    report({
      code: 'duplicate-attribute',
      begin,
      end,
      message: `The attribute "${name}" is given more than once. A browser uses the first and ignores this one.`,
      related: [{ begin: attributes.begin[first], end: attributeEnd(attributes, first), message: 'This one counts.' }],
      fix: fix(`Remove this ${name}`, remove(keepsApart ? begin : skipBackWhile(text, begin, isAsciiSpace), end)),
    });
  }
}
