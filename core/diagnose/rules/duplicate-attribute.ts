import { attributeEnd } from '../../scan/lookup.ts';
import { NONE } from '../../scan/tables.ts';
import { encloses } from '../../scan/template/template.ts';
import { asciiLower, isAsciiSpace, lowerCode, skipBackWhile } from '../../text/chars.ts';
import type { Range, TextEdit } from '../../text/range.ts';
import { fix, insert, remove, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

/** Quotes in a name, or a `<` before it, mean that the words of a value or of a server tag were read as names. */
const UNRELIABLE = /["'<{]/;
/** A framework's bindings and listeners may repeat. */
const DIRECTIVE = /[:@([*#]|^v-/;
const SEPARATORS = new Map([
  ['class', ' '],
  ['style', '; '],
]);

export function duplicateAttribute(doc: ScannedDocument, report: Report): void {
  const { firstAttribute } = doc.tags;
  for (const row of doc.rowsWhere(mayRepeat)) checkTag(doc, report, firstAttribute[row], firstAttribute[row + 1]);
}

/** Clears most tags without making a string: names that differ in length or at either end cannot be equal. */
function mayRepeat({ text, tables: { tags, attributes } }: ScannedDocument, tag: number): boolean {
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

function checkTag(doc: ScannedDocument, report: Report, from: number, to: number): void {
  const { text, tables, grammar } = doc;
  const { attributes } = tables;
  const firstRows = new Map<string, number>();
  const repeats: [row: number, first: number][] = [];
  for (let row = from; row < to; row++) {
    const range = { begin: attributes.begin[row], end: attributes.nameEnd[row] };
    const name = text.slice(range.begin, range.end);
    if (UNRELIABLE.test(text.slice(attributeEnd(attributes, Math.max(from, row - 1)), range.end))) return;
    if (doc.touchesCode(range) || (grammar.language && DIRECTIVE.test(name))) continue;
    const key = grammar.language?.isXml ? name : asciiLower(name);
    const first = firstRows.get(key);
    const [branch, firstBranch] = [row, first ?? row].map((at) => doc.branchAt(attributes.begin[at]));
    if (first !== undefined && (encloses(firstBranch, branch) || encloses(branch, firstBranch)))
      repeats.push([row, first]);
    else firstRows.set(key, row);
  }
  for (const [row, first] of repeats) {
    const range = rangeOf(doc, row);
    const name = clip(text, range.begin, attributes.nameEnd[row]);
    const message = `The attribute "${name}" is given more than once. A browser uses the first and ignores this one.`;
    const related = [{ ...rangeOf(doc, first), message: 'This one counts.' }];
    const removal = {
      code: 'duplicate-attribute',
      ...range,
      message,
      related,
      fix: fix(`Remove this ${name}`, removalOf(doc, row)),
    } as const;
    const separator = SEPARATORS.get(asciiLower(name));
    const merged = separator && repeats.length === 1 ? merge(doc, first, row, separator) : null;
    const isOnlyValue = separator && valueOf(doc, row) !== '' && valueOf(doc, row) !== valueOf(doc, first);
    report(
      merged
        ? { ...removal, fix: fix(`Merge it into the first ${name}`, ...merged) }
        : isOnlyValue
          ? { ...removal, fix: null }
          : removal,
    );
  }
}

const rangeOf = ({ tables: { attributes } }: ScannedDocument, row: number): Range => ({
  begin: attributes.begin[row],
  end: attributeEnd(attributes, row),
});

const valueOf = ({ written, tables: { attributes } }: ScannedDocument, row: number): string =>
  written.slice(attributes.valueBegin[row], attributes.valueEnd[row]).trim();

function removalOf(doc: ScannedDocument, row: number): TextEdit {
  const { written, tables } = doc;
  const { begin, end } = rangeOf(doc, row);
  // The space before it has to stay if it will be all that separates the neighbours.
  const needsSpace = !isAsciiSpace(written.charCodeAt(end)) && written[end] !== '>';
  const keepsApart = needsSpace && (written[end] !== '/' || tables.attributes.valueBegin[row - 1] !== NONE);
  return remove(keepsApart ? begin : skipBackWhile(written, begin, isAsciiSpace), end);
}

/** Adds the second value to the first, so that neither is lost. */
function merge(doc: ScannedDocument, first: number, row: number, separator: string): TextEdit[] | null {
  const { attributes } = doc.tables;
  const [kept, added] = [valueOf(doc, first), valueOf(doc, row)];
  const quote = attributes.quote[first] === 0 ? '"' : String.fromCharCode(attributes.quote[first]);
  const isSameBranch = doc.branchAt(attributes.begin[first]) === doc.branchAt(attributes.begin[row]);
  if (
    added === '' ||
    added === kept ||
    attributes.valueBegin[first] === NONE ||
    !isSameBranch ||
    (added + kept).includes(quote)
  )
    return null;
  const joint = kept === '' ? '' : kept.endsWith(separator.trim() || ' ') ? ' ' : separator;
  const opening = attributes.quote[first] === 0 ? [insert(attributes.valueBegin[first], quote)] : [];
  return [
    ...opening,
    insert(attributes.valueEnd[first], joint + added + (opening.length > 0 ? quote : '')),
    removalOf(doc, row),
  ];
}
