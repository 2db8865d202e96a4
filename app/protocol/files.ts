import type { LanguageName, Severity, TextEdit } from '../../core/index.ts';
import type { DiffRow } from './edits.ts';
import type { Origin } from './schema.ts';

export interface NamedBytes {
  readonly bytes: Blob;
  readonly name: string;
}

export interface FileToCheck extends NamedBytes {
  readonly language: string;
  /** What has been typed and not saved counts in place of the bytes. */
  readonly text?: string;
}

export interface OpenRequest extends NamedBytes {
  readonly transportEncoding: string | null;
  /** The user's choice, or `null` to find it out. */
  readonly encoding: string | null;
}

export interface Opened {
  readonly text: string;
  /** The address of an archive's page. */
  readonly base: string | null;
  readonly origin: Origin;
}

export interface Encoded {
  readonly bytes: Blob;
  readonly encoding: string;
  readonly isOriginal: boolean;
  /** Whether decoding the bytes gives the very text. A mail does not, nor a character that became a reference. */
  readonly isExact: boolean;
  readonly note: string | null;
}

export type Saved =
  | Encoded
  /** The text cannot be written in its encoding. */
  | { readonly obstacle: string }
  /** The text no longer declares the file's own encoding, so the file would be misread. */
  | { readonly own: string; readonly declared: string | null };

/** Other bytes for the open document, and the edits that turn its text into theirs. */
export interface Replacement {
  readonly origin: Origin;
  readonly edits: readonly TextEdit[];
}

export interface Comparison extends Replacement {
  /** The edits that bring in what is new on the other side and keep the user's changes, or `null` if they clash. */
  readonly merge: readonly TextEdit[] | null;
}

export interface DiskChange extends Comparison {
  readonly hasSameBytes: boolean;
  readonly hasOtherLineEnds: boolean;
  /** Where the text has changed since it was opened or saved. The same change on both sides counts as the disk's. */
  readonly sides: 'disk' | 'editor' | 'both';
  readonly diff: readonly DiffRow[];
  readonly isDiffCut: boolean;
}

export type SeverityCounts = Record<Severity, number>;

/** A file's language and how many problems it has, or why it could not be checked. */
export type ProblemCounts = ({ readonly language: LanguageName } & SeverityCounts) | { readonly failure: string };

export interface CheckedAlone {
  readonly counts: ProblemCounts;
  /** What the workers need to know of it, to check its project. */
  readonly record?: string;
}

/** What a program needs to know to read the document from disk. */
export interface FileHint {
  readonly name: string;
  readonly encoding: string;
}

/** How much of a text `hasMailHeaders` looks at. */
export const MAIL_SNIFF_LENGTH = 16_384;

/** Whether a text starts as a raw mail does. The "From:" and "Subject:" of a mail as it is shown are not enough. */
export function hasMailHeaders(text: string): boolean {
  const [headers] = text
    .slice(0, MAIL_SNIFF_LENGTH)
    .trimStart()
    .split(/\n\r*\n|\r\r(?!\n)/, 1);
  if (!/^(?:[\w-]+:|From )/.test(headers)) return false;
  if (/^(?:MIME-Version:|Received:|Message-ID:|Content-Type:\s*multipart\/)/im.test(headers)) return true;
  return /^Content-Type:/im.test(headers) && /^(?:From|Subject):/im.test(headers);
}
