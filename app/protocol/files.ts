import type { LanguageName, Severity, TextEdit } from '../../core/index.ts';
import type { DiffRow } from './edits.ts';
import type { Origin } from './schema.ts';

export interface NamedBytes {
  readonly bytes: Blob;
  readonly name: string;
}

export interface OpenRequest extends NamedBytes {
  readonly transportEncoding: string | null;
  /** The user's choice, or `null` to find it out. */
  readonly encoding: string | null;
}

export interface Opened {
  readonly text: string;
  readonly origin: Origin;
}

export type Saved =
  | { readonly bytes: Blob; readonly isOriginal: boolean; readonly note: string | null }
  /** The text cannot be written in its encoding. */
  | { readonly obstacle: string };

/** Other bytes for the open document, and the edits that turn its text into theirs. */
export interface Replacement {
  readonly origin: Origin;
  readonly edits: readonly TextEdit[];
}

export interface DiskChange extends Replacement {
  /** Where the text has changed since it was opened or saved. The same change on both sides counts as the disk's. */
  readonly sides: 'disk' | 'editor' | 'both';
  readonly diff: readonly DiffRow[];
  readonly isDiffCut: boolean;
}

/** A file's language and how many problems it has, or why it could not be checked. */
export type Tally = ({ readonly language: LanguageName } & Record<Severity, number>) | { readonly failure: string };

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
