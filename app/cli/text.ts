import { Source } from '../../core/index.ts';
import { decodeFile } from '../mail/decode-file.ts';
import { readDocument } from './document.ts';
import { complain, printable, readArguments, reportOutputFailures, UsageError } from './usage.ts';

const HELP = `Usage: tagscope text [file | url | -] [--width N] [--flowed]

Prints a page or a mail (.eml, .mht) as plain text that is fit to send.
Without a document it reads standard input.

  --width N    the line length; 0 turns wrapping off (default: 76)
  --flowed     write format=flowed (RFC 3676)
  --help       show this text

The exit status is 2 if the input cannot be read.`;

const OPTIONS = {
  width: { type: 'string' },
  flowed: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function widthOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new UsageError(`--width takes a whole number, 0 or more, not "${text}".`);
}

/** `tagscope text` */
export async function printText(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help) return console.log(HELP);
  if (positionals.length > 1) throw new UsageError(`Give one document, not ${positionals.length}.`);
  if (positionals.length === 0 && process.stdin.isTTY)
    throw new UsageError('Give a file, a URL, or - for standard input.');
  const maxLineLength = widthOf(values.width);
  const { name, bytes, charset, url } = await readDocument(positionals[0] ?? '-');
  const { text, warnings } = await decodeFile(bytes, { name, encoding: null, transportEncoding: charset });
  const options = { preset: 'mail', newLine: '\n', maxLineLength, flowed: values.flowed, baseURL: url } as const;
  const rendered = new Source(text, { dialect: 'html5' }).getRenderer(options).toString();
  for (const warning of warnings) complain(`${name}: ${warning}`);
  reportOutputFailures();
  if (rendered === '') complain(`${name} shows no text.`);
  else process.stdout.write(`${printable(rendered)}\n`);
}
