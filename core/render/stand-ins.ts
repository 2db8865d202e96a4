import { knownNameId } from '../dialects/names.ts';
import { firstTagFrom, isNormalStartTag } from '../scan/lookup.ts';
import { attributeValue, hasAttribute, type Parsed } from '../scan/parsed.ts';
import { asciiLower } from '../text/chars.ts';
import { textBetween } from './links.ts';

/* Words and marks for what a reader sees as a picture. */

const [INPUT, TITLE, SVG] = ['input', 'title', 'svg'].map(knownNameId);
/** An icon is small, so only so many of a link's tags are looked at. */
const MAX_ICON_TAGS = 12;

/** `[x]` or `[ ]` for a checkbox, `(x)` or `( )` for a radio button, and `null` for anything else. */
export function toggleMarkOf(parsed: Parsed, row: number): string | null {
  const type = parsed.tables.tags.name[row] === INPUT ? asciiLower(attributeValue(parsed, row, 'type') ?? '') : '';
  const state = hasAttribute(parsed, row, 'checked') ? 'x' : ' ';
  return type === 'checkbox' ? `[${state}]` : type === 'radio' ? `(${state})` : null;
}

/**
 * For a link without words: what it or its icon is called. That is empty for a drawn icon without a name, and `null` if
 * nothing tells that there is an icon.
 */
export function iconLabelOf(parsed: Parsed, link: number, end: number): string | null {
  const { tags, elements } = parsed.tables;
  let isDrawn = false;
  for (let row = link; row < Math.min(firstTagFrom(tags, end), link + MAX_ICON_TAGS); row++) {
    if (!isNormalStartTag(tags, row)) continue;
    const label =
      tags.name[row] === TITLE
        ? textBetween(parsed, tags.end[row], Math.min(elements.end[row], tags.end[row] + 200))
        : attributeValue(parsed, row, 'aria-label')?.trim() || attributeValue(parsed, row, 'title')?.trim();
    if (label) return label.replace(/\s+/g, ' ');
    isDrawn ||= tags.name[row] === SVG;
  }
  return isDrawn ? '' : null;
}
