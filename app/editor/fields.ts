import { invertedEffects } from '@codemirror/commands';
import {
  ChangeSet,
  StateEffect,
  StateField,
  type ChangeDesc,
  type Extension,
  type StateEffectType,
} from '@codemirror/state';
import type { Range } from '../../core/index.ts';
import type { RangeTable } from '../protocol/places.ts';
import type { Origin } from '../protocol/schema.ts';
import { isTouched, mapAnchored, type Anchored } from '../workspace/anchors.ts';
import type { Outlined, Parse } from '../workspace/store.ts';

/** Positions in an earlier text, and what has been typed since. Only those in view are ever mapped. */
export interface Stale<T> {
  readonly value: T | null;
  readonly typedSince: ChangeDesc;
}

function staleField<T>(set: StateEffectType<Stale<T>>): StateField<Stale<T>> {
  return StateField.define<Stale<T>>({
    create: ({ doc }) => ({ value: null, typedSince: ChangeSet.empty(doc.length).desc }),
    update(current, { effects, changes }) {
      const given = effects.find((effect) => effect.is(set));
      if (given) return given.value;
      return changes.empty ? current : { ...current, typedSince: current.typedSince.composeDesc(changes.desc) };
    },
  });
}

export const setParse = StateEffect.define<Stale<Parse>>();
export const parseField = staleField(setParse);

export const setOutline = StateEffect.define<Stale<Outlined>>();
export const outlineField = staleField(setOutline);

export const setFound = StateEffect.define<Stale<RangeTable>>();
export const foundField = staleField(setFound);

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

/** How a step changes the bytes that the text goes on from, or their reading. Undo takes that back with the text. */
export const changeOrigin = StateEffect.define<{ readonly before: Partial<Origin>; readonly after: Partial<Origin> }>();

export const undoableOrigin: Extension = invertedEffects.of(({ effects }) =>
  effects.flatMap((effect) =>
    effect.is(changeOrigin) ? [changeOrigin.of({ before: effect.value.after, after: effect.value.before })] : [],
  ),
);
