import { asciiLower } from '../text/chars.ts';
import type { ParseText } from '../text/parse-text.ts';
import { tagType, type TagMatch, type TagType } from './tag-types.ts';

export interface TagTypeDefinition {
  readonly id: string;
  /** Starts with `<`, and matches in any case. */
  readonly opener: string;
  /** The tag ends at the first closer after the opener. Give this or `match`. */
  readonly closer?: string;
  /** Called where the opener matches, with the position of its `<`. Returns `null` if this is no tag after all. */
  readonly match?: (text: ParseText, pos: number) => TagMatch | null;
  readonly isServerTag?: boolean;
  readonly hasAttributes?: boolean;
  /** Whether a name must follow the opener, as `list` does in `<#list>`. */
  readonly nameFollows?: boolean;
  /** The delimiters of the tag that ends an element of this type. Its type gets the id `/` + `id`. */
  readonly endTag?: { readonly opener: string; readonly closer: string };
}

function checkOpener(id: string, opener: unknown): string {
  if (typeof opener !== 'string' || opener.length < 2 || !opener.startsWith('<')) {
    throw new TypeError(`The opener of tag type "${id}" must be "<" and at least one more character.`);
  }
  return asciiLower(opener);
}

/** Makes a tag type for the `tagTypes` option. Nothing is registered globally. */
export function defineTagType(definition: TagTypeDefinition): TagType {
  const { id, closer = '', match = null, endTag } = definition;
  const { isServerTag = false, hasAttributes = false, nameFollows = false } = definition;
  if (typeof id !== 'string' || id === '') throw new TypeError('A tag type needs an id.');
  if (closer === '' && !match) throw new TypeError(`Tag type "${id}" needs a closer or a match function.`);
  if (endTag && !endTag.closer) throw new TypeError(`The end tag of tag type "${id}" needs a closer.`);
  const endTagType = endTag
    ? tagType(`/${id}`, checkOpener(`/${id}`, endTag.opener), endTag.closer, { isServerTag, nameFollows })
    : null;
  return tagType(id, checkOpener(id, definition.opener), closer, {
    isEndTag: false,
    isServerTag,
    hasAttributes,
    nameFollows,
    endTagType,
    match,
  });
}
