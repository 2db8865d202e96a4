import { hasTrait, Trait } from '../dialects/dialect.ts';
import type { Grammar } from '../dialects/grammar.ts';
import { asciiLower } from '../text/chars.ts';
import { findAttribute } from './lookup.ts';
import { NONE, TagFlag, type Tables, type TagTables } from './tables.ts';

/** A text with its tables: all that the renderer, the forms and the diagnostics read. */
export interface Parsed<T extends TagTables = Tables> {
  readonly text: string;
  readonly grammar: Grammar;
  readonly tables: T;
}

/** The decoded value of the attribute in this row, or `null` if it has no `=`. */
export function decodedValue({ text, grammar, tables: { attributes } }: Parsed<TagTables>, row: number): string | null {
  if (attributes.valueBegin[row] === NONE) return null;
  const raw = text.slice(attributes.valueBegin[row], attributes.valueEnd[row]);
  return grammar.references.decode(raw, true, !grammar.dialect.valuesKeepNoBreakSpace);
}

/** The decoded value of a tag's attribute, or `null` if it is absent or has no `=`. */
export function attributeValue(parsed: Parsed<TagTables>, tagRow: number, key: string): string | null {
  const row = findAttribute(parsed.text, parsed.tables, tagRow, key);
  return row === NONE ? null : decodedValue(parsed, row);
}

export function hasAttribute(parsed: Parsed<TagTables>, tagRow: number, key: string): boolean {
  return findAttribute(parsed.text, parsed.tables, tagRow, key) !== NONE;
}

/** Whether a tag has an attribute whose name, in lower case, matches. */
export function hasAttributeLike(
  { text, tables: { tags, attributes } }: Parsed<TagTables>,
  row: number,
  pattern: RegExp,
): boolean {
  for (let at = tags.firstAttribute[row]; at < tags.firstAttribute[row + 1]; at++) {
    if (pattern.test(asciiLower(text.slice(attributes.begin[at], attributes.nameEnd[at])))) return true;
  }
  return false;
}

/** Whether the text after this tag is taken literally, references included. */
export function startsRawText({ grammar, tables: { tags } }: Parsed<TagTables>, row: number): boolean {
  return (tags.flags[row] & TagFlag.TextOnly) !== 0 && !hasTrait(grammar.dialect, tags.name[row], Trait.EscapableText);
}

/** Where the text ends that follows a tag with the flag `TextOnly`: at the next tag that is not a server tag. */
export function textOnlyEnd({ text, tables: { tags } }: Parsed<TagTables>, row: number): number {
  do row++;
  while (row < tags.count && tags.flags[row] & TagFlag.Server);
  return row < tags.count ? tags.begin[row] : text.length;
}
