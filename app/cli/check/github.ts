import type { Diagnostic, Severity } from '../../../core/index.ts';
import { printable } from '../usage.ts';
import type { Reported } from './check-file.ts';
import { listedOf, repositoryPaths, type Format } from './format.ts';

const COMMANDS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'notice' };

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function annotation(
  { file, source, isMail }: Reported,
  { severity, code, message, fix, begin, end }: Diagnostic,
): string {
  const [first, last] = [begin, Math.max(end - 1, begin)].map((pos) => source.getRowColumnVector(pos));
  // GitHub takes an end column only within one line.
  const reach = first.row === last.row ? `endColumn=${last.column}` : `endLine=${last.row}`;
  const place = isMail ? '' : `,line=${first.row},col=${first.column},${reach}`;
  return `::${COMMANDS[severity]} file=${escapeProperty(file)}${place},title=${code}::${escapeData(fix ? `${message} Fix: ${fix.title}` : message)}\n`;
}

/** The workflow commands of GitHub Actions. */
export function github(): Format {
  const pathOf = repositoryPaths();
  return {
    *file(checked) {
      const placed = { ...checked, file: pathOf(checked.file) };
      const { listed, rest } = listedOf(placed);
      for (const diagnostic of listed) yield annotation(placed, diagnostic);
      if (rest) yield `::notice file=${escapeProperty(placed.file)}::${escapeData(rest)}\n`;
    },
    end: () => '',
  };
}
