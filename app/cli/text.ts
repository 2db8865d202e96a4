import { decodeFile } from '../mail/decode-file.ts';
import { partBySelector } from '../service/selected-part.ts';
import { Snapshot } from '../service/snapshot.ts';
import { readDocument } from './document.ts';
import { complain, printable, readArguments, reportOutputFailures, UsageError } from './usage.ts';

const HELP = `Usage: tagscope text [file | url | -] [--markdown] [--select SELECTOR] [--base URL] [--width N] [--flowed]

Prints a page or a mail (.eml, .mht) as plain text that is fit to send, or as Markdown.
Without a document it reads standard input.

  --markdown         write CommonMark, with GitHub's tables and task lists
  --select SELECTOR  write only the first element that a CSS selector matches, such as main
  --base URL         the document's own address, against which relative links are resolved
  --width N          the line length; 0 turns wrapping off (default: 76)
  --flowed           write format=flowed (RFC 3676)
  --help             show this text

The exit status is 2 if the input cannot be read, or no element matches.`;

const OPTIONS = {
  markdown: { type: 'boolean' },
  select: { type: 'string' },
  base: { type: 'string' },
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
  if (values.markdown && (values.flowed || values.width !== undefined))
    throw new UsageError('Markdown is not wrapped, so --width and --flowed do not go with --markdown.');
  if (values.base !== undefined && !URL.canParse(values.base))
    throw new UsageError(`--base takes a whole address, such as https://example.org/, not "${values.base}".`);
  const { name, bytes, charset, url } = await readDocument(positionals[0] ?? '-');
  const { text, warnings, base } = await decodeFile(bytes, { name, encoding: null, transportEncoding: charset });
  const options = {
    preset: 'mail',
    newLine: '\n',
    maxLineLength,
    flowed: values.flowed,
    baseURL: values.base ?? base ?? url,
    format: values.markdown ? 'markdown' : 'text',
  } as const;
  const snapshot = new Snapshot(text, { dialect: 'html5', tagTypes: [] }, []);
  const part = values.select === undefined ? snapshot.source : await partBySelector(snapshot, values.select, 'meant');
  const rendered = part.getRenderer(options).toString();
  for (const warning of warnings) complain(`${name}: ${warning}`);
  reportOutputFailures();
  if (rendered === '') complain(`${name} shows no text.`);
  else process.stdout.write(`${printable(rendered)}\n`);
}
