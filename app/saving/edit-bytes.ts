import type { Range, SourceOptions, TextEdit } from '../../core/index.ts';
import { applyEdits } from '../../core/inspect.ts';
import { byteOffsets, decodeAs } from './byte-offsets.ts';
import { encoderFor } from './encoders.ts';
import { lackingCharacters, withReferences } from './references.ts';

/** A file's bytes, and the text that they were decoded to. */
export interface EncodedText {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
}

export interface ByteEdit extends Range {
  readonly bytes: Uint8Array;
}

export interface EditedBytes {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly edits: readonly ByteEdit[];
  /** How many different characters became references. */
  readonly referenceCount: number;
}

function splice(bytes: Uint8Array, edits: readonly ByteEdit[]): Uint8Array<ArrayBuffer> {
  const parts = edits.flatMap((edit, at) => [bytes.subarray(edits[at - 1]?.end ?? 0, edit.begin), edit.bytes]);
  parts.push(bytes.subarray(edits.at(-1)?.end ?? 0));
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** The same change, made by edits that reach out over all characters that `takes` matches. */
function widened(text: string, edits: readonly TextEdit[], takes: RegExp): TextEdit[] {
  const wide: TextEdit[] = [];
  edits.forEach((edit, at) => {
    let { begin, end } = edit;
    const last = wide.at(-1);
    while (begin > (last?.end ?? 0) && takes.test(text[begin - 1])) begin--;
    while (end < (edits[at + 1]?.begin ?? text.length) && takes.test(text[end])) end++;
    const piece = text.slice(begin, edit.begin) + edit.text + text.slice(edit.end, end);
    if (last?.end === begin) wide[wide.length - 1] = { begin: last.begin, end, text: last.text + piece };
    else wide.push({ begin, end, text: piece });
  });
  return wide;
}

/**
 * An edit is first made just where it is. But an invalid byte can join a new neighbour in one character, and
 * ISO-2022-JP can be cut only where it is in ASCII. So the edit then takes in invalid bytes, its line, or all.
 */
const REACHES: readonly RegExp[] = [/(?!)/, /\ufffd/, /[^\n]/, /[^]/];

/** Makes edits of the text in the bytes, and leaves all other bytes as they are. May throw an `EncodingError`. */
export async function editBytes(
  file: EncodedText,
  edits: readonly TextEdit[],
  options: SourceOptions,
): Promise<EditedBytes> {
  const { text, encoding } = file;
  const encode = await encoderFor(encoding);
  const mark = file.hasByteOrderMark ? encode('\ufeff').length : 0;
  for (const reach of REACHES) {
    const wide = widened(text, edits, reach);
    const positions = wide.flatMap(({ begin, end }) => [begin, end]);
    const offsets = byteOffsets(file.bytes.subarray(mark), text, encoding, positions);
    if (!offsets) continue;
    const lacking = lackingCharacters(wide, encoding, encode);
    const written = withReferences(text, wide, lacking, encoding, options);
    const byteEdits = written.map((edit, at) => ({
      begin: mark + offsets[2 * at],
      end: mark + offsets[2 * at + 1],
      bytes: encode(edit.text),
    }));
    const bytes = splice(file.bytes, byteEdits);
    // Half of a surrogate pair is U+FFFD in any encoding.
    const wanted = applyEdits(text, written).replace(/\p{Cs}/gu, '\ufffd');
    if (decodeAs(bytes.subarray(mark), encoding) === wanted)
      return { bytes, edits: byteEdits, referenceCount: lacking.size };
  }
  throw new Error(`The text could not be written in ${encoding}.`);
}
