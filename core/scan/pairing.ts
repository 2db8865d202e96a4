import { Trait } from '../dialects/dialect.ts';
import type { Grammar } from '../dialects/grammar.ts';
import { bitsOf, knownNameId } from '../dialects/names.ts';
import { namePrefix } from '../dialects/tag-types.ts';
import { endOptionalElements } from './optional-ends.ts';
import { Ending, NONE, OUTSIDE, TagFlag, type ElementTable, type Tables, type TagTables } from './tables.ts';

const HTML = knownNameId('html');

/** Decides where each element ends and what its parent is, in three forward passes. */
export function pairElements(scanned: TagTables, grammar: Grammar, textLength: number): Tables {
  const { names, tags, attributes, faults, template } = scanned;
  const elements: ElementTable = {
    end: new Int32Array(tags.count),
    ending: new Uint8Array(tags.count),
    partner: new Int32Array(tags.count).fill(NONE),
    parent: new Int32Array(tags.count),
  };
  elements.end.set(tags.end.subarray(0, tags.count));
  const tables = { names, tags, attributes, faults, template, elements };
  pairByName(tables, grammar, textLength);
  endOptionalElements(tables, grammar.dialect);
  findParents(tables);
  return tables;
}

/** Pairs the tags of each name like brackets, whatever other names lie between. */
function pairByName({ names, tags, elements }: Tables, grammar: Grammar, textLength: number): void {
  const { traits, optionalEnds } = grammar.dialect;
  const { end, ending, partner } = elements;
  // One stack for each name, linked through the parent column, which is not in use yet.
  const below = elements.parent;
  const top = new Int32Array(names.length + grammar.types.length).fill(NONE);

  for (let row = 0; row < tags.count; row++) {
    const flags = tags.flags[row];
    let key = tags.name[row];
    if (!(flags & TagFlag.Normal)) {
      const type = grammar.types[tags.type[row]];
      const endType = type.isEndTag ? type : type.endTagType;
      if (!endType) continue;
      // Where no name follows the opener, start and end tag may be named differently, so they pair by type.
      if (!endType.nameFollows && namePrefix(endType) !== '') key = names.length + grammar.types.indexOf(endType);
    }
    let trait = bitsOf(traits, key);
    if (flags & TagFlag.Foreign) trait &= Trait.NoNesting;

    if (!(flags & TagFlag.EndTag)) {
      if (flags & TagFlag.EmptyElement) ending[row] = Ending.EmptyElementTag;
      else if (trait & Trait.Void) ending[row] = Ending.NoEndTag;
      else {
        ending[row] = trait & Trait.OptionalEnd ? Ending.EndOfText : Ending.Missing;
        if (trait & Trait.OptionalEnd) end[row] = textLength;
        // No other tag ends an html element, so it pairs like brackets although its end tag is optional.
        if (trait & Trait.OptionalEnd && key !== HTML && bitsOf(optionalEnds.bit, key)) continue;
        below[row] = top[key];
        top[key] = row;
      }
    } else if (top[key] !== NONE) {
      let start = top[key];
      end[start] = tags.end[row];
      ending[start] = Ending.EndTag;
      partner[start] = row;
      partner[row] = start;
      for (; trait & Trait.NoNesting && below[start] !== NONE; start = below[start]) {
        end[below[start]] = tags.begin[start];
        ending[below[start]] = Ending.Interrupted;
        partner[below[start]] = start;
      }
      top[key] = below[start];
    }
  }
}

/** An element's parent is the latest-starting element whose content holds its first character. */
function findParents({ tags, elements }: Tables): void {
  const { end, ending, partner, parent } = elements;
  let open = NONE;
  for (let row = 0; row < tags.count; row++) {
    if (tags.flags[row] & (TagFlag.EndTag | TagFlag.Server | TagFlag.Nested)) {
      parent[row] = OUTSIDE;
      continue;
    }
    const begin = tags.begin[row];
    while (open !== NONE && (ending[open] === Ending.EndTag ? partner[open] < row : end[open] <= begin)) {
      open = parent[open];
    }
    parent[row] = open;
    if (end[row] > tags.end[row]) open = row;
  }
}
