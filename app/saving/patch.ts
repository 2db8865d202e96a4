import type { TextEdit } from '../../core/index.ts';
import { applyEdits } from '../../core/inspect.ts';

const CONTEXT = 3;

/** Lines as git sees them: only LF ends one, and a CR before it is part of the line. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** A run of whole lines that edits change. */
interface Change {
  readonly first: number;
  count: number;
  readonly edits: TextEdit[];
}

function changesOf(lines: readonly string[], starts: readonly number[], edits: readonly TextEdit[]): Change[] {
  const changes: Change[] = [];
  let line = 0;
  const lineAt = (pos: number): number => {
    while (line + 1 < lines.length && starts[line + 1] <= pos) line++;
    return line;
  };
  for (const edit of edits) {
    const first = lineAt(edit.begin);
    const end = Math.min(lineAt(edit.end) + 1, lines.length);
    const last = changes.at(-1);
    if (last && (first < last.first + last.count || lines.length === 0)) {
      last.count = end - last.first;
      last.edits.push(edit);
    } else changes.push({ first, count: end - first, edits: [edit] });
  }
  return changes;
}

/** Names other than plain ones are quoted as git does it, so that no name can add a line to the patch. */
function pathOf(prefix: string, name: string): string {
  if (/^[\w./+@-]+$/.test(name)) return prefix + name;
  const escaped = [...new TextEncoder().encode(name)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w .+@-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${prefix}${escaped.join('')}"`;
}

/** A unified patch that `git apply` takes. It is empty if the edits change nothing. */
export function buildPatch(text: string, allEdits: readonly TextEdit[], name: string): string {
  const lines = linesOf(text);
  const starts = [0];
  for (const line of lines) starts.push(starts.at(-1)! + line.length);
  const changes = changesOf(lines, starts, allEdits)
    .map(({ first, count, edits }) => {
      const offset = starts[first];
      const old = text.slice(offset, starts[first + count]);
      const moved = edits.map((edit) => ({ ...edit, begin: edit.begin - offset, end: edit.end - offset }));
      return { first, end: first + count, old, changed: applyEdits(old, moved) };
    })
    .filter(({ old, changed }) => old !== changed);
  if (changes.length === 0) return '';

  const marked = (sign: string, some: readonly string[]): string =>
    some.map((line) => sign + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
  const span = (first: number, count: number): string => `${count === 0 ? first : first + 1},${count}`;
  let patch = `--- ${pathOf('a/', name)}\n+++ ${pathOf('b/', name)}\n`;
  let shift = 0;
  for (let at = 0; at < changes.length;) {
    const first = Math.max(changes[at].first - CONTEXT, 0);
    let line = first;
    let body = '';
    let growth = 0;
    do {
      const change = changes[at++];
      const added = linesOf(change.changed);
      body += marked(' ', lines.slice(line, change.first)) + marked('-', linesOf(change.old)) + marked('+', added);
      growth += added.length - (change.end - change.first);
      line = change.end;
    } while (at < changes.length && changes[at].first - line <= 2 * CONTEXT);
    const end = Math.min(line + CONTEXT, lines.length);
    patch += `@@ -${span(first, end - first)} +${span(first + shift, end - first + growth)} @@\n`;
    patch += body + marked(' ', lines.slice(line, end));
    shift += growth;
  }
  return patch;
}
