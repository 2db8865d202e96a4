import type { Diagnostic, Range, Severity, Source } from '../../../core/index.ts';
import { displayWidth } from '../../../core/inspect.ts';
import { formatCount, plural } from '../../wording.ts';
import { printable } from '../usage.ts';
import type { Reported } from './check-file.ts';
import { listedOf, type Format, type Totals } from './format.ts';

type Style = Severity | 'strong' | 'faint';
type Paint = (style: Style, text: string) => string;

const SGR: Readonly<Record<Style, number>> = { error: 31, warning: 33, info: 36, strong: 1, faint: 2 };
/** How much of a long line is shown, and how much of that before the problem. */
const WIDTH = 110;
const LEAD = 40;
const MAX_RELATED = 3;

/** Half of a surrogate pair is what a cut may leave, and a direction mark would move text from its underline. */
const oneLine = (text: string): string =>
  printable(text.replaceAll('\t', '  ').replaceAll('\n', '\u240a'))
    .replace(/\p{Cs}/gu, '')
    .replace(/\p{Bidi_Control}/gu, '\ufffd');

function excerpt(source: Source, { begin, end }: Range, severity: Severity, paint: Paint): string {
  const { text, lines } = source.state;
  const row = lines.rowAt(begin);
  const [rowBegin, rowEnd] = [lines.rowBegin(row), lines.rowContentEnd(row)];
  const from = rowEnd - rowBegin <= WIDTH ? rowBegin : Math.max(rowBegin, begin - LEAD);
  const to = Math.min(rowEnd, from + WIDTH);
  const [markBegin, markEnd] = [Math.min(begin, to), Math.min(end, to)];
  const before = (from > rowBegin ? '…' : '') + oneLine(text.slice(from, markBegin));
  const marked = oneLine(text.slice(markBegin, markEnd));
  const after = oneLine(text.slice(markEnd, to)) + (to < rowEnd ? '…' : '');
  const number = String(row).padStart(5);
  const underline = ' '.repeat(displayWidth(before)) + paint(severity, '^'.repeat(displayWidth(marked) || 1));
  return `${paint('faint', `${number} |`)} ${before}${marked}${after}\n${paint('faint', `${' '.repeat(number.length)} |`)} ${underline}\n`;
}

function problem({ file, source, sourceOf, isMail }: Reported, diagnostic: Diagnostic, paint: Paint): string {
  const { severity, code, message, related, fix, certainty } = diagnostic;
  const placeOf = ({ begin, file: other }: Range & { readonly file?: string }): string => {
    const { row, column } = (other ? sourceOf(other) : source).getRowColumnVector(begin);
    return `${other ? `${other}:` : ''}${row}:${column}`;
  };
  const place = paint('strong', `${oneLine(file)}${isMail ? ' (its HTML)' : ''}:${placeOf(diagnostic)}:`);
  const label = paint('faint', `[${code}${certainty === 'sure' ? '' : `, ${certainty}`}]`);
  const notes = related.slice(0, MAX_RELATED).map((range) => `${placeOf(range)}: ${range.message}`);
  if (related.length > MAX_RELATED) notes.push(`And ${plural(related.length - MAX_RELATED, 'more place')}.`);
  if (fix) notes.push(`Fix: ${fix.title}`);
  return [
    `${place} ${paint(severity, `${severity}:`)} ${oneLine(message)} ${label}\n`,
    excerpt(source, diagnostic, severity, paint),
    ...notes.map((note) => `      ${paint('faint', '=')} ${oneLine(note)}\n`),
    '\n',
  ].join('');
}

function summary({ error, warning, info, files, filesWithProblems, fixes, known, unread, failures }: Totals): string {
  const counts = `${plural(error, 'error')}, ${plural(warning, 'warning')}${info > 0 ? `, ${plural(info, 'note')}` : ''}`;
  return [
    fixes > 0 && `Fixed ${plural(fixes, 'problem')}.`,
    filesWithProblems > 0 && `${counts} in ${formatCount(filesWithProblems)} of ${plural(files, 'file')}.`,
    filesWithProblems === 0 && `No ${known > 0 ? 'new ' : ''}problems in ${plural(files, 'file')}.`,
    known > 0 && `The baseline hides ${plural(known, 'known problem')}.`,
    unread,
    failures.length > 0 && `${plural(failures.length, 'path')} failed.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function hasColours(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : process.stdout.isTTY && TERM !== 'dumb';
}

/** For people: each problem with its line underlined, and a summary. */
export function pretty(): Format {
  const paint: Paint = hasColours() ? (style, text) => `\x1b[${SGR[style]}m${text}\x1b[0m` : (_style, text) => text;
  return {
    *file(checked) {
      const { listed, rest } = listedOf(checked);
      for (const diagnostic of listed) yield problem(checked, diagnostic, paint);
      if (rest) yield `${paint('strong', oneLine(rest))}\n\n`;
    },
    end: (totals) => (totals.files > 0 ? `${paint('strong', summary(totals))}\n` : ''),
  };
}
