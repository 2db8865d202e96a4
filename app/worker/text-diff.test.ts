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

test.each([
  ['-$50', '+$50'],
  ['$50', '£50'],
  ['1.5', '15'],
  ['5%', '5'],
  ['<https://x.org/A>', 'https://x.org/a'],
])('%s is not %s', (ours, own) => expect(diffWords(ours, own)?.changes).toHaveLength(1));

test('list numbers and the words for images count on neither side', () => {
  expect(diffWords('[Logo] Tea', '[image: Our logo]\n1. Tea', [{ begin: 0, end: 6 }])?.changes).toEqual([]);
});
