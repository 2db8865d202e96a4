import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diagnose, Source } from '../../core/index.ts';
import { markup, SEEDED, versionsOf } from '../../core/testing/markup.ts';
import { Carryover, Snapshot } from './snapshot.ts';

const FILLER = '<div class="a">\n  <p>Some words</p>\n</div>\n'.repeat(100);
const longMarkup = fc.array(markup, { minLength: 4, maxLength: 4 }).map((parts) => parts.join(FILLER));

const elementsOf = (source) =>
  source
    .getAllElements()
    .map((element) => `${element.name} ${element.getRowColumnVector()} ${element.end} ${element.parent?.begin}`);

it.each(['jericho', 'html5'])('gives each version the elements and problems of a new source, in %s', (dialect) => {
  const reading = { dialect, tagTypes: ['server'] };
  const property = fc.property(versionsOf(longMarkup), (texts) => {
    const carryover = new Carryover();
    for (const text of texts) {
      const [snapshot, source] = [new Snapshot(text, reading, [], carryover), new Source(text, reading)];
      expect(snapshot.diagnostics).toEqual(diagnose(source));
      expect(elementsOf(snapshot.source)).toEqual(elementsOf(source));
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 15 });
});

it('counts the rows of an ignored range', () => {
  const reading = { dialect: 'html5', tagTypes: [] };
  const { source } = new Snapshot('<i\n>\n<b>', reading, [{ begin: 0, end: 4 }], new Carryover());
  expect(elementsOf(source)).toEqual(['b (r3,c1,p5) 8 undefined']);
});
