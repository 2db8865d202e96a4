import { KNOWN_NAMES, knownNameId } from '../dialects/names.ts';
import { asciiLower, matchesAt } from '../text/chars.ts';

const SLOT_BITS = 11;
const SLOTS = 1 << SLOT_BITS;

/** A hash holds the last five characters, at six bits each. So it tells known names of that length apart exactly. */
const EXACT_LENGTH = 5;
const OTHER_CHARACTER = 63;
const CHARACTER_BITS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const digit = parseInt(String.fromCharCode(code), 36);
  return Number.isNaN(digit) ? OTHER_CHARACTER : digit + 1;
});

/** Folds one more character into a name's hash, in either ASCII case alike. */
export function hashName(hash: number, code: number): number {
  return ((hash << 6) | (code < 0x80 ? CHARACTER_BITS[code] : OTHER_CHARACTER)) & 0x3fffffff;
}

const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);

const KNOWN_HASHES = Int32Array.from(KNOWN_NAMES, (name) =>
  [...name].reduce((hash, character) => hashName(hash, character.charCodeAt(0)), 0),
);
const KNOWN_LENGTHS = Uint8Array.from(KNOWN_NAMES, (name) => name.length);

/** Open addressing over the known names. A slot holds a name's id plus one. */
const KNOWN_SLOTS = ((): Uint8Array => {
  const slots = new Uint8Array(SLOTS);
  KNOWN_HASHES.forEach((hash, id) => {
    let slot = slotOf(hash);
    while (slots[slot] !== 0) slot = (slot + 1) % SLOTS;
    slots[slot] = id + 1;
  });
  return slots;
})();

/** Gives each of a document's tag names an id. */
export class NameTable {
  readonly names: string[] = KNOWN_NAMES.slice();
  private readonly otherIds = new Map<string, number>();

  /** The id of the name in this stretch of text. A known name is found without making a string. */
  idAt(text: string, begin: number, end: number, hash: number): number {
    const length = end - begin;
    for (let slot = slotOf(hash); KNOWN_SLOTS[slot] !== 0; slot = (slot + 1) % SLOTS) {
      const id = KNOWN_SLOTS[slot] - 1;
      if (KNOWN_HASHES[id] !== hash || KNOWN_LENGTHS[id] !== length) continue;
      if (length <= EXACT_LENGTH || matchesAt(text, KNOWN_NAMES[id], begin)) return id;
    }
    return this.idOf(asciiLower(text.slice(begin, end)));
  }

  /** Whether `/>` closes the start tag in this range where the dialect would leave it open. In plain HTML it never does. */
  slashCloses(_nameId: number, _begin: number, _end: number): boolean {
    return false;
  }

  idOf(name: string): number {
    const id = knownNameId(name);
    return id < 0 ? this.otherIdOf(name) : id;
  }

  protected otherIdOf(name: string): number {
    let id = this.otherIds.get(name);
    if (id === undefined) this.otherIds.set(name, (id = this.names.push(name) - 1));
    return id;
  }
}
