import { Source, type SourceOptions } from '../../model/source.ts';
import { applyEdits, type Range } from '../../text/range.ts';
import { diagnose } from '../diagnose.ts';
import type { Diagnostic } from '../diagnostic.ts';

export const JERICHO: SourceOptions = { dialect: 'jericho' };
export const SERVER: SourceOptions = { tagTypes: ['php', 'server'] };

/** In the html5 dialect, unless the options name the other. */
export function problemsOf(text: string, options: SourceOptions = {}): Diagnostic[] {
  return diagnose(new Source(text, { dialect: 'html5', ...options }));
}

/** Every diagnostic as its line of source with the range underlined, its related ranges, and the text after its fix. */
export function underline(text: string, options: SourceOptions = {}): string {
  function mark({ begin, end }: Range, sign: string, note: string): string[] {
    const lineBegin = begin === 0 ? 0 : text.lastIndexOf('\n', begin - 1) + 1;
    const [line] = text.slice(lineBegin).split(/\r?\n/);
    const column = begin - lineBegin;
    return [
      line,
      `${' '.repeat(column)}${sign.repeat(Math.max(1, Math.min(end - begin, line.length - column)))} ${note}`,
    ];
  }
  const blocks = problemsOf(text, options).map((problem) => [
    ...mark(problem, '^', problem.code),
    problem.message,
    ...problem.related.flatMap((related) => mark(related, '-', related.message)),
    ...(problem.fix ? [`${problem.fix.title}: ${applyEdits(text, problem.fix.edits).replaceAll('\n', '⏎')}`] : []),
  ]);
  return `\n${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** The codes, and the text after the first one's fix. */
export function outcomeOf(text: string, options: SourceOptions = {}): { codes: string[]; fixed: string | null } {
  const problems = problemsOf(text, options);
  const fix = problems[0]?.fix;
  return { codes: problems.map(({ code }) => code), fixed: fix ? applyEdits(text, fix.edits) : null };
}
