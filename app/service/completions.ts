import { HTMLElements, Source } from '../../core/index.ts';
import { LANGUAGES, SCRIPTS, startsRawText, Tree } from '../../core/inspect.ts';
import { nameEnd, NONE, tagHolding } from '../../core/tables.ts';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import type { Comments } from '../protocol/typing.ts';
import type { Snapshot } from './snapshot.ts';

/** The innermost element that is open at a position, and whether it holds only text. */
function openElementAt({ text, parsed }: Snapshot, pos: number): { name: string; end: number; isRaw: boolean } | null {
  const row = new Tree(parsed, true).openAt(pos)?.row;
  if (row === undefined) return null;
  const { begin, end } = parsed.tables.tags;
  return {
    name: text.slice(begin[row] + 1, nameEnd(parsed.tables, row)),
    end: end[row],
    isRaw: startsRawText(parsed, row),
  };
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
  const isCode = open?.isRaw && SCRIPTS.has(open.name.toLowerCase());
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
