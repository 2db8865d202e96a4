import type { FileHint } from '../protocol/files.ts';
import { literal } from './literal.ts';
import type { Snapshot } from './snapshot.ts';

/** A document up to this long is written into the program, which then runs anywhere as it is. */
const MAX_INLINE_LENGTH = 10_000;
const IMPORTS = ['FormFields', 'nestingAsMeant', 'OutputDocument', 'Segment', 'SourceCompactor', 'SourceFormatter'];

/** A Node program that makes `source` as the inspector has it, and then runs `body`. */
export function programFor({ text, reading, ignored }: Snapshot, file: FileHint, body: readonly string[]): string {
  const used = IMPORTS.filter((name) => body.some((line) => line.includes(` ${name}(`)));
  const imports = `import { ${[...used, 'Source'].join(', ')} } from 'tagscope';`;
  const start =
    text.length <= MAX_INLINE_LENGTH
      ? [
          imports,
          '',
          'const html = [',
          ...text.split(/(?<=\n)/).map((line) => `  ${literal(line)},`),
          "].join('');",
          `const source = new Source(html, ${literal(reading)});`,
        ]
      : [
          "import { readFileSync } from 'node:fs';",
          imports,
          '',
          '// The file that "Download source" gives.',
          `const bytes = readFileSync(process.argv[2] ?? ${literal(file.name)});`,
          `const source = Source.fromBytes(bytes, ${literal({ ...reading, encoding: file.encoding })});`,
        ];
  const ignoring = ignored.map(({ begin, end }) => `source.ignoreWhenParsing(${begin}, ${end});`);
  const parsing = reading.dialect === 'jericho' ? ['source.fullSequentialParse();'] : [];
  return [...start, ...ignoring, ...parsing, ...body, ''].join('\n');
}

export const elementCode = (pos: number): string => `source.getTagAt(${pos}).element`;
