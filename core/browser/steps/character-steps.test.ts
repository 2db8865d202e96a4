import fc from 'fast-check';
import { expect, test } from 'vitest';
import { html5 } from '../../testing/helpers.ts';
import { markup, SEEDED, tagSoup } from '../../testing/markup.ts';
import { compareWithBrowser } from '../index.ts';
import { characterStep } from './character-steps.ts';
import { purposeOf, STATE_NAMES } from './tokenizer-states.ts';

function stepsOf(text) {
  const source = html5(text);
  const steps = [characterStep(source, 0)];
  while (steps.at(-1).begin < text.length) steps.push(characterStep(source, steps.at(-1).end));
  return steps;
}

/** Each run of characters from `from` on, with the state after them. */
function statesOf(text, from = 0) {
  const runs = [];
  for (const { begin, end, tokenizer } of stepsOf(text).slice(from, -1)) {
    if (runs.at(-1)?.[1] === tokenizer.state) runs.at(-1)[0] += text.slice(begin, end);
    else runs.push([text.slice(begin, end), tokenizer.state]);
  }
  return runs.map((run) => run.join(' → ')).join('; ');
}

test.each([
  [
    '<a b="c" d=e/>',
    0,
    '< → tag open; a → tag name;   → before attribute name; b → attribute name; = → before attribute value; "c → attribute value (double-quoted); " → after attribute value (quoted);   → before attribute name; d → attribute name; = → before attribute value; e/ → attribute value (unquoted); > → data',
  ],
  [
    '<!--a-->',
    1,
    '!- → markup declaration open; - → comment start; a → comment; - → comment end dash; - → comment end; > → data',
  ],
  [
    '<!doctype a system "b">',
    10,
    'a → DOCTYPE name;  syste → after DOCTYPE name; m → after DOCTYPE system keyword;   → before DOCTYPE system identifier; "b → DOCTYPE system identifier (double-quoted); " → after DOCTYPE system identifier; > → data',
  ],
  [
    '&#x41;&#6a',
    0,
    '& → character reference; # → numeric character reference; x → hexadecimal character reference start; 41 → hexadecimal character reference; ; → data; & → character reference; # → numeric character reference; 6 → decimal character reference; a → data',
  ],
  [
    '&lt;&zz;',
    0,
    '& → character reference; lt → named character reference; ; → data; & → character reference; zz → ambiguous ampersand; ; → data',
  ],
  [
    '<script></b></script>',
    8,
    '< → script data less-than sign; / → script data end tag open; b → script data end tag name; > → script data; < → script data less-than sign; / → script data end tag open; script → script data end tag name; > → data',
  ],
  [
    '<script><!--<script></script>',
    12,
    '< → script data escaped less-than sign; script → script data double escape start; > → script data double escaped; < → script data double escaped less-than sign; /script → script data double escape end; > → script data escaped',
  ],
  [
    '<title></title>',
    6,
    '> → RCDATA; < → RCDATA less-than sign; / → RCDATA end tag open; title → RCDATA end tag name; > → data',
  ],
  [
    '<?a b?>',
    1,
    '? → processing instruction open; a → processing instruction target;   → after processing instruction target; b → processing instruction data; ? → processing instruction questionable; > → data',
  ],
  ['<?xml a>', 1, '? → processing instruction open; xml → processing instruction target;  a → bogus comment; > → data'],
  ['<svg><![CDATA[]]>', 13, '[ → CDATA section; ] → CDATA section bracket; ] → CDATA section end; > → data'],
])('the states of %s', (text, from, states) => expect(statesOf(text, from)).toBe(states));

test('every state of parse5 has a name and a purpose', () => {
  expect(STATE_NAMES.map(purposeOf)).toHaveLength(73);
});

test('the token grows, and its last character brings it into the tree', () => {
  const steps = stepsOf('<P a=b a>');
  expect([3, 5, 8].map((at) => steps[at].tokenizer.token)).toEqual([
    { kind: 'start tag', name: 'p', fields: [['a', '']] },
    { kind: 'start tag', name: 'p', fields: [['a', 'b']] },
    { kind: 'start tag', name: 'p', fields: [['a', 'b']] },
  ]);
  expect([steps[7].tree.total, steps[8].tree.total, steps[8].tokenizer.errors]).toEqual([
    0,
    4,
    ['duplicate-attribute'],
  ]);
});

test('text is handed on when it is known to be text', () => {
  const handed = (text) =>
    stepsOf(text).flatMap(({ sentence }, at) => /"(.*)" is handed/.exec(sentence)?.[1].concat(`@${at}`) ?? []);
  expect([handed('&lt;<1'), handed('<xmp></b>')]).toEqual([['<@3', '<1@5'], ['</b>@8']]);
});

test('a pair of surrogates and CRLF are one character each', () => {
  expect(stepsOf('🎂\r\na').map(({ begin }) => begin)).toEqual([0, 2, 4, 5]);
});

test('on any markup, each step starts in the state that the last left, and the end has the whole tree', () => {
  fc.assert(
    fc.property(fc.oneof(markup, tagSoup), (whole) => {
      const text = whole.slice(0, 80);
      const steps = stepsOf(text);
      expect(steps.map(({ tokenizer }) => tokenizer.stateBefore)).toEqual([
        'data',
        ...steps.slice(0, -1).map(({ tokenizer }) => tokenizer.state),
      ]);
      expect(steps.filter(({ sentence }) => sentence.includes('undefined'))).toEqual([]);
      expect(steps.at(-1).tree.total).toBe(compareWithBrowser(html5(text), { allNodes: true }).nodes.length);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});
