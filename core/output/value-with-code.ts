import type { Attribute } from '../model/attribute.ts';
import { Source } from '../model/source.ts';
import { escapeValue, type QuoteChar } from '../text/escape.ts';
import type { Range } from '../text/range.ts';

const TAG_START = '<a a=';

/** Where the code is in a value that is written with these quotes, or `null` if it would not be read as one value. */
function codeIn({ options, language }: Source, value: string, quote: string): Range[] | null {
  // The first code that a document gets decides its language, if that is to be detected.
  const reading = language === 'html' ? options : { ...options, language };
  const probe = new Source(`${TAG_START}${quote}${value}${quote}>`, reading);
  const offset = TAG_START.length + quote.length;
  const [tag, ...inner] = probe.fullSequentialParse();
  const code = inner
    .filter(({ type }) => type.isServerTag)
    .map(({ begin, end }) => ({ begin: begin - offset, end: end - offset }));
  return tag?.end === probe.end && code.every(({ end }) => end <= value.length) ? code : null;
}

/** A template's attribute may be an expression, such as `$a->b && $c`, so no more is escaped than has to be. */
const escapeSparingly = (text: string, quote: QuoteChar): string =>
  text.replace(/["']|&(?=[\w#])|<(?![\s=])/g, (character) => escapeValue(character, quote));

/** A value with its quotes, in which code stays as it is. `null` if it is plain text in plain HTML. `old` is what it replaces. */
export function valueWithCode(source: Source, value: string, old: Attribute | undefined): string | null {
  const preferred = old?.hasValue ? old.quoteChar : '"';
  const wasBareCode = preferred === ' ' && old!.valueSegment!.getAllTags().length > 0;
  const quote = preferred === ' ' ? '"' : preferred;
  // The other quote is tried as well, since one in the text would end the value before its code is reached.
  const code = codeIn(source, value, quote) ?? codeIn(source, value, quote === '"' ? "'" : '"') ?? [];
  if (wasBareCode || code.length === 0) {
    // Some languages know code only outside quotes, as in `href={url}`.
    const [bare] = codeIn(source, value, '') ?? [];
    if (bare?.begin === 0 && bare.end === value.length) return value;
  }
  if (code.length === 0 && (source.language === 'html' || preferred === ' ')) return null;
  let [written, pos] = ['', 0];
  for (const { begin, end } of code) {
    if (begin < pos) continue;
    written += escapeSparingly(value.slice(pos, begin), quote) + value.slice(begin, end);
    pos = end;
  }
  return quote + written + escapeSparingly(value.slice(pos), quote) + quote;
}
