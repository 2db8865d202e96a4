import { Element, StartTag, type Segment } from '../../core/index.ts';
import type { FileHint } from '../protocol/files.ts';
import { literal } from './literal.ts';
import type { Snapshot } from '../service/snapshot.ts';

/** A document up to this long is written into the program, which then runs anywhere as it is. */
const MAX_INLINE_LENGTH = 10_000;
const IMPORTS = ['FormFields', 'nestingAsMeant', 'OutputDocument', 'Segment', 'SourceCompactor', 'SourceFormatter'];
/** A program that only searches fits any file, but one that names a position fits only its own. */
const NAMES_POSITION = /\((?:source, |\[)?\d/;

/** A Node program that makes `source` as the inspector has it, and then runs `body`. `file` has this very text. */
export function programFor(
  { text, options, ignored }: Snapshot,
  file: FileHint | null,
  body: readonly string[],
): string {
  const used = IMPORTS.filter((name) => body.some((line) => line.includes(` ${name}(`)));
  const imports = `import { ${[...used, 'Source'].join(', ')} } from 'tagscope';`;
  const checkOfLength = `if (source.length !== ${text.length}) throw new Error('The positions below are those of another version of this file.');`;
  const start =
    !file || text.length <= MAX_INLINE_LENGTH
      ? [
          imports,
          '',
          'const html = [',
          ...text.split(/(?<=\n)/).map((line) => `  ${literal(line)},`),
          "].join('');",
          `const source = new Source(html, ${literal(options)});`,
        ]
      : [
          "import { readFileSync } from 'node:fs';",
          imports,
          '',
          '// The file that "Download source" gives.',
          `const bytes = readFileSync(process.argv[2] ?? ${literal(file.name)});`,
          `const source = Source.fromBytes(bytes, ${literal({ ...options, encoding: file.encoding })});`,
          ...(ignored.length > 0 || body.some((line) => NAMES_POSITION.test(line)) ? [checkOfLength] : []),
        ];
  const ignoring = ignored.map(({ begin, end }) => `source.ignoreWhenParsing(${begin}, ${end});`);
  const parsing = options.dialect === 'jericho' ? ['source.fullSequentialParse();'] : [];
  return [...start, ...ignoring, ...parsing, ...body, ''].join('\n');
}

/** Code that finds a segment by its position. */
export function segmentCode(segment: Segment): string {
  if (segment instanceof StartTag && !segment.isUnregistered) return `source.getTagAt(${segment.begin})`;
  if (segment instanceof Element && !segment.startTag.isUnregistered) return `${segmentCode(segment.startTag)}.element`;
  return `new Segment(source, ${segment.begin}, ${segment.end})`;
}
