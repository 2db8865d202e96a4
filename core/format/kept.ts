import type { Parsed } from '../scan/parsed.ts';
import { NONE } from '../scan/tables.ts';
import { findUntaggedScripts, isTemplateOfOtherText } from '../scan/template/other-text.ts';
import { findPrintedTags } from '../scan/template/printed-tags.ts';
import { LINE_OF_MARKUP, makesString, readsWhiteSpace } from '../templates/conventions.ts';
import type { Range } from '../text/range.ts';
import { searchBetween } from '../text/search.ts';

/** The stretches whose white space means something to a template's engine, or to an XML parser. In order of begin. */
export function keptByEngine(parsed: Parsed): Range[] {
  const {
    text,
    tables: { template },
    grammar: { language },
  } = parsed;
  if (!template) return [];
  if (language!.markdownSign?.test(text) || isTemplateOfOtherText(parsed)) return [{ begin: 0, end: text.length }];
  const kept: Range[] = [
    ...template.verbatim,
    ...findUntaggedScripts(text, template, findPrintedTags(text, template, language)),
    ...template.branches.filter((branch) => makesString(text, branch) || readsWhiteSpace(text, branch)),
  ];
  let lineEnd = NONE;
  for (const { end } of template.codes) {
    if (!text.endsWith(LINE_OF_MARKUP, end) || end <= lineEnd) continue;
    lineEnd = searchBetween(text, /[\r\n]/, end, text.length);
    kept.push({ begin: end, end: lineEnd });
  }
  // Nothing may be written before an XML declaration.
  const declaration = text.search(/<\?xml\s/);
  if (declaration > 0 && !text.slice(0, declaration).includes('</')) kept.push({ begin: 0, end: declaration });
  return kept.sort((a, b) => a.begin - b.begin);
}
