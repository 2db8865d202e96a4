import { parseArgs, type ParseArgsConfig } from 'node:util';
import { withoutPasswords } from '../../core/inspect.ts';
import { messageOf } from '../wording.ts';

/** A mistake in the command line. */
export class UsageError extends Error {}

export function readArguments<T extends ParseArgsConfig['options']>(
  args: string[],
  options: T,
): ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]}.`, { cause: error });
  }
}

/** A terminal would obey control characters, so they are shown as their pictures. Tabs and line feeds stay. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

export function complain(message: string): void {
  console.error(`tagscope: ${printable(withoutPasswords(message).replace(/\s+/g, ' '))}`);
}

/** A reader such as `head` may stop early, which is no failure. */
export function reportOutputFailures(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    complain(`The output could not be written: ${error.message}.`);
    process.exit(2);
  });
}
