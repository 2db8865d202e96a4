import { expect, test } from 'vitest';
import { problemsOf } from '../testing/underline.ts';

test('reports a kind once, with its other places, and lets a surrogate pair pass', () => {
  expect(problemsOf('a\x01🎂\x02')).toMatchObject([
    { code: 'control-character-in-input-stream', begin: 1, end: 2, related: [{ begin: 4, end: 5 }] },
  ]);
});
