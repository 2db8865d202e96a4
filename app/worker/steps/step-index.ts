import { Fault, Finder, isRejection, skipBackWhile, skipWhile } from '../../../core/inspect.ts';
import { NONE, TagFlag } from '../../../core/tables.ts';
import { referencesOf } from '../analysis.ts';
import type { Snapshot } from '../../service/snapshot.ts';

export type StepKind = 'tag' | 'text' | 'reference' | 'less-than' | 'end';

/** Where each step lies. That is all a slider needs; what a step says is made when it is shown. */
export interface StepIndex {
  readonly kind: StepKind[];
  readonly begin: number[];
  readonly end: number[];
  /** By the position of a `<` that is no tag: the row of the fault that the scanner recorded for it. */
  readonly faultAt: ReadonlyMap<number, number>;
}

function indexSteps(snapshot: Snapshot): StepIndex {
  const {
    tables: { tags, faults },
    grammar,
  } = snapshot.parsed;
  const text = snapshot.source.state.parseText;
  const faultAt = new Map<number, number>();
  for (let row = 0; row < faults.count; row++) if (isRejection(faults.code[row])) faultAt.set(faults.begin[row], row);
  const index: StepIndex = { kind: [], begin: [], end: [], faultAt };
  const references = referencesOf(snapshot);
  const lessThans = new Finder(text, '<');
  let reference = 0;

  function add(kind: StepKind, begin: number, end: number): number {
    index.kind.push(kind);
    index.begin.push(begin);
    index.end.push(end);
    return end;
  }

  const nextLessThan = (from: number): number => (lessThans.next(from) < 0 ? text.length : lessThans.next(from));

  function addText(pos: number, limit: number): void {
    const { isSpace } = grammar.dialect;
    while ((pos = skipWhile(text, pos, isSpace, limit)) < limit) {
      while (references.begin[reference] < pos) reference++;
      const special = Math.min(nextLessThan(pos), references.begin[reference] ?? limit, limit);
      if (special > pos) pos = add('text', pos, skipBackWhile(text, special, isSpace));
      else if (text[pos] === '&') pos = add('reference', pos, references.end[reference]);
      else {
        const fault = faultAt.get(pos) ?? NONE;
        const reach = faults.code[fault] === Fault.EofInTag ? limit : Math.min(nextLessThan(pos + 1), limit);
        pos = add('less-than', pos, fault === NONE ? pos + 1 : Math.min(faults.end[fault], reach));
      }
    }
  }

  let pos = 0;
  for (let row = 0; row < tags.count; row++) {
    // A tag inside another is part of that one's step, unless it opens or ends an element.
    if (tags.end[row] <= pos && !(tags.flags[row] & TagFlag.Normal)) continue;
    addText(pos, tags.begin[row]);
    pos = Math.max(pos, add('tag', tags.begin[row], tags.end[row]));
  }
  addText(pos, text.length);
  add('end', text.length, text.length);
  return index;
}

export function stepIndexOf(snapshot: Snapshot): StepIndex {
  return snapshot.memoise('steps', null, () => indexSteps(snapshot));
}
