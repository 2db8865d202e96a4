import { DEFAULT_MAX_BYTES, refuseIfTooLarge } from '../../core/inspect.ts';
import { holdsNoMarkup } from '../mail/decode-file.ts';
import type { FileToCheck, ProblemCounts } from '../protocol/files.ts';
import { messageOf } from '../wording.ts';
import { readFile } from './files.ts';
import type { Snapshot } from './snapshot.ts';

export function countsOf({ source, diagnostics }: Snapshot): ProblemCounts {
  const counts = { language: source.language, error: 0, warning: 0, info: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}

/** `null` if the file holds no markup. */
export async function countFile({ name, bytes, language }: FileToCheck): Promise<ProblemCounts | null> {
  try {
    refuseIfTooLarge(name, bytes.size, DEFAULT_MAX_BYTES);
    return countsOf((await readFile(name, new Uint8Array(await bytes.arrayBuffer()), language)).snapshot);
  } catch (error) {
    return holdsNoMarkup(error) ? null : { failure: messageOf(error) };
  }
}
