import { Source, type SourceOptions, type TextEdit } from '../../core/index.ts';
import { applyEdits, forEachAmpersand } from '../../core/inspect.ts';
import { decodeAs } from './byte-offsets.ts';
import type { Encoder } from './encoders.ts';

const NOT_ASCII = /[^\0-\x7f]/gu;

/** The text cannot be written in its encoding. */
export class EncodingError extends Error {}

/** The new characters that the encoding lacks. Some encoders write a look-alike, so the test is a round trip. */
export function lackingCharacters(edits: readonly TextEdit[], encoding: string, encode: Encoder): Set<string> {
  const survives = (character: string): boolean => {
    try {
      return decodeAs(encode(character), encoding) === character;
    } catch {
      return false;
    }
  };
  const used = encoding.startsWith('utf-') ? [] : edits.flatMap(({ text }) => text.match(NOT_ASCII) ?? []);
  return new Set([...new Set(used)].filter((character) => !survives(character)));
}

/** The edits with a reference for each lacking character. Throws if one stands where a browser would not decode it. */
export function withReferences(
  text: string,
  edits: readonly TextEdit[],
  lacking: ReadonlySet<string>,
  encoding: string,
  options: SourceOptions,
): readonly TextEdit[] {
  if (lacking.size === 0) return edits;
  const replacing = (by: (character: string) => string): TextEdit[] =>
    edits.map((edit) => ({ ...edit, text: edit.text.replace(NOT_ASCII, (it) => (lacking.has(it) ? by(it) : it)) }));
  // With an "&" in each one's place, the parser says where a reference would count.
  const marked = replacing((character) => '&'.padEnd(character.length, 'x'));
  const probe = new Source(applyEdits(text, marked), { ...options, dialect: 'html5' });
  const safe = new Set<number>();
  forEachAmpersand(probe.state.parse(), 0, probe.end, (pos) => safe.add(pos));
  let growth = 0;
  for (const edit of edits) {
    for (const { 0: character, index } of edit.text.matchAll(NOT_ASCII)) {
      const pos = edit.begin + growth + index;
      // A reference to a C1 control or to half a surrogate pair is read as another character.
      if (!lacking.has(character) || (safe.has(pos) && !/[\x80-\x9f\p{Cs}]/u.test(character))) continue;
      const { row, column } = probe.getRowColumnVector(pos);
      throw new EncodingError(
        `${encoding} has no "${character}", and a reference cannot stand for it at row ${row}, column ${column}.`,
      );
    }
    growth += edit.text.length - (edit.end - edit.begin);
  }
  return replacing((character) => `&#${character.codePointAt(0)};`);
}
