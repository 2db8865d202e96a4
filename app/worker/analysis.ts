import type { Range } from '../../core/index.ts';
import { Char, forEachAmpersand, isRejection, LANGUAGES } from '../../core/inspect.ts';
import { isNormalStartTag, NONE, type Tables, type TagTable } from '../../core/tables.ts';
import type { Analysis } from '../protocol/analysis.ts';
import type { RangeTable } from '../protocol/places.ts';
import { rangeTable } from '../service/places.ts';
import type { Snapshot } from '../service/snapshot.ts';

const LANGUAGE_TITLES = Object.fromEntries([
  ['html', 'HTML'],
  ...LANGUAGES.toSorted((a, b) => a.title.localeCompare(b.title, 'en')).map(({ name, title }) => [name, title]),
]);

const FEWEST_TAGS_TO_FORMAT = 8;

/** The references that are decoded where they stand. */
export function referencesOf({ source, parsed: { grammar, tables } }: Snapshot): RangeTable {
  const text = source.state.parseText;
  const found: Range[] = [];
  forEachAmpersand({ text, grammar, tables }, 0, text.length, (begin, attributeRow) => {
    const match = grammar.references.read(text, begin, attributeRow !== NONE);
    if (match) found.push({ begin, end: match.end });
  });
  return rangeTable(found);
}

function rejectionsOf({ faults }: Tables): RangeTable {
  const found: Range[] = [];
  for (let row = 0; row < faults.count; row++) {
    if (isRejection(faults.code[row])) found.push({ begin: faults.begin[row], end: faults.end[row] });
  }
  return rangeTable(found);
}

function lineEndsOf({ text, source }: Snapshot): string {
  const { starts } = source.state.lines;
  const isUsed = { CRLF: false, LF: false, CR: false };
  for (let row = 1; row < starts.length; row++) {
    const last = starts[row] - 1;
    if (text.charCodeAt(last) === Char.CarriageReturn) isUsed.CR = true;
    else if (last > 0 && text.charCodeAt(last - 1) === Char.CarriageReturn) isUsed.CRLF = true;
    else isUsed.LF = true;
  }
  const used = Object.entries(isUsed).flatMap(([name, isIn]) => (isIn ? [name] : []));
  return used.length > 1 ? `Mixed: ${used.join(', ')}` : used.join();
}

/** A minified page often has a few lines at its start and end, so the outer sixths of its tags do not count. */
function isOnOneLine({ source, parsed }: Snapshot): boolean {
  const { count, begin } = parsed.tables.tags;
  if (count < FEWEST_TAGS_TO_FORMAT) return false;
  const { lines } = source.state;
  const outer = Math.floor(count / 6);
  return lines.rowAt(begin[outer]) === lines.rowAt(begin[count - 1 - outer]);
}

/** The worker keeps its tables, so the page gets copies, cut to the rows in use. */
function copyColumns<T extends object>(table: T, rows: number): T {
  const entries = Object.entries(table).map(([name, column]) => [
    name,
    typeof column === 'number' ? column : column.slice(0, rows + 1),
  ]);
  return Object.fromEntries(entries) as T;
}

function countElements(tags: TagTable): number {
  let count = 0;
  for (let row = 0; row < tags.count; row++) if (isNormalStartTag(tags, row)) count++;
  return count;
}

export function analyse(snapshot: Snapshot): Analysis {
  const parseMilliseconds = snapshot.memoise('parse time', null, () => {
    const start = performance.now();
    void snapshot.source;
    return performance.now() - start;
  });
  const { tables, grammar } = snapshot.parsed;
  const { names, tags, attributes, elements } = tables;
  return {
    tables: {
      names,
      tags: copyColumns(tags, tags.count),
      attributes: copyColumns(attributes, attributes.count),
      elements: copyColumns(elements, tags.count),
    },
    typeIds: grammar.types.map((type) => type.id),
    language: snapshot.source.language,
    languageTitles: LANGUAGE_TITLES,
    hasCode: !!tables.template?.codes.length,
    references: referencesOf(snapshot),
    rejections: rejectionsOf(tables),
    elementCount: countElements(tags),
    isOnOneLine: isOnOneLine(snapshot),
    lineEnds: lineEndsOf(snapshot),
    parseMilliseconds,
  };
}
