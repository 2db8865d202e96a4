import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { addTo } from '../../../core/inspect.ts';
import { Baseline, BASELINE_FILE, entriesFor } from '../../service/baseline.ts';
import { plural } from '../../wording.ts';
import { readFailure, replaceFile, writeFailure } from '../disk.ts';
import { withSlashes } from '../folder.ts';
import { fromHere, type ProjectFolder } from '../projects.ts';
import type { Result } from './check-projects.ts';

const pathIn = (baseline: string, file: string): string => withSlashes(relative(dirname(baseline), resolve(file)));

/** The baselines of a run. Each is read once, and a damaged one stops the run before anything is fixed. */
export class Baselines {
  private readonly paths = new Map<ProjectFolder, string>();
  private readonly known = new Map<string, Baseline>();

  constructor(projects: Iterable<ProjectFolder>) {
    for (const project of projects) {
      const places = [...(project.hasSettings ? [project.root] : []), resolve('.')].map((folder) =>
        join(folder, BASELINE_FILE),
      );
      const path = places.find((place) => existsSync(place)) ?? places[0];
      this.paths.set(project, path);
      if (!this.known.has(path)) this.known.set(path, existsSync(path) ? read(path) : new Baseline([]));
    }
  }

  /** The result without the problems that its baseline lists. */
  apply(result: Result): Result {
    const path = this.paths.get(result.project)!;
    const baseline = this.known.get(path)!;
    if (baseline.entries.length === 0) return result;
    return { ...result, diagnostics: baseline.newAmong(pathIn(path, result.file), result.text, result.diagnostics) };
  }

  /** Records the problems of the files that were checked. Those of other files and of ignored codes stay, unless their file is gone. */
  async update(results: readonly Result[], ignored: readonly string[]): Promise<string[]> {
    const byPath = new Map<string, Result[]>([...this.known.keys()].map((path) => [path, []]));
    for (const result of results) addTo(byPath, this.paths.get(result.project)!, result);
    const sentences: string[] = [];
    for (const [path, own] of byPath) {
      const checked = new Set(own.map(({ file }) => pathIn(path, file)));
      const kept = this.known
        .get(path)!
        .entries.filter(
          ({ file, code }) => (!checked.has(file) || ignored.includes(code)) && existsSync(join(dirname(path), file)),
        );
      const entries = [
        ...kept,
        ...own.flatMap(({ file, text, diagnostics }) => entriesFor(pathIn(path, file), text, diagnostics)),
      ];
      await replaceFile(path, Buffer.from(new Baseline(entries).toString())).catch((error: unknown) => {
        throw writeFailure(fromHere(path), error);
      });
      sentences.push(
        `${fromHere(path)} now lists ${plural(
          entries.reduce((sum, { count }) => sum + count, 0),
          'problem',
        )}.`,
      );
    }
    return sentences;
  }
}

function read(path: string): Baseline {
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    throw readFailure(fromHere(path), error);
  }
  return Baseline.parse(fromHere(path), text);
}
