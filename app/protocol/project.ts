import type { Range } from '../../core/index.ts';
import type { Settings } from '../folders/settings.ts';
import type { Outline } from './outline.ts';

/** What has changed in the open folder since a worker last heard. */
export interface ProjectUpdate {
  /** With these, the worker starts afresh. */
  readonly settings?: Settings;
  /** By path: what checking the file gave, in a form that only workers read, or `null` if it is gone. */
  readonly records: ReadonlyMap<string, string | null>;
}

/** A range of the open document or, with `file`, of another file of its folder. */
export interface FileRange extends Range {
  readonly file?: string;
}

/** How the open document hangs together with the other files. */
export interface PlaceInProject {
  /** Its includes and layouts, each with the file that it leads to. */
  readonly links: readonly Required<FileRange>[];
  /** The first of the pages that use it, and how many there are. */
  readonly pages: readonly string[];
  readonly pageCount: number;
}

/** The tree of a whole page. The outline's positions are those of `text`. */
export interface PageOutline {
  readonly outline: Outline;
  readonly text: string;
  readonly files: readonly string[];
  /** For each node: the index of its file, and its range in that. */
  readonly file: Int32Array;
  readonly begin: Int32Array;
  readonly end: Int32Array;
}
