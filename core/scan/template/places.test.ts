import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../model/source.ts';
import { SEEDED } from '../../testing/markup.ts';
import { PlaceTracker } from './places.ts';

const PIECES =
  `<p> </p> <a~b="c>"> <a~b='<i>'~d=e> <br/> <textarea> </textarea> <TEXTAREA> </TextArea> </textareas> <title> </title>
  <style> </style> <!-- --> --!> <!--> x " < >`.split(/\s+/);

test('it finds the tags that the scanner finds', () => {
  const texts = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 12 })
    .map((all) => all.join(' ').replaceAll('~', ' '));
  fc.assert(
    fc.property(texts, (text) => {
      const tracker = new PlaceTracker(text);
      const found = [];
      for (let tag; (tag = tracker.advance(text.length));) found.push(text.slice(tag.begin, tag.end));
      const scanned = new Source(text, { dialect: 'html5', language: 'html' }).getAllTags().map(String);
      expect(found).toEqual(scanned.filter((tag) => /^<\/?[a-z]/i.test(tag)));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test.each(['<textarea><!--</textarea>', '<title><!--</title>', '<!-- a --!>'])('Vue has code after %s', (markup) => {
  const source = new Source(`<template>${markup}{{ x }}</template>`, { dialect: 'html5', language: 'vue' });
  expect(source.getAllTags().map(String)).toContain('{{ x }}');
});
