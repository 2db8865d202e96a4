import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as library from './index.ts';

test('the library exports these values and no others', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'Attribute Attributes CharacterEntityReference CharacterReference Element EndTag EndTagType FormControl ' +
      'FormField FormFields HTMLElements InputError NumericCharacterReference OutputDocument ParseText Parser Renderer RowColumnVector Segment Source SourceCompactor SourceFormatter ' +
      'StartTag StartTagType StreamedSource Tag ' +
      'TextExtractor defineTagType diagnose diagnoseProject nestingAsMeant',
  );
});

const CONSUMER = `
import { diagnose, OutputDocument, Parser, Source, type Diagnostic, type RendererOptions } from 'tagscope';

const source: Source = await new Parser({ dialect: 'html5' }).parse(new Blob(['<p>']));
const options: RendererOptions = { excludeElement: (tag) => tag.name === 'nav' };
const text: string = source.getRenderer(options).toMappedText().text;
const problems: Diagnostic[] = diagnose(source);
const tag = source.getAllStartTags('href', /^https:/)[0];
new OutputDocument(source).setAttribute(tag, 'title', text + problems.length);
// @ts-expect-error there is no such dialect
new Source('', { dialect: 'html4' });
// @ts-expect-error internals are not in the types
source.state;
// @ts-expect-error
tag.views;
// @ts-expect-error
tag.type.syntax;
// @ts-expect-error
source.getFormControls()[0].choices;
`;

describe('the built types', () => {
  const root = fileURLToPath(new URL('..', import.meta.url));
  let folder: string;

  function tsc(...args: string[]): string {
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      [join(root, 'node_modules/typescript/bin/tsc'), ...args],
      { encoding: 'utf8' },
    );
    return `${stdout}${stderr}exit ${status}`;
  }

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'tagscope-types-'));
    const installed = join(folder, 'node_modules/tagscope');
    mkdirSync(installed, { recursive: true });
    copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));
    expect(tsc('-p', join(root, 'core/tsconfig.build.json'), '--outDir', join(installed, 'dist/core'))).toBe('exit 0');
    symlinkSync(join(root, 'node_modules/@types'), join(folder, 'node_modules/@types'), 'junction');
    writeFileSync(join(folder, 'main.mts'), CONSUMER);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  // Parser names Blob, ReadableStream, Response, URL and AbortSignal, which either the web's or Node's types declare.
  test.each([
    { module: 'nodenext', moduleResolution: 'nodenext', lib: ['es2022'], types: ['node'] },
    { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [], isolatedModules: true },
  ])('compile for a consumer that resolves by $moduleResolution', (options) => {
    const compilerOptions = { ...options, target: 'es2022', strict: true, skipLibCheck: false, noEmit: true };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.mts'] }));
    expect(tsc('-p', folder)).toBe('exit 0');
  });
});
