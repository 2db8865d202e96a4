import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../core/index.ts';
import { SEEDED } from '../../core/testing/markup.ts';
import { loneReturns, positionNamed, rowAndColumnAt } from './rows.ts';

const text = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\r\n', '🎂'), maxLength: 8 });
const changes = fc.array(fc.tuple(fc.nat(20), fc.nat(3), text), { maxLength: 4 });

test('the editor’s rows and columns are the library’s, through any typing', () => {
  fc.assert(
    fc.property(text, changes, (doc, typed) => {
      let state = EditorState.create({ doc, extensions: [EditorState.lineSeparator.of('\n'), loneReturns] });
      for (const [at, length, insert] of typed) {
        const from = Math.min(at, state.doc.length);
        state = state.update({ changes: { from, to: Math.min(from + length, state.doc.length), insert } }).state;
      }
      const source = new Source(state.sliceDoc());
      for (let pos = 0; pos <= state.doc.length; pos++) {
        const { row, column } = source.getRowColumnVector(pos);
        expect(rowAndColumnAt(state, pos)).toEqual({ row, column });
        expect(positionNamed(state, `${row}:${column}`)).toBe(pos);
      }
    }),
    SEEDED,
  );
});
