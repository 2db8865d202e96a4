import { Segment, type MappedText, type Range, type StartTag } from '../../core/index.ts';
import type { FileHint } from '../protocol/files.ts';
import type { TextDiff, TextRequest, TextResult } from '../protocol/text.ts';
import { messageOf } from '../wording.ts';
import { loadSelectors } from './find/search.ts';
import { describeLeftOut } from './left-out.ts';
import { literal } from './literal.ts';
import { elementsOf } from '../service/outline/elements.ts';
import { programFor, segmentCode } from './program.ts';
import type { Snapshot } from '../service/snapshot.ts';

interface Rendering extends MappedText {
  readonly excludeProblem: string | null;
  /** The positions of the start tags that the selector left out. */
  readonly excluded: readonly number[];
}

/** More stretches than this are highlighted as one, from the first to the last. */
const MAX_HIGHLIGHTS = 500;

function segmentOf({ source }: Snapshot, { element }: TextRequest): Segment {
  if (!element) return source;
  const written = source.getTagAt(element.begin)?.element;
  return written?.begin === element.begin && written.end === element.end
    ? written
    : new Segment(source, element.begin, element.end);
}

async function render(snapshot: Snapshot, request: TextRequest): Promise<Rendering> {
  const compileSelector = await loadSelectors(request.exclude.trim() !== '');
  const tree = compileSelector && (await elementsOf(snapshot, request.view));
  return snapshot.memoise('text', JSON.stringify(request), () => {
    const segment = segmentOf(snapshot, request);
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
    const output = request.mode === 'rendered' ? segment.getRenderer(options) : segment.getTextExtractor(options);
    return { ...output.toMappedText(), excludeProblem, excluded };
  });
}

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

export async function textOf(snapshot: Snapshot, request: TextRequest): Promise<TextResult> {
  const { text, excludeProblem, omissions } = await render(snapshot, request);
  return {
    text,
    lineCount: text === '' ? 0 : countMatches(text, /\r\n?|\n/g) + 1,
    // Bullets and rules are no words.
    wordCount: countMatches(text, /[\p{L}\p{N}]\S*/gu),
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
  return { diff: diffWords((await render(snapshot, request)).text, ownText) };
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
  const { excluded } = await render(snapshot, request);
  const entries = Object.entries(request.options).map(([name, value]) => `  ${name}: ${literal(value)},`);
  if (excluded.length > 0) entries.push('  excludeElement: (tag) => excluded.has(tag.begin),');
  const segment = request.element ? segmentCode(segmentOf(snapshot, request)) : 'source';
  const method = request.mode === 'rendered' ? 'getRenderer' : 'getTextExtractor';
  return programFor(snapshot, file, [
    ...(excluded.length > 0
      ? ['// Where the elements begin that the selector matches.', `const excluded = new Set(${literal(excluded)});`]
      : []),
    `const text = ${segment}.${method}(${entries.length > 0 ? ['{', ...entries, '}'].join('\n') : ''}).toString();`,
    'process.stdout.write(text);',
  ]);
}
