import { forEachAmpersand } from '../../core/scan/ampersands.ts';
import { isRejection } from '../../core/scan/faults.ts';
import { isNormalStartTag } from '../../core/scan/lookup.ts';
import { NONE, type Tables, type TagTable } from '../../core/scan/tables.ts';
import { Char } from '../../core/text/chars.ts';
import { FRESH, type Memory } from '../../core/text/memory.ts';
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
export function referencesOf({ scan }: Snapshot, memory: Memory = FRESH): RangeTable {
  const { text, grammar } = scan;
  const bounds: number[] = [];
  forEachAmpersand(scan, 0, text.length, (pos, attributeRow) => {
    const match = grammar.references.read(text, pos, attributeRow !== NONE);
    if (match) bounds.push(pos, match.end);
  });
  const [begin, end] = [memory.ints(bounds.length / 2), memory.ints(bounds.length / 2)];
  for (let row = 0; row < begin.length; row++) {
    begin[row] = bounds[2 * row];
    end[row] = bounds[2 * row + 1];
  }
  return { begin, end };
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

/** The worker keeps its tables, so the page gets copies, cut to the rows in use. */
function copyColumns<T extends object>(table: T, rows: number, memory: Memory): T {
  const entries = Object.entries(table).map(([name, column]) => {
    if (typeof column === 'number') return [name, column];
    const used = column.subarray(0, rows + 1);
    const copy = column instanceof Int32Array ? memory.ints(used.length) : memory.bytes(used.length);
    copy.set(used);
    return [name, copy];
  });
  return Object.fromEntries(entries) as T;
}

function countElements(tags: TagTable): number {
  let count = 0;
  for (let row = 0; row < tags.count; row++) if (isNormalStartTag(tags, row)) count++;
  return count;
}

/** `spare` is the memory of an analysis that the page is done with. */
export function analyse(snapshot: Snapshot, withAllNodes: boolean, spare?: ArrayBuffer): Analysis {
  const parseMilliseconds = snapshot.remember('parse time', null, () => {
    const start = performance.now();
    void snapshot.source;
    return performance.now() - start;
  });
  const { tables, grammar } = snapshot.parsed;
  const { names, tags, attributes, elements } = tables;
  const memory = snapshot.carryover.outgoing.reset(spare);
  return {
    tables: {
      names,
      tags: copyColumns(tags, tags.count, memory),
      attributes: copyColumns(attributes, attributes.count, memory),
      elements: copyColumns(elements, tags.count, memory),
    },
    typeIds: grammar.types.map((type) => type.id),
    outline: buildOutline(snapshot.parsed, withAllNodes, memory),
    references: referencesOf(snapshot, memory),
    rejections: rejectionsOf(tables),
    elementCount: countElements(tags),
    lineEnds: lineEndsOf(snapshot),
    parseMilliseconds,
  };
}

/** The memory of an analysis, to be handed over rather than copied again. */
export function buffersOf({ tables, outline, references, rejections }: Analysis): ArrayBuffer[] {
  const columns = [tables.tags, tables.attributes, tables.elements, outline, references, rejections]
    .flatMap((table): unknown[] => Object.values(table))
    .filter((column) => ArrayBuffer.isView(column));
  return [...new Set(columns.map((column) => column.buffer as ArrayBuffer))];
}
