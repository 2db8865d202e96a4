import { resolveGrammar } from '../dialects/grammar.ts';
import { knownNameId } from '../dialects/names.ts';
import { scanTags } from '../scan/parse.ts';
import { attributeValue } from '../scan/parsed.ts';

/** The standard promises only 1,024 bytes, but real pages put long scripts first and browsers still find the tag. */
export const DECLARATION_REACH = 65_536;

const MAX_META_LENGTH = 2048;
const META = knownNameId('meta');

export interface Declaration {
  /** As written; it may name no encoding. */
  readonly label: string;
  readonly from: 'meta' | 'xml-declaration';
}

/** The charset parameter of a media type, as in `text/html; charset=utf-8`. */
export function charsetOf(mediaType: string | null): string | undefined {
  return /charset\s*=\s*["']?\s*([^\s"';]+)/i.exec(mediaType ?? '')?.[1];
}

/** What the start of a document says about its encoding, in order of authority. */
export function findDeclarations(start: string): Declaration[] {
  // Most templates declare nothing, and a page does so near its start. Only that much is scanned.
  const last = [...start.matchAll(/charset/gi)].at(-1);
  const text = last ? start.slice(0, last.index + MAX_META_LENGTH) : '';
  const xml = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']/i.exec(start);
  const found = text ? metaDeclarations(text) : [];
  return xml ? [...found, { label: xml[1], from: 'xml-declaration' }] : found;
}

function metaDeclarations(text: string): Declaration[] {
  const grammar = resolveGrammar({ dialect: 'html5' });
  const parsed = { text, grammar, tables: scanTags(text, grammar) };
  const { tags } = parsed.tables;
  const found: Declaration[] = [];
  for (let row = 0; row < tags.count; row++) {
    if (tags.name[row] !== META) continue;
    const isContentType = attributeValue(parsed, row, 'http-equiv')?.trim().toLowerCase() === 'content-type';
    const label =
      attributeValue(parsed, row, 'charset') ?? (isContentType && charsetOf(attributeValue(parsed, row, 'content')));
    if (label) found.push({ label: label.trim(), from: 'meta' });
  }
  return found;
}
