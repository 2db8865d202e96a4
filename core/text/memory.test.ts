import { expect, it } from 'vitest';
import { Arena } from './memory.ts';

const columnsOf = (arena, length = 100) => [arena.bytes(3), arena.floats(length), arena.ints(length)];
const buffersOf = (columns) => new Set(columns.map((column) => column.buffer));

function usedArena() {
  const arena = new Arena();
  columnsOf(arena);
  return arena.reset();
}

it('gives the same work zeroed columns in the same block', () => {
  const arena = usedArena();
  const first = columnsOf(arena).map((column) => column.fill(7));
  const second = columnsOf(arena.reset());
  expect(buffersOf([...first, ...second]).size).toBe(1);
  expect(second.flatMap((column) => [...column])).toEqual(Array(203).fill(0));
});

it('keeps columns apart, also when they outgrow the block', () => {
  const columns = columnsOf(usedArena(), 150).map((column, at) => column.fill(at + 1));
  expect(columns.map((column) => [...new Set(column)])).toEqual([[1], [2], [3]]);
});

it('lets go of a block that is far too large', () => {
  const arena = usedArena();
  const before = arena.ints(1).buffer.byteLength;
  expect(arena.reset().ints(1).buffer.byteLength).toBeLessThan(before / 10);
});
