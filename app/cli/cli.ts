#!/usr/bin/env node
import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import packageJson from '../../package.json' with { type: 'json' };
import { messageOf } from '../wording.ts';
import { readDocument } from './document.ts';
import { HOST } from './guards.ts';
import { rootAt } from './root.ts';
import { createAppServer, DEFAULT_PORT, listen } from './server.ts';
import { complain, printable, readArguments, UsageError } from './usage.ts';

const HELP = `Usage: tagscope [file | folder | url | -] [--port N] [--no-open]
       tagscope check [path | glob | -]... [--format NAME] [--fix | --diff]
       tagscope text [file | url | -] [--markdown] [--select SELECTOR] [--width N] [--flowed]

Opens the Tagscope HTML inspector in your browser: on a file or a folder, on
the page at a URL, or on standard input (-). It follows files on disk and saves
to them. It listens on ${HOST} only.

  --port N     the port to use; 0 takes any free one
               (default: the first free one from ${DEFAULT_PORT})
  --no-open    print the address, but do not open a browser
  --help       show this text
  --version    show the version

"tagscope check" lists the problems in files, and "tagscope text" prints a page
or a mail as plain text or Markdown. Each has its own --help.`;

const OPTIONS = {
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not "${text}".`);
}

async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  await open(address).catch(() => console.log('No browser could be opened. Open that address yourself.'));
}

async function inspect(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help || values.version) return console.log(values.help ? HELP : packageJson.version);
  if (positionals.length > 1) throw new UsageError(`Give one document, not ${positionals.length}.`);
  const wantedPort = portOf(values.port);
  const [argument] = positionals;
  const isPath = argument !== undefined && argument !== '-';
  const root = isPath ? rootAt(argument.startsWith('file://') ? fileURLToPath(argument) : argument) : null;
  // A file is read now even so, as this is where to say that it cannot be.
  const document = argument === undefined || root?.isFolder ? null : await readDocument(argument);
  const given = root ?? document;
  const secret = randomBytes(16).toString('hex');
  const server = createAppServer(fileURLToPath(new URL('../app', import.meta.url)), given, secret);
  const address = `http://${HOST}:${await listen(server, wantedPort)}/${root ? `?key=${secret}` : ''}`;
  const doing = given ? `showing ${printable(given.name.replace(/\s/g, ' '))}` : 'running';
  console.log(`Tagscope is ${doing} at ${address}\nPress Ctrl+C to stop.`);
  if (!values['no-open']) await openBrowser(address);
}

/** A file that has the name of a command still opens, if the rest of the line is only the inspector's options. */
function isCommand(name: string, args: string[]): boolean {
  if (args[0] !== name) return false;
  try {
    const { values, positionals } = readArguments(args, OPTIONS);
    return positionals.length > 1 || values.help === true || !statSync(name).isFile();
  } catch {
    return true;
  }
}

const COMMANDS: Readonly<Record<string, (args: string[]) => Promise<void>>> = {
  check: async (args) => (await import('./check/command.ts')).check(args),
  text: async (args) => (await import('./text.ts')).printText(args),
};

const args = process.argv.slice(2);
const command = Object.keys(COMMANDS).find((name) => isCommand(name, args));
(command ? COMMANDS[command](args.slice(1)) : inspect(args)).catch((error: unknown) => {
  const isUsage = error instanceof UsageError;
  complain(`${messageOf(error)}${isUsage ? ` See tagscope ${command ? `${command} ` : ''}--help.` : ''}`);
  process.exit(isUsage || command ? 2 : 1);
});
