import { URI_ATTRIBUTES_BY_ELEMENT } from '../dialects/elements.ts';
import { isAsciiSpace, isQuote, skipBackWhile, skipWhile } from '../text/chars.ts';
import type { Range } from '../text/range.ts';
import type { Attribute } from './attribute.ts';
import type { Segment } from './segment.ts';

const ON_ANY_ELEMENT = ['action', 'archive', 'background', 'cite', 'href', 'longdesc', 'src', 'usemap'];

export function uriAttributesOf(segment: Segment): Attribute[] {
  const found: Attribute[] = [];
  for (const { name, attributes } of segment.getAllStartTags()) {
    for (const attribute of attributes ?? []) {
      const { key } = attribute;
      const isUri = ON_ANY_ELEMENT.includes(key) || URI_ATTRIBUTES_BY_ELEMENT.get(name)?.includes(key);
      if (isUri && attributes!.get(key) === attribute) found.push(attribute);
    }
  }
  return found;
}

function addUrls(css: Segment, found: Range[]): void {
  const text = css.toString();
  const opener = /url\(/gi;
  while (opener.test(text)) {
    let begin = skipWhile(text, opener.lastIndex, isAsciiSpace);
    const isQuoted = isQuote(text.charCodeAt(begin));
    const close = isQuoted ? text.indexOf(text[begin], ++begin) : text.indexOf(')', begin);
    if (close < 0) return;
    const end = isQuoted ? close : skipBackWhile(text, close, (code) => isAsciiSpace(code) || isQuote(code), begin);
    if (begin < end) found.push({ begin: css.begin + begin, end: css.begin + end });
    opener.lastIndex = close;
  }
}

export function styleUriRanges(segment: Segment): Range[] {
  const found: Range[] = [];
  const startTags = segment.getAllStartTags();
  if (startTags.length === 0) addUrls(segment, found);
  for (const tag of startTags) {
    const value = tag.attributes?.get('style')?.valueSegment;
    if (value) addUrls(value, found);
    if (tag.name === 'style' && segment.encloses(tag.element)) addUrls(tag.element.content, found);
  }
  return found.sort((a, b) => a.begin - b.begin);
}
