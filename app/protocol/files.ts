import type { Origin } from './schema.ts';

export interface OpenRequest {
  readonly bytes: Blob;
  readonly name: string;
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

/** What a program needs to know to read the document from disk. */
export interface FileHint {
  readonly name: string;
  readonly encoding: string;
}
