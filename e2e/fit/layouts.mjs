// The pages that slips are seeded in: real ones, freed of their own slips, in the layouts that people have.
import { Source } from '../../dist/core/index.js';
import { placesIn } from './search.mjs';

const MAX_LENGTH = 250_000;
const read = (text) => new Source(text, { dialect: 'html5' });

/** Takes out the tags that are left over until none is. That needs no weights, so a fit does not feed on the last. */
export function cleaned(text) {
  for (let round = 0; round < 12 && text.length <= MAX_LENGTH; round++) {
    const { structure, places } = placesIn(text);
    if (places.length === 0) return text;
    const ranges = places.map((place) => structure.rangeOf(place)).sort((a, b) => b.begin - a.begin);
    for (const { begin, end } of ranges) text = text.slice(0, begin) + text.slice(end);
  }
  return null;
}

export const onOneLine = (text) => text.replace(/\s*\n\s*/g, '');

export const withoutAttributes = (text) => text.replace(/(<[a-z][\w-]*)\s(?:[^<>"]|"[^"]*")*>/gi, '$1>');

/** As people write: an element with blocks or much else in it has its tags on lines of their own. */
export function indented(text, step) {
  const lines = [];
  const work = [{ segment: read(text), depth: -1 }];
  const add = (depth, line) => line.trim() && lines.push(step.repeat(depth) + line.trim().replace(/\s+/g, ' '));
  while (work.length > 0) {
    const { segment, depth, line } = work.pop();
    if (line !== undefined) {
      add(depth, line);
      continue;
    }
    const children = segment.getChildElements();
    const holdsBlocks = children.some((child) => !child.isInline && child.name !== '!--');
    if (depth >= 0 && !holdsBlocks && (children.length === 0 || segment.content.length < 120)) {
      add(
        depth,
        /^(?:script|style)$/.test(segment.name) ? `${segment.startTag}${segment.endTag ?? ''}` : String(segment),
      );
      continue;
    }
    const content = depth < 0 ? segment : segment.content;
    const parts = [];
    let pos = content.begin;
    const isProse =
      !holdsBlocks && children.some((child, at) => /\w/.test(text.slice(children[at - 1]?.end ?? pos, child.begin)));
    for (const child of isProse ? [] : children) {
      parts.push({ line: text.slice(pos, child.begin), depth: depth + 1 }, { segment: child, depth: depth + 1 });
      pos = child.end;
    }
    parts.push({ line: text.slice(pos, content.end), depth: depth + 1 }, { line: String(segment.endTag ?? ''), depth });
    if (depth >= 0) add(depth, String(segment.startTag));
    work.push(...parts.reverse());
  }
  return `${lines.join('\n')}\n`;
}

/** Elements of a size that a partial template has. */
export function partialsOf(text) {
  const isPartial = ({ length, isBlock, endTag }) => isBlock && endTag && length > 300 && length < 12_000;
  const indentOf = ({ begin }) => /[ \t]*$/.exec(text.slice(Math.max(0, begin - 200), begin))[0];
  return read(text)
    .getAllElements()
    .filter(isPartial)
    .map((element) => `${indentOf(element)}${element}\n`);
}
