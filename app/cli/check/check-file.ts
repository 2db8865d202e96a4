import { statSync } from 'node:fs';
import type { LanguageName, Source } from '../../../core/index.ts';
import { holdsNoMarkup } from '../../mail/decode-file.ts';
import { readFile } from '../../service/files.ts';
import type { CheckedFile } from '../../service/project.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { messageOf } from '../../wording.ts';
import { readBytes, readFailure, writeFailure } from '../disk.ts';
import { readDocument } from '../document.ts';
import { STANDARD_INPUT } from './inputs.ts';

/** One file to check. It is plain data, as another thread may take it. */
export interface Job {
  readonly file: string;
  /** A file that was only found is skipped if it holds no markup. One that is context is only summarised. */
  readonly role: 'named' | 'found' | 'context';
  readonly language: string;
  /** The codes that are not fixed. */
  readonly ignored: readonly string[];
  /** Whether the safe fixes are written to the files, or shown as a patch. */
  readonly fixes: 'write' | 'show' | null;
}

/** Plain data, as it may come from another thread. */
export interface Findings extends CheckedFile {
  readonly file: string;
  readonly language: LanguageName;
  /** It may be empty if there are no diagnostics. */
  readonly text: string;
  /** The positions are then those of its HTML, and not of the file. */
  readonly isMail: boolean;
  readonly fixCount: number;
  /** What the fixes would change, if they are only shown. */
  readonly patch?: string;
  /** Why fixes were left out, as a sentence. */
  readonly note?: string;
}

export interface Checked extends Findings {
  /** Another file of its project, which a related place or an edit names. */
  readonly sourceOf: (file: string) => Source;
}

/** A file as a format gets it. */
export interface Reported extends Checked {
  readonly source: Source;
}

async function bytesOf({ file, fixes }: Job): Promise<Uint8Array> {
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
export async function checkFile(job: Job, fail: (error: unknown) => void): Promise<Findings | null> {
  const { file, role, language, ignored, fixes } = job;
  const bytes = await bytesOf(job);
  const opened = await readFile(file, bytes, language).catch((error: unknown) => {
    if (role === 'named' || !holdsNoMarkup(error)) throw error;
  });
  if (!opened) return null;
  const { decoded, snapshot } = opened;
  function examine(version: Snapshot): Findings {
    const diagnostics = role === 'context' ? [] : version.diagnostics.filter(({ code }) => !ignored.includes(code));
    const { isMail } = decoded;
    const summary = isMail || file === STANDARD_INPUT ? null : version.summary;
    // A project reads a file again where it needs to, which it cannot do with a pipe.
    const text = diagnostics.length > 0 || role === 'named' ? version.text : '';
    return { file, language: version.source.language, text, diagnostics, summary, isMail, fixCount: 0 };
  }
  let findings: Findings;
  try {
    findings = examine(snapshot);
  } catch (error) {
    throw new Error(`${file} could not be checked: ${messageOf(error)}`, { cause: error });
  }
  // A mail is never replaced by one of its parts.
  if (!fixes || decoded.isMail || findings.diagnostics.length === 0) return findings;
  const { fixFile } = await import('./fix-file.ts');
  const encoded = { ...decoded, bytes, encoding: decoded.encoding.name };
  return fixFile(file, snapshot, encoded, fixes, examine).catch((error: unknown) => {
    fail(writeFailure(file, error));
    return findings;
  });
}
