import { HTMLElements, Source } from '../../core/index.ts';
import { LANGUAGES, startsRawText } from '../../core/inspect.ts';
import { Ending, firstTagFrom, isNormalStartTag, nameEnd, NONE, tagHolding } from '../../core/tables.ts';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import type { Comments } from '../protocol/typing.ts';
import type { Snapshot } from './snapshot.ts';

/** The innermost element that is open at the end of the text before `pos`, and whether it holds only text. */
function openElementAt({ text, source }: Snapshot, pos: number): { name: string; end: number; isRaw: boolean } | null {
  const parsed = new Source(text.slice(0, pos), { ...source.options, language: source.language }).state.parse();
  const { tags, elements } = parsed.tables;
  const isOpen = (row: number): boolean =>
    elements.ending[row] === Ending.Missing || elements.ending[row] === Ending.EndOfText;
  for (let row = firstTagFrom(tags, pos) - 1; row >= 0; row--) {
    if (!isNormalStartTag(tags, row) || !isOpen(row)) continue;
    const parent = elements.parent[row];
    if (parent >= 0 && !isOpen(parent)) continue;
    const name = text.slice(tags.begin[row] + 1, nameEnd(parsed.tables, row));
    return { name, end: tags.end[row], isRaw: startsRawText(parsed, row) };
  }
  return null;
}

/** The name for an end tag whose `</` is at `pos`, or `null` where none belongs. */
export function endTagName(snapshot: Snapshot, pos: number): string | null {
  const { tags } = snapshot.parsed.tables;
  const around = tagHolding(tags, pos);
  if (around !== NONE && tags.begin[around] < pos) return null;
  const open = openElementAt(snapshot, pos);
  // Amid a line of a script it is part of a string or a pattern.
  if (!open || (open.isRaw && /\S[ \t]*$/.test(snapshot.text.slice(Math.max(open.end, pos - 200), pos)))) return null;
  return open.name;
}

const HTML_COMMENT = ['<!--', '-->'] as const;

export function commentsAt(snapshot: Snapshot, pos: number): Comments {
  const open = openElementAt(snapshot, pos);
  const isCode = open?.isRaw && /^(?:script|style)$/i.test(open.name);
  return [isCode ? ['/*', '*/'] : (snapshot.source.state.grammar.language?.comment ?? HTML_COMMENT), HTML_COMMENT];
}

const MAX_SNIFFED_LENGTH = 100_000;

/** An address such as `<ann@example.org>` reads as a tag too, so a start tag counts only with a name of HTML. */
export function holdsMarkup(text: string): boolean {
  const start = text.slice(0, MAX_SNIFFED_LENGTH);
  const source = new Source(start, { ...DEFAULT_OPTIONS, language: 'auto' });
  const names = new Set(HTMLElements.getElementNames('html5'));
  // A hint without a delimiter, such as Liquid's `| name: `, is also found in prose.
  const isTemplate =
    source.language !== 'html' || LANGUAGES.some(({ hints }) => /[{@]/.test(hints?.exec(start)?.[0] ?? ''));
  return isTemplate || source.getAllTags().some(({ type, name }) => type.id !== 'normal' || names.has(name));
}
