import { forEachAmpersand } from '../../core/scan/ampersands.ts';
import { isRejection } from '../../core/scan/faults.ts';
import { isNormalStartTag } from '../../core/scan/lookup.ts';
import { NONE, type Tables } from '../../core/scan/tables.ts';
import type { Range } from '../../core/text/range.ts';
import { buildOutline, type Outline } from './outline.ts';
import { rangeTable, type RangeTable } from './places.ts';
import type { Snapshot } from './snapshot.ts';

/** What the page needs to colour, fold and outline a version of the document without parsing it. */
export interface Analysis {
  readonly tables: Omit<Tables, 'faults'>;
  /** The id of each type in the tag table. */
  readonly typeIds: readonly string[];
  readonly outline: Outline;
  readonly references: RangeTable;
  /** Text that looks like a tag but was not read as one. */
  readonly rejections: RangeTable;
  readonly elementCount: number;
  readonly lineEnds: string;
  readonly parseMilliseconds: number;
}

/** The references that are decoded where they stand. */
export function referencesOf(snapshot: Snapshot): RangeTable {
  const { tables, grammar } = snapshot.parsed;
  const text = snapshot.source.state.parseText;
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

function lineEndsOf(text: string): string {
  if (!text.includes('\r')) return text.includes('\n') ? 'LF' : '';
  const kinds = Object.entries({ CRLF: /\r\n/, LF: /(?:^|[^\r])\n/, CR: /\r(?!\n)/ });
  const used = kinds.filter(([, pattern]) => pattern.test(text)).map(([name]) => name);
  return used.length === 1 ? used[0] : `Mixed: ${used.join(', ')}`;
}

/** The worker keeps its tables, so the page gets copies, cut to the rows in use. */
function copyColumns<T extends object>(table: T, rows: number): T {
  const entries = Object.entries(table).map(([name, column]) => [
    name,
    typeof column === 'number' ? column : column.slice(0, rows + 1),
  ]);
  return Object.fromEntries(entries) as T;
}

export function analyse(snapshot: Snapshot, withAllNodes: boolean): Analysis {
  const parseMilliseconds = snapshot.remember('parse time', null, () => {
    const start = performance.now();
    void snapshot.source;
    return performance.now() - start;
  });
  const { tables, grammar } = snapshot.parsed;
  const { names, tags, attributes, elements } = tables;
  let elementCount = 0;
  for (let row = 0; row < tags.count; row++) if (isNormalStartTag(tags, row)) elementCount++;
  return {
    tables: {
      names,
      tags: copyColumns(tags, tags.count),
      attributes: copyColumns(attributes, attributes.count),
      elements: copyColumns(elements, tags.count),
    },
    typeIds: grammar.types.map((type) => type.id),
    outline: buildOutline(snapshot.parsed, withAllNodes),
    references: referencesOf(snapshot),
    rejections: rejectionsOf(tables),
    elementCount,
    lineEnds: lineEndsOf(snapshot.text),
    parseMilliseconds,
  };
}

/** The memory of an analysis, to be handed over rather than copied again. */
export function buffersOf({ tables, outline, references, rejections }: Analysis): ArrayBuffer[] {
  return [tables.tags, tables.attributes, tables.elements, outline, references, rejections]
    .flatMap((table): unknown[] => Object.values(table))
    .filter((column) => ArrayBuffer.isView(column))
    .map((column) => column.buffer as ArrayBuffer);
}
