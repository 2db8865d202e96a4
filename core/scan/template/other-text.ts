import { hasTrait, Trait } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import type { Parsed } from '../parsed.ts';
import { TagFlag, type TagTables } from '../tables.ts';

/** A template engine writes any kind of text. Without a single element, this is a mail's plain part or a settings file. */
export function isTemplateOfOtherText({ grammar: { language }, tables: { tags, names } }: Parsed<TagTables>): boolean {
  if (!language?.writesMarkup || language.isXml) return false;
  for (let row = 0; row < tags.count; row++) {
    if (tags.flags[row] & TagFlag.Server) continue;
    const name = tags.name[row];
    if (!(tags.flags[row] & TagFlag.Normal) || hasTrait(HTML5, name, Trait.Html) || /^\w+[-:]\w/.test(names[name]))
      return false;
  }
  return true;
}
