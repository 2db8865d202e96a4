import type { TagType } from '../dialects/tag-types.ts';
import { decodedValue, attributeValue, type Parsed } from '../scan/parsed.ts';
import { findAttribute } from '../scan/lookup.ts';
import { NONE, TagFlag, type TagTables } from '../scan/tables.ts';
import { asciiLower, isName } from '../text/chars.ts';

/**
 * The ways to ask for start tags and elements:
 * - nothing, for all;
 * - a name, or a prefix that ends with a colon, such as `o:`;
 * - a tag type;
 * - an attribute and a pattern that its value must contain, or `null` for any value or none;
 * - an attribute and its value, compared case-sensitively unless the third argument is false.
 */
export type StartTagSearch =
  | [nameOrType?: string | TagType | null]
  | [attribute: string, pattern: RegExp | null]
  | [attribute: string, value: string, caseSensitive?: boolean];

/** A search, as a test on a row of the tag table. */
export interface Query {
  /** Whether it asks for every tag, or every start tag. */
  readonly isUnfiltered?: boolean;
  /** What every match begins with, in lower case. A parse on demand reads no tag that begins otherwise. */
  readonly opener?: string;
  /** Whether text that begins with the opener is an unregistered tag where it is no other. */
  readonly findsUnregistered?: boolean;
  test(parsed: Parsed<TagTables>, row: number): boolean;
}

const isStart = ({ tables }: Parsed<TagTables>, row: number): boolean => !(tables.tags.flags[row] & TagFlag.EndTag);

export function tagQuery(type?: TagType | string | null): Query {
  if (type === undefined || type === null) return { isUnfiltered: true, test: () => true };
  return {
    opener: typeof type === 'string' ? undefined : type.opener,
    test({ grammar, tables }, row) {
      const actual = grammar.types[tables.tags.type[row]];
      return actual === type || actual.id === type;
    },
  };
}

function nameQuery(name: string, isEndTag: boolean): Query {
  const key = asciiLower(name);
  const isPrefix = key.endsWith(':');
  const isNormal = isName(key);
  return {
    opener: (isEndTag ? '</' : '<') + key,
    findsUnregistered: !isNormal && key !== '',
    test(parsed, row) {
      const { tags, names } = parsed.tables;
      const actual = names[tags.name[row]];
      const wanted = key !== name && parsed.grammar.language?.ownTags?.test(name) ? name : key;
      if (actual !== wanted && !(isPrefix && actual.startsWith(wanted))) return false;
      return isStart(parsed, row) !== isEndTag && (!isNormal || (tags.flags[row] & TagFlag.Normal) !== 0);
    },
  };
}

function sideQuery(nameOrType: string | TagType | null | undefined, isEndTag: boolean): Query {
  if (typeof nameOrType === 'string') return nameQuery(nameOrType, isEndTag);
  const query = tagQuery(nameOrType);
  return { ...query, test: (parsed, row) => isStart(parsed, row) !== isEndTag && query.test(parsed, row) };
}

export function endTagQuery(nameOrType?: string | TagType | null): Query {
  return sideQuery(nameOrType, true);
}

export function startTagQuery([first, value, caseSensitive = true]: StartTagSearch): Query {
  if (value === undefined) return sideQuery(first, false);
  if (typeof first !== 'string') throw new TypeError('A search by attribute needs the name of the attribute first.');
  const key = asciiLower(first);
  return {
    test(parsed, row) {
      const attribute = findAttribute(parsed.text, parsed.tables, row, key);
      if (attribute === NONE || value === null) return attribute !== NONE;
      const actual = decodedValue(parsed, attribute);
      if (actual === null) return false;
      // search() rather than test(), which keeps state in a global pattern.
      if (typeof value !== 'string') return actual.search(value) >= 0;
      return caseSensitive ? actual === value : actual.toLowerCase() === value.toLowerCase();
    },
  };
}

export function classQuery(className: string): Query {
  return {
    test: (parsed, row) =>
      className !== '' &&
      (attributeValue(parsed, row, 'class')
        ?.split(/[ \t\n\r\f]+/)
        .includes(className) ??
        false),
  };
}
