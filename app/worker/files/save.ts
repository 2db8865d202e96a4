import { Source } from '../../../core/index.ts';
import { decodeBytes, forEachAmpersand } from '../../../core/inspect.ts';
import type { Saved } from '../../protocol/files.ts';
import type { Origin, Reading } from '../../protocol/schema.ts';
import { plural } from '../../wording.ts';
import { optionsFor } from '../snapshot.ts';
import { encoderFor, type Encoder } from './encoders.ts';
import { openFile } from './open.ts';

const NOT_ASCII = /[^\0-\x7f]/gu;
const BYTE_ORDER_MARK = '\ufeff';

/** Some encoders write a look-alike for a character that they lack, so the test is a round trip. */
function lackingCharacters(text: string, encoding: string, encode: Encoder): Set<string> {
  const survives = (character: string): boolean => {
    try {
      return decodeBytes(encode(` ${character}`), { encoding }).text === ` ${character}`;
    } catch {
      return false;
    }
  };
  return new Set(
    encoding.startsWith('utf-') ? [] : [...new Set(text.match(NOT_ASCII))].filter((item) => !survives(item)),
  );
}

/** The first of the characters that stands where a browser would not decode a reference, or -1. */
function firstUnsafe(text: string, lacking: ReadonlySet<string>, reading: Reading): number {
  // With an "&" in each one's place, the parser says where a reference would count.
  const probe = text.replace(NOT_ASCII, (item) => (lacking.has(item) ? '&'.padEnd(item.length, 'x') : item));
  const safe = new Set<number>();
  forEachAmpersand(
    new Source(probe, { ...optionsFor(reading), dialect: 'html5' }).state.parse(),
    0,
    probe.length,
    (pos) => safe.add(pos),
  );
  for (const { 0: character, index } of text.matchAll(NOT_ASCII)) {
    // A reference to a C1 control or to half a surrogate pair is read as another character.
    if (lacking.has(character) && (!safe.has(index) || /[\x80-\x9f\p{Cs}]/u.test(character))) return index;
  }
  return -1;
}

/** A byte-order mark overrules a declaration of another encoding, and leaves the text as it is. */
export function saveAsUtf8(text: string): Saved {
  const bytes = new TextEncoder().encode(text);
  const isMisread = decodeBytes(bytes).text !== text;
  return {
    bytes: new Blob([isMisread ? BYTE_ORDER_MARK : '', bytes]),
    isOriginal: false,
    note: isMisread
      ? 'The document declares another encoding, so it was saved with a UTF-8 byte-order mark, which overrules that.'
      : null,
  };
}

/** The bytes for a text: the very ones that were opened if it is unchanged, else the same encoding and mark. */
export async function saveText(text: string, origin: Origin | null, reading: Reading): Promise<Saved> {
  if (!origin) return saveAsUtf8(text);
  const { name: encoding } = origin.encoding;
  const file = new Blob([origin.bytes]);
  // The parts of a mail may each have their own charset.
  const chosen = origin.isMail && origin.encoding.from !== 'user' ? null : encoding;
  const original = (await openFile({ ...origin, bytes: file, encoding: chosen })).text;
  if (original === text) return { bytes: file, isOriginal: true, note: null };
  // Outside its mail, nothing says which charset the part had.
  if (origin.isMail) return saveAsUtf8(text);

  const encode = await encoderFor(encoding);
  const lacking = lackingCharacters(text, encoding, encode);
  const notes: string[] = [];
  if (lacking.size > 0) {
    const pos = firstUnsafe(text, lacking, reading);
    if (pos >= 0) {
      const { row, column } = new Source(text).getRowColumnVector(pos);
      const character = String.fromCodePoint(text.codePointAt(pos)!);
      return {
        obstacle: `${encoding} has no "${character}", and a reference cannot stand for it at row ${row}, column ${column}.`,
      };
    }
    text = text.replace(NOT_ASCII, (item) => (lacking.has(item) ? `&#${item.codePointAt(0)};` : item));
    notes.push(
      `${plural(lacking.size, 'character')} that ${encoding} lacks became ${lacking.size === 1 ? 'a reference' : 'references'}.`,
    );
  }
  if (origin.warnings.length > 0 && original.includes('\ufffd')) {
    notes.push(`The bytes that were not valid ${encoding} are saved as \ufffd.`);
  }
  const bytes = new Blob([encode((origin.hasByteOrderMark ? BYTE_ORDER_MARK : '') + text)]);
  return { bytes, isOriginal: false, note: notes.join(' ') || null };
}
