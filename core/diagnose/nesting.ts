import type { Source } from '../model/source.ts';
import type { Range } from '../text/range.ts';
import { examine, type Diagnosis } from './diagnose.ts';
import { outlineOf } from './outline.ts';

/** The content of each element and of each branch of a template, after the repairs that `diagnose` proposes. */
export function nestingAsMeant(source: Source): Range[] {
  return nestingOf(examine(source));
}

export function nestingOf(diagnosis: Diagnosis): Range[] {
  const nodes = outlineOf(diagnosis);
  // The branches of a block stand for it, so that the code between them is not indented.
  const divided = new Set(nodes.filter(({ kind }) => kind === 'branch').map(({ parent }) => parent));
  return nodes
    .filter(({ contentBegin, contentEnd }, index) => contentEnd > contentBegin && !divided.has(index))
    .map(({ contentBegin, contentEnd }) => ({ begin: contentBegin, end: contentEnd }));
}
