import { DEFAULT_MAX_BYTES, refuseIfTooLarge } from '../../core/inspect.ts';
import { holdsNoMarkup } from '../mail/decode-file.ts';
import type { FileToCheck, Tally } from '../protocol/files.ts';
import { messageOf } from '../wording.ts';
import { readFile } from './files.ts';
import type { Snapshot } from './snapshot.ts';

export function tallyOf({ source, diagnostics }: Snapshot): Tally {
  const tally = { language: source.language, error: 0, warning: 0, info: 0 };
  for (const { severity } of diagnostics) tally[severity]++;
  return tally;
}

/** `null` if the file holds no markup. */
export async function tallyFile({ name, bytes, language }: FileToCheck): Promise<Tally | null> {
  try {
    refuseIfTooLarge(name, bytes.size, DEFAULT_MAX_BYTES);
    return tallyOf((await readFile(name, new Uint8Array(await bytes.arrayBuffer()), language)).snapshot);
  } catch (error) {
    return holdsNoMarkup(error) ? null : { failure: messageOf(error) };
  }
}
