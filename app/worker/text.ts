import { Segment, type MappedText, type Range, type StartTag } from '../../core/index.ts';
import type { FileHint } from '../protocol/files.ts';
import type { TextDiff, TextRequest, TextResult } from '../protocol/text.ts';
import { messageOf } from '../wording.ts';
import { loadSelectors } from './find/search.ts';
import { describeLeftOut } from './left-out.ts';
import { literal } from './literal.ts';
import { elementsOf } from '../service/outline/elements.ts';
import { programFor, segmentCode } from './program.ts';
import { partBySelector, segmentFor } from '../service/selected-part.ts';
import type { Snapshot } from '../service/snapshot.ts';

interface Rendering extends MappedText {
  readonly segment: Segment;
  readonly selectProblem: string | null;
  readonly excludeProblem: string | null;
  /** The positions of the start tags that the selector left out. */
  readonly excluded: readonly number[];
}

/** More stretches than this are highlighted as one, from the first to the last. */
const MAX_HIGHLIGHTS = 500;

/** The part that is asked for. A selector that finds none gives an empty one. */
async function partOf(
  snapshot: Snapshot,
  { element, select, view }: TextRequest,
): Promise<[Segment, problem: string | null]> {
  if (element) return [segmentFor(snapshot, element), null];
  try {
    return [select?.trim() ? await partBySelector(snapshot, select, view) : snapshot.source, null];
  } catch (error) {
    return [new Segment(snapshot.source, 0, 0), messageOf(error)];
  }
}

const render = (snapshot: Snapshot, request: TextRequest): Promise<Rendering> =>
  snapshot.memoise('text', JSON.stringify(request), () => renderAnew(snapshot, request));

async function renderAnew(snapshot: Snapshot, request: TextRequest): Promise<Rendering> {
  const compileSelector = await loadSelectors(request.exclude.trim() !== '');
  const tree = compileSelector && (await elementsOf(snapshot, request.view));
  const [segment, selectProblem] = await partOf(snapshot, request);
  const excluded: number[] = [];
  let { options } = request;
  let excludeProblem: string | null = null;
  try {
    const matches = tree && compileSelector(tree, request.exclude);
    const excludeElement = (tag: StartTag): boolean => {
      const element = tree!.at(tag);
      return element !== null && matches!(element) && excluded.push(tag.begin) > 0;
    };
    if (matches) options = { ...options, excludeElement };
  } catch (error) {
    excludeProblem = messageOf(error);
  }
  const output = request.mode === 'extracted' ? segment.getTextExtractor(options) : segment.getRenderer(options);
  return { ...output.toMappedText(), segment, selectProblem, excludeProblem, excluded };
}

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

export async function textOf(snapshot: Snapshot, request: TextRequest): Promise<TextResult> {
  const { text, selectProblem, excludeProblem, omissions } = await render(snapshot, request);
  return {
    text,
    lineCount: text === '' ? 0 : countMatches(text, /\r\n?|\n/g) + 1,
    // Bullets and rules are no words.
    wordCount: countMatches(text, /[\p{L}\p{N}]\S*/gu),
    selectProblem,
    excludeProblem,
    leftOut: describeLeftOut(snapshot.source, omissions),
  };
}

export async function textDiff(
  snapshot: Snapshot,
  request: TextRequest,
  ownText: string,
): Promise<{ diff: TextDiff | null }> {
  const { diffWords } = await import('./text-diff.ts');
  const { text, map } = await renderAnew(snapshot, request);
  // What stands for a start tag is a link's address, or else a list marker, a box, or the words for an image or an icon.
  const added = [...map].flatMap(({ output, source }) =>
    snapshot.source.getTagAt(source.begin)?.type.id === 'normal' &&
    !/^<|:\/\//.test(text.slice(output.begin, output.end))
      ? output
      : [],
  );
  return { diff: diffWords(text, ownText, added) };
}

export async function sourceOfText(
  snapshot: Snapshot,
  request: TextRequest,
  { begin, end }: Range,
): Promise<Range | null> {
  const { map } = await render(snapshot, request);
  // A click on the right half of a word's last letter puts the caret after the word.
  return map.toSource(begin, end) ?? (begin === end && begin > 0 ? map.toSource(begin - 1) : null);
}

export async function textOfSource(snapshot: Snapshot, request: TextRequest, { begin, end }: Range): Promise<Range[]> {
  const { map, text } = await render(snapshot, request);
  const joined: { begin: number; end: number }[] = [];
  for (const part of map.toOutput(begin, end)) {
    const last = joined.at(-1);
    if (last && text.slice(last.end, part.begin).trim() === '') last.end = part.end;
    else joined.push({ ...part });
  }
  return joined.length > MAX_HIGHLIGHTS ? [{ begin: joined[0].begin, end: joined.at(-1)!.end }] : joined;
}

export async function textAsCode(snapshot: Snapshot, request: TextRequest, file: FileHint | null): Promise<string> {
  const { excluded, segment: part } = await render(snapshot, request);
  const entries = Object.entries(request.options).map(([name, value]) => `  ${name}: ${literal(value)},`);
  if (excluded.length > 0) entries.push('  excludeElement: (tag) => excluded.has(tag.begin),');
  const segment = part === snapshot.source ? 'source' : segmentCode(part);
  const method = request.mode === 'extracted' ? 'getTextExtractor' : 'getRenderer';
  return programFor(snapshot, file, [
    ...(excluded.length > 0
      ? ['// Where the elements begin that the selector matches.', `const excluded = new Set(${literal(excluded)});`]
      : []),
    `const text = ${segment}.${method}(${entries.length > 0 ? ['{', ...entries, '}'].join('\n') : ''}).toString();`,
    'process.stdout.write(text);',
  ]);
}
