import * as v from 'valibot';
import type { Diagnostic } from '../../core/index.ts';

/* A baseline lists the problems that a project had when it began to use Tagscope, so that only new ones fail. */

export const BASELINE_FILE = 'tagscope-baseline.json';
const VERSION = 1;
/** Of a long line, an entry has this much before the problem and after its start. */
const [BEFORE, AFTER] = [80, 120];

const entrySchema = v.object({
  file: v.string(),
  code: v.string(),
  line: v.string(),
  count: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
});
const baselineSchema = v.object({ version: v.literal(VERSION), problems: v.array(entrySchema) });

/** Problems are known by the text of their line and not by its number, so an entry survives lines that move. */
export type BaselineEntry = v.InferOutput<typeof entrySchema>;

function lineOf(text: string, begin: number): string {
  const from = Math.max(0, begin - 10 * BEFORE);
  const before = /[^\r\n]*$/
    .exec(text.slice(from, begin).replace(/^[^]*[\r\n]/, ''))![0]
    .replace(/\s+/g, ' ')
    .trimStart();
  const after = /^[^\r\n]*/.exec(text.slice(begin, begin + 10 * AFTER))![0].replace(/\s+/g, ' ');
  return (before.slice(-BEFORE) + after.slice(0, AFTER)).trim();
}

const keyOf = ({ file, code, line }: Omit<BaselineEntry, 'count'>): string => `${file}\n${code}\n${line}`;

export function entriesFor(file: string, text: string, diagnostics: readonly Diagnostic[]): BaselineEntry[] {
  const entries = new Map<string, BaselineEntry>();
  for (const { code, begin } of diagnostics) {
    const entry = { file, code, line: lineOf(text, begin) };
    entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
  }
  return [...entries.values()];
}

export class Baseline {
  private readonly counts = new Map<string, number>();

  constructor(readonly entries: readonly BaselineEntry[]) {
    // A merge may leave one entry twice.
    for (const entry of entries) this.counts.set(keyOf(entry), (this.counts.get(keyOf(entry)) ?? 0) + entry.count);
  }

  /** Throws a sentence if the text is no baseline. */
  static parse(name: string, text: string): Baseline {
    let data: unknown;
    try {
      data = JSON.parse(text.replace(/^\ufeff/, ''));
      return new Baseline(v.parse(baselineSchema, data).problems);
    } catch (error) {
      const isNewer = Number((data as { version?: unknown } | undefined)?.version) > VERSION;
      const problem = isNewer
        ? 'was written by a newer version of Tagscope'
        : 'is damaged. Restore it, or delete it and run --update-baseline';
      throw new Error(`${name} ${problem}.`, { cause: error });
    }
  }

  /** Those of a file's problems that are not listed. */
  newAmong(file: string, text: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const seen = new Map<string, number>();
    return diagnostics.filter(({ code, begin }) => {
      const key = keyOf({ file, code, line: lineOf(text, begin) });
      seen.set(key, (seen.get(key) ?? 0) + 1);
      return seen.get(key)! > (this.counts.get(key) ?? 0);
    });
  }

  /** Sorted, with one entry on each line, so that the file diffs and merges well. */
  toString(): string {
    const lines = this.entries
      .toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
      .map(({ file, code, line, count }) => `\n    ${JSON.stringify({ file, code, line, count })}`);
    return `{\n  "version": ${VERSION},\n  "problems": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
  }
}
