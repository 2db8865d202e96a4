import { KNOWN_NAMES, knownNameId } from '../dialects/names.ts';
import { asciiLower, matchesAt } from '../text/chars.ts';

const SLOTS = 2048;

/** Folds one more character into a name's hash, in either ASCII case alike. */
export function hashName(hash: number, code: number): number {
  return (hash * 31 + (code | 0x20)) & 0xffffff;
}

/** Open addressing over the known names. A slot holds a name's id plus one. */
const KNOWN_SLOTS = ((): Uint8Array => {
  const slots = new Uint8Array(SLOTS);
  KNOWN_NAMES.forEach((name, id) => {
    let slot = [...name].reduce((hash, character) => hashName(hash, character.charCodeAt(0)), 0) % SLOTS;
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
    for (let slot = hash % SLOTS; KNOWN_SLOTS[slot] !== 0; slot = (slot + 1) % SLOTS) {
      const id = KNOWN_SLOTS[slot] - 1;
      const name = KNOWN_NAMES[id];
      if (name.length === end - begin && matchesAt(text, name, begin)) return id;
    }
    return this.idOf(asciiLower(text.slice(begin, end)));
  }

  idOf(name: string): number {
    let id = this.otherIds.get(name) ?? knownNameId(name);
    if (id < 0) {
      id = this.names.push(name) - 1;
      this.otherIds.set(name, id);
    }
    return id;
  }
}
