import { Source, type Diagnostic } from '../../../core/index.ts';
import { DEFAULT_MAX_BYTES, refuseIfTooLarge } from '../../../core/inspect.ts';
import { decodeFile, holdsNoMarkup } from '../../mail/decode-file.ts';
import { diagnoseParts } from '../../mail/joined-parts.ts';
import { DEFAULT_READING } from '../../protocol/default-reading.ts';
import type { FileToCheck, Tally } from '../../protocol/files.ts';
import { messageOf } from '../../wording.ts';
import { optionsFor } from '../snapshot.ts';

export function tallyOf({ language }: Source, diagnostics: readonly Diagnostic[]): Tally {
  const tally = { language, error: 0, warning: 0, info: 0 };
  for (const { severity } of diagnostics) tally[severity]++;
  return tally;
}

/** `null` if the file holds no markup. */
export async function tallyFile({ name, bytes: file, language }: FileToCheck): Promise<Tally | null> {
  try {
    refuseIfTooLarge(name, file.size, DEFAULT_MAX_BYTES);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { text, hasHtml } = await decodeFile(bytes, { name, encoding: null, transportEncoding: null });
    const source = new Source(text, { ...optionsFor({ ...DEFAULT_READING, language }), name });
    return hasHtml ? tallyOf(source, diagnoseParts(source)) : null;
  } catch (error) {
    return holdsNoMarkup(error) ? null : { failure: messageOf(error) };
  }
}
