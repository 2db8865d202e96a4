import { printable } from '../usage.ts';

const CHUNK_LENGTH = 65_536;

/** Writes in chunks and waits for each, so that a slow reader does not make the output pile up in memory. */
export async function print(pieces: Iterable<string>, stream: NodeJS.WriteStream = process.stdout): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((resolve) => stream.write(text, resolve));
  let chunk = '';
  for (const piece of pieces) {
    if ((chunk += piece).length < CHUNK_LENGTH) continue;
    await write(chunk);
    chunk = '';
  }
  if (chunk) await write(chunk);
}

/** The CR of a line end is harmless, and a patch does not apply without it. */
export const printablePatch = (patch: string): string => patch.split('\r\n').map(printable).join('\r\n');
