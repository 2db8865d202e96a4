import { dirname, relative, resolve } from 'node:path';
import type { Diagnostic, Severity } from '../../../core/index.ts';
import { plural } from '../../wording.ts';
import { withSlashes } from '../folder.ts';
import { repositoryOf } from '../repository.ts';
import type { Reported } from './check-file.ts';

export interface Totals extends Record<Severity, number> {
  files: number;
  filesWithProblems: number;
  fixes: number;
  /** The problems that a baseline lists. */
  known: number;
  /** Which templates were not read, as a sentence. */
  readonly unread: string | null;
  readonly failures: string[];
}

/** Gives the text to print after each file, in pieces, and at the end. */
export interface Format {
  file(checked: Reported): Iterable<string>;
  end(totals: Totals): string;
}

const MAX_LISTED = 1000;
const RANKS: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

/**
 * The problems of a file that are listed, in source order, and a sentence that counts the rest. Errors are the last to
 * go.
 */
export function listedOf({ file, diagnostics }: Reported): { listed: readonly Diagnostic[]; rest: string | null } {
  const more = diagnostics.length - MAX_LISTED;
  if (more <= 0) return { listed: diagnostics, rest: null };
  const gravest = diagnostics.toSorted((a, b) => RANKS[a.severity] - RANKS[b.severity]).slice(0, MAX_LISTED);
  return {
    listed: gravest.sort((a, b) => a.begin - b.begin),
    rest: `${file} has ${plural(more, 'more problem')}. Use --format json to list them all.`,
  };
}

/** Returns a function that gives a path as GitHub reads it: from the top of the repository, if there is one. */
export function repositoryPaths(): (file: string) => string {
  const own = repositoryOf('.');
  return (file) => {
    const top = own ?? repositoryOf(dirname(file));
    return top && file !== '-' ? withSlashes(relative(top, resolve(file))) : file;
  };
}

/**
 * JSON leaves DEL, the C1 controls and the direction marks as they are, and a terminal would obey them.
 * @param depth how deep in the whole output the value stands
 */
export function toJson(value: unknown, depth: number = 0): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value, null, 2).replace(/[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu, escape);
  return json.replaceAll('\n', newLine(depth));
}

export const newLine = (depth: number): string => `\n${'  '.repeat(depth)}`;
