import type { Grammar } from '../../dialects/grammar.ts';
import { namePrefix, StartTagType, Syntax, type TagType } from '../../dialects/tag-types.ts';
import { asciiLower, lowerCode, matchesAt } from '../../text/chars.ts';
import { TableWriter } from '../table-writer.ts';
import { NONE, TagFlag, type TagTables } from '../tables.ts';
import { codeFrom, type Code, type Template } from './template.ts';

const TYPES = {
  output: StartTagType.TEMPLATE_OUTPUT,
  statement: StartTagType.TEMPLATE_STATEMENT,
  comment: StartTagType.TEMPLATE_COMMENT,
};

/** The tables of the masked text, with a server tag for each piece of code. */
export function addServerTags(text: string, grammar: Grammar, markup: TableWriter, template: Template): TagTables {
  const out = new TableWriter(text.length, markup.nameTable);
  const { tags, attributes } = markup;
  const { codes } = template;
  let next = 0;
  let occupiedTo = 0;

  function addCodeBefore(limit: number): void {
    for (; next < codes.length && codes[next].begin < limit; next++) {
      const code = codes[next];
      const asked = askedType(text, grammar, code);
      const name = asked ? namePrefix(asked) : nameOf(text, code);
      const flags = TagFlag.Server | (code.begin < occupiedTo ? TagFlag.Nested : 0);
      out.addTag(
        code.begin,
        code.end,
        out.nameTable.idOf(name),
        grammar.types.indexOf(asked ?? TYPES[code.kind]),
        flags,
      );
    }
  }

  for (let row = 0, inTag = 0; row < tags.count; row++) {
    addCodeBefore(tags.begin[row]);
    for (let at = tags.firstAttribute[row]; at < tags.firstAttribute[row + 1]; at++) {
      let begin = attributes.begin[at];
      while (inTag < codes.length && codes[inTag].end <= begin) inTag++;
      // Code among the attributes is no attribute itself.
      const code = inTag < codes.length && codes[inTag].begin <= begin ? codes[inTag] : null;
      if (code && attributes.valueBegin[at] === NONE && attributes.nameEnd[at] <= code.end) continue;
      begin = code?.begin ?? begin;
      const last = attributes.quote[at] === 0 ? codeFrom(template, attributes.valueEnd[at] - 1) : undefined;
      const valueEnd = last && last.begin < attributes.valueEnd[at] ? last.end : attributes.valueEnd[at];
      out.addAttribute(begin, attributes.nameEnd[at], attributes.valueBegin[at], valueEnd, attributes.quote[at]);
    }
    out.addTag(tags.begin[row], tags.end[row], tags.name[row], tags.type[row], tags.flags[row]);
    occupiedTo = Math.max(occupiedTo, tags.end[row]);
  }
  addCodeBefore(text.length);
  return { names: out.names, tags: out.tags, attributes: out.attributes, faults: markup.faults, template };
}

/** A program that turned on the type for `<?php` or `<%` still finds its tags by that type. */
function askedType(text: string, { candidates }: Grammar, { begin, end }: Code): TagType | undefined {
  return candidates[lowerCode(text.charCodeAt(begin + 1))]?.find(
    ({ isServerTag, syntax, endTagType, match, opener, closer }) =>
      isServerTag &&
      syntax === Syntax.Delimited &&
      !endTagType &&
      !match &&
      matchesAt(text, opener, begin) &&
      text.endsWith(closer, end),
  );
}

/** Code is named by its opener, as other server tags are. */
function nameOf(text: string, { begin, end }: Code): string {
  return asciiLower(/^<?(\/?[#@?]?[\w:.-]+|\{[{%#!*]?|.?)/s.exec(text.slice(begin, Math.min(end, begin + 64)))![1]);
}
