import { decodeFile, NoMarkup, type DecodedFile } from '../mail/decode-file.ts';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import { Snapshot } from './snapshot.ts';

export interface OpenedFile {
  readonly decoded: DecodedFile;
  readonly snapshot: Snapshot;
}

/** Reads a file as the inspector reads a new document. Throws a sentence if it has no markup. */
export async function readFile(name: string, bytes: Uint8Array, language: string): Promise<OpenedFile> {
  const decoded = await decodeFile(bytes, { name, encoding: null, transportEncoding: null });
  if (!decoded.hasHtml) throw new NoMarkup(`${name} is a mail with no HTML part, so there is no markup to check.`);
  return { decoded, snapshot: new Snapshot(decoded.text, { ...DEFAULT_OPTIONS, language, name }, []) };
}
