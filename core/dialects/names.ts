export const words = (list: string): string[] => list.trim().split(/\s+/);

/**
 * Every name that a dialect's tables mention. A name's place in this list is its id in every document,
 * so what a name means is an array look-up; a document's other names get the ids that follow.
 */
export const KNOWN_NAMES: readonly string[] = words(`
  a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big blink blockquote body br
  button canvas caption center cite code col colgroup command data datalist dd del details dfn dialog dir div dl dt em
  embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i
  iframe img input ins isindex kbd keygen label legend li link listing main map mark marquee math menu meta meter nav
  nobr noembed noframes noscript object ol optgroup option output p param picture plaintext pre progress q rb rp rt
  rtc ruby s samp script search section select selectedcontent slot small source span strike strong style sub summary
  sup svg table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr xmp
  annotation-xml desc foreignobject mi mn mo ms mtext
`);

const IDS: ReadonlyMap<string, number> = new Map(KNOWN_NAMES.map((name, id) => [name, id]));

/** The id of a known name, or -1. */
export function knownNameId(name: string): number {
  return IDS.get(name) ?? -1;
}

/** Builds a table, indexed by name id, in which each listed name has its list's bits set. */
export function bitsByName(lists: readonly (readonly [bits: number, names: string | NameSet])[]): Int32Array {
  const table = new Int32Array(KNOWN_NAMES.length);
  for (const [bits, names] of lists) {
    for (const name of names === '' ? [] : words(String(names))) {
      if (!IDS.has(name)) throw new Error(`Add "${name}" to KNOWN_NAMES.`);
      table[knownNameId(name)] |= bits;
    }
  }
  return table;
}

/** Reads such a table for any name id, known or not. */
export function bitsOf(table: Int32Array, nameId: number): number {
  return nameId >= 0 && nameId < table.length ? table[nameId] : 0;
}

/** Some known names. In a template string it stands for its names, so sets are built from sets. */
export class NameSet {
  readonly ids: readonly number[];
  private readonly members: Int32Array;

  constructor(private readonly list: string) {
    this.members = bitsByName([[1, list]]);
    this.ids = words(list).map(knownNameId);
  }

  has(name: string): boolean {
    return this.hasId(knownNameId(name));
  }

  hasId(nameId: number): boolean {
    return bitsOf(this.members, nameId) !== 0;
  }

  get names(): string[] {
    return words(this.list);
  }

  toString(): string {
    return this.list;
  }
}
