import { statSync } from 'node:fs';
import { Source, type Diagnostic, type LanguageName, type SourceOptions } from '../../../core/index.ts';
import { decodeFile, holdsNoMarkup, NoMarkup, type DecodedFile } from '../../mail/decode-file.ts';
import { diagnoseParts } from '../../mail/joined-parts.ts';
import { DEFAULT_READING } from '../../protocol/default-reading.ts';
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

function findingsOf({ source, ...rest }: Checked): Findings {
  return { ...rest, text: rest.diagnostics.length > 0 ? source.toString() : '' };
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
  let decoded: DecodedFile;
  try {
    decoded = await decodeFile(bytes, { name: file, encoding: null, transportEncoding: null });
    if (!decoded.hasHtml) throw new NoMarkup(`${file} is a mail with no HTML part, so there is no markup to check.`);
  } catch (error) {
    if (!isNamed && holdsNoMarkup(error)) return null;
    throw error;
  }
  function examine(source: Source): Checked {
    const diagnostics = diagnoseParts(source).filter(({ code }) => !settings.ignored.includes(code));
    return { file, language: source.language, source, diagnostics, isMail: decoded.isMail, fixCount: 0 };
  }
  let checked: Checked;
  try {
    checked = examine(new Source(decoded.text, { ...DEFAULT_READING, language: settings.language, name: file }));
  } catch (error) {
    throw new Error(`${file} could not be checked: ${messageOf(error)}`, { cause: error });
  }
  // A mail is never replaced by one of its parts.
  if (!settings.fixes || decoded.isMail || checked.diagnostics.length === 0) return findingsOf(checked);
  const { fixFile } = await import('./fix-file.ts');
  return fixFile(checked, { ...decoded, bytes, encoding: decoded.encoding.name }, settings.fixes, examine).then(
    findingsOf,
    (error: unknown) => {
      fail(writeFailure(file, error));
      return findingsOf(checked);
    },
  );
}
