import { Trait } from '../../dialects/dialect.ts';
import { bitsOf } from '../../dialects/names.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { htmlTraits, type Page } from '../page.ts';

/** What a tag does to the nesting. */
export const enum Role {
  None,
  Start,
  End,
  /** `<div/>`: meant as a whole element, unless an end tag is there for it. */
  Slashed,
  VoidEnd,
}

export function findRoles({ tags, grammar }: Page, isAlternative: Uint8Array): Uint8Array {
  const roles = new Uint8Array(tags.count);
  for (let row = 0; row < tags.count; row++) {
    const flags = tags.flags[row];
    if (flags & (TagFlag.Nested | TagFlag.EmptyElement) || isAlternative[row]) continue;
    // Of the tags that are not normal, a PHP script alone has a normal end tag.
    if (!(flags & (TagFlag.Normal | TagFlag.TextOnly))) continue;
    const name = tags.name[row];
    const traits = htmlTraits(name) | bitsOf(grammar.dialect.traits, name);
    const isVoid = traits & Trait.Void && !(flags & TagFlag.Foreign);
    if (flags & TagFlag.EndTag) roles[row] = isVoid ? Role.VoidEnd : Role.End;
    else if (!isVoid) roles[row] = flags & TagFlag.Slash ? Role.Slashed : Role.Start;
  }
  return roles;
}

/** Looks ahead: how many end tags of a name are still to come that no later start tag needs. */
export class EndTagSupply {
  /** By name, for the place that the walk has reached. */
  readonly left: Int32Array;
  /** The first later end tag of a tag's name that no later start tag needs, or `NONE`. */
  readonly bracket: Int32Array;
  private readonly leftAfter: Int32Array;

  constructor(
    private readonly page: Page,
    roles: Uint8Array,
  ) {
    const { count, name } = page.tags;
    const left = (this.left = new Int32Array(page.tables.names.length));
    this.leftAfter = new Int32Array(count);
    // The end tags that wait form one linked list for each name, kept in the same column.
    const bracket = (this.bracket = new Int32Array(count).fill(NONE));
    const waiting = new Int32Array(left.length).fill(NONE);
    for (let row = count - 1; row >= 0; row--) {
      const id = name[row];
      this.leftAfter[row] = left[id];
      if (roles[row] === Role.End) {
        bracket[row] = waiting[id];
        waiting[id] = row;
        left[id]++;
      } else if (roles[row] === Role.Start && left[id] > 0) {
        bracket[row] = waiting[id];
        waiting[id] = bracket[waiting[id]];
        left[id]--;
      }
    }
  }

  pass(row: number): void {
    this.left[this.page.tags.name[row]] = this.leftAfter[row];
  }
}
