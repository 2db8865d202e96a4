import { realpathSync } from 'node:fs';
import {
  diagnose,
  InputError,
  Source,
  type Diagnostic,
  type LanguageName,
  type SourceOptions,
} from '../../../core/index.ts';
import { decodeFile, type DecodedFile } from '../../mail/decode-file.ts';
import { DEFAULT_READING } from '../../protocol/default-reading.ts';
import { messageOf } from '../../wording.ts';
import { readBytes, readFailure, replaceFile, writeFailure } from '../disk.ts';
import { readDocument } from '../document.ts';
import { STANDARD_INPUT, type Input } from './inputs.ts';

export interface Settings {
  readonly language: NonNullable<SourceOptions['language']>;
  readonly ignored: readonly string[];
  readonly fixes: boolean;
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
}

export interface Checked extends Omit<Findings, 'text'> {
  readonly source: Source;
}

function findingsOf({ source, ...rest }: Checked): Findings {
  return { ...rest, text: rest.diagnostics.length > 0 ? source.toString() : '' };
}

/** One fix can uncover the next. */
const MAX_ROUNDS = 5;

async function bytesOf(file: string): Promise<Uint8Array> {
  if (file === STANDARD_INPUT) return (await readDocument(file)).bytes;
  try {
    return readBytes(file, file);
  } catch (error) {
    throw readFailure(file, error);
  }
}

function examine(file: string, { text, isMail }: DecodedFile, { language, ignored }: Settings): Checked {
  const source = new Source(text, { ...DEFAULT_READING, language, name: file });
  const diagnostics = diagnose(source).filter(({ code }) => !ignored.includes(code));
  return { file, language: source.language, source, diagnostics, isMail, fixCount: 0 };
}

async function fix(first: Checked, original: Uint8Array, decoded: DecodedFile, settings: Settings): Promise<Checked> {
  const [{ findSafeFixes }, { editBytes }] = await Promise.all([
    import('../../../core/browser/index.ts'),
    import('../../saving/edit-bytes.ts'),
  ]);
  const { file } = first;
  const encoding = decoded.encoding.name;
  let [checked, bytes, fixCount] = [first, original, 0];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { diagnostics, edits } = findSafeFixes(checked.source, checked.diagnostics);
    if (edits.length === 0) break;
    ({ bytes } = await editBytes({ ...decoded, bytes, encoding }, edits, checked.source.options));
    decoded = await decodeFile(bytes, { name: file, encoding, transportEncoding: null });
    checked = examine(file, decoded, settings);
    fixCount += diagnostics.length;
  }
  if (fixCount === 0) return first;
  if (!readBytes(file, file).equals(original)) throw new Error('it changed while it was being checked');
  replaceFile(realpathSync(file), bytes);
  return { ...checked, fixCount };
}

/** Resolves to `null` for a file that was only found and holds no markup. Throws a sentence if it cannot be read. */
export async function checkFile(
  { file, isNamed }: Input,
  settings: Settings,
  fail: (error: unknown) => void,
): Promise<Findings | null> {
  const bytes = await bytesOf(file);
  let decoded: DecodedFile;
  try {
    decoded = await decodeFile(bytes, { name: file, encoding: null, transportEncoding: null });
  } catch (error) {
    if (!isNamed && error instanceof InputError && error.code === 'not-text') return null;
    throw error;
  }
  if (!decoded.hasHtml) {
    if (isNamed) throw new Error(`${file} is a mail with no HTML part, so there is no markup to check.`);
    return null;
  }
  let checked: Checked;
  try {
    checked = examine(file, decoded, settings);
  } catch (error) {
    throw new Error(`${file} could not be checked: ${messageOf(error)}`, { cause: error });
  }
  // A mail is never replaced by one of its parts.
  if (!settings.fixes || decoded.isMail || checked.diagnostics.length === 0) return findingsOf(checked);
  return fix(checked, bytes, decoded, settings).then(findingsOf, (error: unknown) => {
    fail(writeFailure(file, error));
    return findingsOf(checked);
  });
}
