import { statSync } from 'node:fs';
import type { Diagnostic, LanguageName, Source, SourceOptions } from '../../../core/index.ts';
import { holdsNoMarkup } from '../../mail/decode-file.ts';
import { readFile } from '../../service/files.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { messageOf } from '../../wording.ts';
import { readBytes, readFailure, writeFailure } from '../disk.ts';
import { readDocument } from '../document.ts';
import { STANDARD_INPUT, type Input } from './inputs.ts';

export interface Settings {
  readonly language: NonNullable<SourceOptions['language']>;
  readonly ignored: readonly string[];
  /** Whether the safe fixes are written to the files, or shown as a patch. */
  readonly fixes: 'write' | 'show' | null;
}

/** Plain data, as it may come from another thread. */
export interface Findings {
  readonly file: string;
  readonly language: LanguageName;
  /** Empty if there are no diagnostics. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The positions are then those of its HTML, and not of the file. */
  readonly isMail: boolean;
  readonly fixCount: number;
  /** What the fixes would change, if they are only shown. */
  readonly patch?: string;
  /** Why fixes were left out, as a sentence. */
  readonly note?: string;
}

export interface Checked extends Omit<Findings, 'text'> {
  readonly source: Source;
}

async function bytesOf(file: string, { fixes }: Settings): Promise<Uint8Array> {
  if (file === STANDARD_INPUT) return (await readDocument(file)).bytes;
  // A pipe can be read only once, and opening it may wait for ever.
  if (fixes && statSync(file, { throwIfNoEntry: false })?.isFile() === false)
    throw new Error(`${file} is not a regular file, so it cannot be fixed.`);
  try {
    return readBytes(file, file);
  } catch (error) {
    throw readFailure(file, error);
  }
}

/** Resolves to `null` for a file that was only found and holds no markup. Throws a sentence if it cannot be read. */
export async function checkFile(
  { file, isNamed }: Input,
  settings: Settings,
  fail: (error: unknown) => void,
): Promise<Findings | null> {
  const bytes = await bytesOf(file, settings);
  const opened = await readFile(file, bytes, settings.language).catch((error: unknown) => {
    if (isNamed || !holdsNoMarkup(error)) throw error;
  });
  if (!opened) return null;
  const { decoded, snapshot } = opened;
  function examine({ source, text, diagnostics: all }: Snapshot): Findings {
    const diagnostics = all.filter(({ code }) => !settings.ignored.includes(code));
    const { isMail } = decoded;
    return {
      file,
      language: source.language,
      text: diagnostics.length > 0 ? text : '',
      diagnostics,
      isMail,
      fixCount: 0,
    };
  }
  let findings: Findings;
  try {
    findings = examine(snapshot);
  } catch (error) {
    throw new Error(`${file} could not be checked: ${messageOf(error)}`, { cause: error });
  }
  // A mail is never replaced by one of its parts.
  if (!settings.fixes || decoded.isMail || findings.diagnostics.length === 0) return findings;
  const { fixFile } = await import('./fix-file.ts');
  const encoded = { ...decoded, bytes, encoding: decoded.encoding.name };
  return fixFile(file, snapshot, encoded, settings.fixes, examine).catch((error: unknown) => {
    fail(writeFailure(file, error));
    return findings;
  });
}
