import { expect, test } from 'vitest';
import { diffWords } from './text-diff.ts';

test('wrapping, case, bullets and brackets are no difference', () => {
  expect(diffWords('Order\n\n  * Tea <https://x.org/a>.', 'ORDER\n=====\n- tea ( https://x.org/a )')?.changes).toEqual(
    [],
  );
});

test('each difference has its words on both sides', () => {
  const [ours, own] = ['Pay £23.00 by next Friday please', 'Pay £20.00 by Friday please now'];
  const { changes, onlyOurs, onlyOwn } = diffWords(ours, own)!;
  const words = changes.map((change) => [
    ours.slice(change.ours.begin, change.ours.end),
    own.slice(change.own.begin, change.own.end),
  ]);
  expect([words, onlyOurs, onlyOwn]).toEqual([
    [
      ['£23.00', '£20.00'],
      ['next', ''],
      ['', 'now'],
    ],
    2,
    2,
  ]);
});

test('texts with too many differences are not compared', () => {
  expect(diffWords('a '.repeat(20_000), 'b '.repeat(20_000))).toBeNull();
});
