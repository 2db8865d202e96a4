import { FORM_HELPER } from '../../templates/conventions.ts';
import { literalRemover, stringsIn } from '../../templates/host-syntax.ts';
import type { Language } from '../../templates/language.ts';
import { asciiLower } from '../../text/chars.ts';
import { addTo } from '../../text/groups.ts';
import type { Range } from '../../text/range.ts';
import type { Template } from './template.ts';

const TAG = /<(\\?\/)?([a-z][a-z\d-]*)(?![\w:.-])/gi;

/** A tag in a string of the code, from a well-known helper, or in a branch that could not be read. */
export interface PrintedTag extends Range {
  readonly isEnd: boolean;
}

/** By name, in order: the printed tags that have no partner in their own string. */
export function findPrintedTags(
  written: string,
  template: Template | undefined,
  language: Language | null,
): Map<string, PrintedTag[]> {
  const printed = new Map<string, PrintedTag[]>();
  if (!template || !language?.writesMarkup) return printed;
  const strings: Range[] = [...template.unread];
  const helpers: PrintedTag[] = [];
  const withoutLiterals = literalRemover(language.syntax, true);
  for (const { kind, begin, end } of template.codes) {
    const code = written.slice(begin, end);
    if (kind === 'comment') continue;
    for (const { 0: call, 1: opener, index } of code.search(FORM_HELPER) < 0
      ? []
      : withoutLiterals(code).matchAll(FORM_HELPER))
      helpers.push({ begin: begin + index, end: begin + index + call.length, isEnd: !opener });
    if (!code.includes('<', 1)) continue;
    for (const { 0: literal, index } of stringsIn(code, language.syntax))
      strings.push({ begin: begin + index, end: begin + index + literal.length });
  }
  for (const { begin, end } of strings.sort((a, b) => a.begin - b.begin)) {
    for (const { 0: tag, 1: slash, 2: name, index } of written.slice(begin, end).matchAll(TAG)) {
      const last = printed.get(asciiLower(name))?.at(-1);
      if (slash && last && !last.isEnd && last.begin >= begin) printed.get(asciiLower(name))!.pop();
      else
        addTo(printed, asciiLower(name), {
          begin: begin + index,
          end: begin + index + tag.length,
          isEnd: Boolean(slash),
        });
    }
  }
  if (helpers.length > 0)
    printed.set(
      'form',
      [...(printed.get('form') ?? []), ...helpers].sort((a, b) => a.begin - b.begin),
    );
  return printed;
}
