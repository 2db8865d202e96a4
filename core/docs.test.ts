import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from './index.ts';
import { EXTRACTOR_DEFAULTS, RENDERER_DEFAULTS } from './render/options.ts';

const read = (name: string): string => readFileSync(new URL(`../docs/${name}`, import.meta.url), 'utf8');

function run(code: string, scope: Record<string, unknown>): Promise<unknown> {
  return new Function(...Object.keys(scope), `return (async () => {${code}})()`)(...Object.values(scope));
}

describe.each(['../README.md', 'library.md', 'rendering.md', 'dialects.md'])('%s', (name) => {
  const examples = [...read(name).matchAll(/```js\n([^]*?)```/g)].map((match) => match[1]);

  test.each(examples)('example %#', async (example) => {
    expect.assertions(example.split('// →').length - 1);
    const code = example
      .replace(/^import (.*) from 'tagscope';$/m, 'const $1 = library;')
      .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
    await run(code, { library, expect });
  });
});

test('rendering.md gives each option with its default', async () => {
  const rows = [...read('rendering.md').matchAll(/^\| `(\w+)` +\| `(.*?)` /gm)];
  const documented = await run(`return {${rows.map(([, name, value]) => `${name}: ${value}`)}}`, {});
  expect(documented).toEqual({ ...RENDERER_DEFAULTS, ...EXTRACTOR_DEFAULTS });
});

describe('java-members.md', () => {
  /** The variables that the tables use. */
  function variables(): Record<string, unknown> {
    const source = new library.Source('<a id="x">R&amp;D</a><input name=b>');
    const segment = new library.Segment(source, 0, source.end);
    const element = source.getFirstElement('a')!;
    const { startTag: tag, attributes } = element;
    const [renderer, extractor, output] = [
      segment.getRenderer(),
      segment.getTextExtractor(),
      new library.OutputDocument(source),
    ];
    const plain = { pos: 0, begin: 2, end: 9, bytes: Uint8Array.of(0x61), sink: String, parseText: source.parseText };
    return {
      source,
      segment,
      element,
      tag,
      attributes,
      attribute: attributes!.at(0),
      renderer,
      extractor,
      output,
      ...plain,
    };
  }

  const counterparts = [...read('java-members.md').matchAll(/^\|.*?\|(.*)\|$/gm)].map((row) => row[1]);
  const expressions = counterparts.flatMap((cell) => [...cell.matchAll(/`(.*?)`/g)].map((match) => match[1]));

  test.each([...new Set(expressions)])('%s', async (expression) => {
    const result = await run(`return ${expression}`, { ...library, ...variables() });
    // A method that is missing throws, but a property that is missing is only undefined.
    const returnsNothing = /\.(?:insert|remove\w*|replace\w*|set\w+|register|writeTo|clearCache|ignoreWhenParsing)\(/;
    expect(result !== undefined || returnsNothing.test(expression)).toBe(true);
  });
});
