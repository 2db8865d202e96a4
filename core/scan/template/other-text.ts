import { hasTrait, Trait } from '../../dialects/dialect.ts';
import { SCRIPTS, SVG_ONLY } from '../../dialects/elements.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { namesScript } from '../../templates/conventions.ts';
import { isAsciiSpace, skipWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { searchBetween } from '../../text/search.ts';
import type { Parsed } from '../parsed.ts';
import { TagFlag, type TagTables } from '../tables.ts';
import type { PrintedTag } from './printed-tags.ts';
import type { Template } from './template.ts';

/** A template engine writes any kind of text. Without a single element, this is a mail's plain part or a settings file. */
export function isTemplateOfOtherText({ grammar: { language }, tables: { tags, names } }: Parsed<TagTables>): boolean {
  if (!language?.writesMarkup || language.isXml) return false;
  for (let row = 0; row < tags.count; row++) {
    if (tags.flags[row] & TagFlag.Server) continue;
    const name = tags.name[row];
    const isElement = hasTrait(HTML5, name, Trait.Html) || SVG_ONLY.test(names[name]) || /^\w+[-:]\w/.test(names[name]);
    if (!(tags.flags[row] & TagFlag.Normal) || isElement || language.ownTags?.test(names[name])) return false;
  }
  return true;
}

/**
 * The stretches that are the text of a script or a style sheet whose start tag is not in the markup: code prints it, or
 * they fill a block that is named for one, and start with neither a tag nor code.
 */
export function findUntaggedScripts(
  text: string,
  template: Template,
  printed: ReadonlyMap<string, readonly PrintedTag[]>,
): Range[] {
  const scripts: Range[] = template.branches.filter((branch) => {
    const first = skipWhile(text, branch.begin, isAsciiSpace, branch.end);
    return namesScript(text, branch) && text[first] !== '<' && template.masked[first] === text[first];
  });
  for (const name of SCRIPTS.names) {
    const tags = printed.get(name) ?? [];
    tags.forEach(({ isEnd, end: begin }, at) => {
      const limit = tags[at + 1]?.begin ?? text.length;
      const end = isEnd ? begin : searchBetween(template.masked, new RegExp(`</?${name}\\b`, 'i'), begin, limit);
      // Without an end tag of either kind, the string is most likely no markup.
      if (!isEnd && (end < limit ? template.masked[end + 1] === '/' : tags[at + 1]?.isEnd))
        scripts.push({ begin, end });
    });
  }
  return scripts;
}
