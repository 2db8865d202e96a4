import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from './index.ts';
import { EXTRACTOR_DEFAULTS, RENDERER_DEFAULTS } from './render/options.ts';

const read = (name: string): string => readFileSync(new URL(`../docs/${name}`, import.meta.url), 'utf8');

function run(code: string, scope: Record<string, unknown>): Promise<unknown> {
  return new Function(...Object.keys(scope), `return (async () => {${code}})()`)(...Object.values(scope));
}

describe.each([
  '../README.md',
  'library.md',
  'rendering.md',
  'dialects.md',
  'templates.md',
  'problems.md',
  'projects.md',
])('%s', (name) => {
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
  const PAGE = '<a id="x" class=x href="/b" style="c:url(d)">R&amp;D <b>e</b></a>\n<!--f--><input name=g>';

  /** The variables that the tables use. */
  function variables() {
    const source = new library.Source(PAGE);
    const segment = new library.Segment(source, 0, source.end);
    const element = source.getFirstElement('a')!;
    const written: string[] = [];
    return {
      source,
      segment,
      element,
      tag: element.startTag,
      attributes: element.attributes,
      attribute: element.attributes!.at(0),
      renderer: segment.getRenderer(),
      extractor: segment.getTextExtractor(),
      output: new library.OutputDocument(source),
      parseText: source.parseText,
      pos: PAGE.indexOf('<b>'),
      begin: PAGE.indexOf(' id'),
      end: PAGE.indexOf(' class'),
      bytes: Uint8Array.of(0xef, 0xbb, 0xbf, 0x61),
      sink: (piece: string) => void written.push(piece),
      written,
    };
  }

  function show(value: unknown): string {
    if (value === undefined || typeof value === 'function') return typeof value;
    if (value === null || typeof value !== 'object' || value.constructor === Object) {
      return JSON.stringify((value as { id?: string } | null)?.id ?? value);
    }
    const kind = value.constructor.name;
    if (value.toString !== Object.prototype.toString && !Array.isArray(value)) {
      return `${kind} ${String(value) === PAGE ? 'of the whole page' : JSON.stringify(String(value))}`;
    }
    if (value instanceof library.FormFields) return `${kind} ${show(value.getDataSet())}`;
    return `[${[...(value as Iterable<unknown>)].map(show).join(', ')}]`;
  }

  /** What an expression gives, and what it does to the output, the sink and the parse. */
  async function outcomeOf(expression: string): Promise<string> {
    const scope = variables();
    // Forms need the full parse, after which nothing can be ignored.
    const fields = /\(control\)|\bfields\b/.test(expression) ? scope.source.getFormFields() : null;
    fields?.setValue('g', 'h');
    const parts = [
      show(await run(`return ${expression}`, { ...library, ...scope, fields, control: fields?.formControls[0] })),
    ];
    if (String(scope.output) !== PAGE) parts.push(`the output is ${show(String(scope.output))}`);
    if (scope.written.length > 0) parts.push(`the sink gets ${show(scope.written.join(''))}`);
    if (expression.includes('ignore')) parts.push(`the parse text is ${show(String(scope.source.parseText))}`);
    if (expression.includes('clearCache')) parts.push(scope.source.getCacheDebugInfo());
    return parts.filter((part) => part !== 'undefined' || parts.length === 1).join('; ');
  }

  test('each expression has its value', async () => {
    const counterparts = [...read('java-members.md').matchAll(/^\|.*?\|(.*)\|$/gm)].map((row) => row[1]);
    const expressions = new Set(
      counterparts.flatMap((cell) => [...cell.matchAll(/`(.*?)`/g)].map((match) => match[1])),
    );
    const lines = await Promise.all([...expressions].map(async (code) => `${code} → ${await outcomeOf(code)}\n`));
    expect(lines.filter((line) => line.endsWith('→ undefined\n'))).toEqual([]);
    await expect(lines.join('')).toMatchFileSnapshot('testing/java-members.txt');
  });
});
