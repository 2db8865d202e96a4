import type { Tables } from '../../core/tables.ts';
import type { RangeTable } from './places.ts';

/** What the page needs to colour a version of the document without parsing it. */
export interface Analysis {
  readonly tables: Omit<Tables, 'faults' | 'template'>;
  /** The id of each type in the tag table. */
  readonly typeIds: readonly string[];
  /** The language that the text was read in, and the title of each that there is. */
  readonly language: string;
  readonly languageTitles: Readonly<Record<string, string>>;
  /** Whether it is a template with any code. */
  readonly hasCode: boolean;
  readonly references: RangeTable;
  /** Text that looks like a tag but was not read as one. */
  readonly rejections: RangeTable;
  readonly elementCount: number;
  /** Whether most of its tags stand on one line. */
  readonly isOnOneLine: boolean;
  readonly lineEnds: string;
  readonly parseMilliseconds: number;
}
