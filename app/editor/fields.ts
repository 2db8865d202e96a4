import { invertedEffects } from '@codemirror/commands';
import { ChangeSet, StateEffect, StateField, type ChangeDesc, type StateEffectType } from '@codemirror/state';
import type { Range } from '../../core/index.ts';
import type { RangeTable } from '../worker/places.ts';
import type { ProblemMarks } from '../worker/problems.ts';
import { isTouched, mapAnchored, type Anchored } from '../workspace/anchors.ts';
import type { Parse } from '../workspace/store.ts';

/** Positions in an earlier text, and what has been typed since. Only those in view are ever mapped. */
export interface Drifting<T> {
  readonly value: T | null;
  readonly drift: ChangeDesc;
}

function driftingField<T>(set: StateEffectType<Drifting<T>>): StateField<Drifting<T>> {
  return StateField.define<Drifting<T>>({
    create: ({ doc }) => ({ value: null, drift: ChangeSet.empty(doc.length).desc }),
    update(current, { effects, changes }) {
      const given = effects.find((effect) => effect.is(set));
      if (given) return given.value;
      return changes.empty ? current : { ...current, drift: current.drift.composeDesc(changes.desc) };
    },
  });
}

export const setParse = StateEffect.define<Drifting<Parse>>();
export const parseField = driftingField(setParse);

export const setProblems = StateEffect.define<Drifting<ProblemMarks>>();
export const problemsField = driftingField(setProblems);

export const setFound = StateEffect.define<Drifting<RangeTable>>();
export const foundField = driftingField(setFound);

/** The ranges that other panes are pointing at. */
export interface Pointers {
  readonly hover: Range | null;
  readonly step: Range | null;
}

export const setPointers = StateEffect.define<Pointers>();
export const pointersField = StateField.define<Pointers>({
  create: () => ({ hover: null, step: null }),
  update: (current, { effects }) => effects.find((effect) => effect.is(setPointers))?.value ?? current,
});

export const setAnchored = StateEffect.define<Anchored>({ map: mapAnchored });

/** The edits live in the editor's state so that they share one undo history with the text. */
export const anchoredField: StateField<Anchored> = StateField.define<Anchored>({
  create: () => ({ edits: [], ignored: [] }),
  // In a group of undone changes, the last effect is the oldest.
  update: (current, { effects, changes }) =>
    effects.findLast((effect) => effect.is(setAnchored))?.value ?? mapAnchored(current, changes),
  provide: (field) =>
    invertedEffects.of(({ startState, effects, changes }) => {
      const before = startState.field(field);
      const isNeeded =
        effects.some((effect) => effect.is(setAnchored)) || (!changes.empty && isTouched(before, changes));
      return isNeeded ? [setAnchored.of(before)] : [];
    }),
});
