import { escapeValue } from '../text/escape.ts';
import type { Attribute } from './attribute.ts';
import type { StartTag, Tag } from './tag.ts';

function tidyAttribute(attribute: Attribute, holdsServerTag: boolean): string {
  // A server tag's text is code, which escaping would change.
  if (holdsServerTag) return attribute.toString();
  return `${attribute.key}="${escapeValue(attribute.value ?? attribute.key)}"`;
}

export function tidyStartTag(tag: StartTag, selfClosing: boolean): string {
  const serverTags: Tag[] = tag.getAllTags().filter((inner) => inner.type.isServerTag);
  const parts = [`<${tag.name}`];
  let next = 0;
  let pos = tag.begin;
  const copyServerTagsBefore = (limit: number): void => {
    for (; next < serverTags.length && serverTags[next].begin < limit; next++) {
      if (serverTags[next].begin < pos) continue;
      parts.push(serverTags[next].toString());
      pos = serverTags[next].end;
    }
  };
  for (const attribute of tag.attributes!) {
    copyServerTagsBefore(attribute.begin);
    parts.push(tidyAttribute(attribute, next < serverTags.length && serverTags[next].begin < attribute.end));
    pos = attribute.end;
  }
  copyServerTagsBefore(tag.end);
  return parts.join(' ') + (selfClosing ? ' />' : '>');
}
