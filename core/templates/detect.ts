import { COMMON_VOID, QUOTES_CODE } from '../dialects/elements.ts';
import { anyOf, type Language } from './language.ts';
import { LANGUAGES, type LanguageName } from './languages.ts';
import { JINJA } from './languages/jinja.ts';
import { XML } from './languages/xml.ts';

type Known = Language<LanguageName>;

/** Most pages have none of these. The other signs, such as a framework's attributes, are looked for near the start. */
const OPENER = /\{[{%]|<[%?#]/;
const HEAD_LENGTH = 8000;
const MUSTACHES = /\{\{[^{}]{1,500}\}\}|\{%[^%]{0,500}%|\{\{(?:[!#]|-? ?\/\*)/;
/** Hugo's `{{% note %}}` and the format `"{%s}"` are none. */
const STATEMENT = /(?<!\{)\{%(?![a-z]\})/;
const GO_COMMENT = /\{\{-? ?\/\*[^]*?(?:\*\/|$)/g;
const QUOTE_OPENER = `<!--|<(${QUOTES_CODE.names.join('|')})(?=[\\s>])[^<>]*>`;
const ANY_SIGN = anyOf(MUSTACHES, ...LANGUAGES.flatMap(({ signs }) => signs ?? []));
const UNCLOSED_VOID = new RegExp(`<(br|${COMMON_VOID.names.join('|')})\\b[^<>]*(?<!/)>(?!</\\1)`);

/** The language of a document, by its name and then by its content. `null` for plain HTML. */
export function detectLanguage(text: string, name: string | null): Known | null {
  const path = (name ?? '').replace(/[?#].*/s, (tail) => (name!.includes('://') ? '' : tail)).toLowerCase();
  // What a server sends for page.php has been through PHP.
  const candidates = /^https?:\/\//.test(path) ? [XML] : LANGUAGES;
  const byName = byExtension(path, candidates, ({ extensions }) => extensions);
  if (byName) return byName;
  const likeliest = byExtension(path, candidates, ({ sharedExtensions }) => sharedExtensions ?? []);
  const guessed = byContent(text, likeliest);
  if (guessed) return likeliest ? guessed : { ...guessed, isGuessed: true };
  return likeliest ?? (isXml(text, path) ? XML : null);
}

/** A language as it holds for one document. A template that writes a feed or a sitemap is XML as well. */
export function fittedTo(text: string, name: string | null, language: Known | null): Known | null {
  if (!language) return null;
  const variant = language.variants?.find(({ fits }) => fits(text, name?.toLowerCase() ?? ''));
  const fitted = variant ? { ...language, ...variant.rules } : language;
  const writesXml = /<\?xml\s/.test(text.slice(0, 2000)) && !/<(?:html|div)[\s>]/i.test(text);
  return writesXml ? { ...fitted, isXml: true } : fitted;
}

/** The longest extension counts, so that `.blade.php` is not `.php`. */
function byExtension(
  path: string,
  languages: readonly Known[],
  listed: (language: Known) => readonly string[],
): Known | null {
  if (path === '') return null;
  const fits = languages.flatMap((language) =>
    listed(language).flatMap((extension) => (path.endsWith(extension) ? [{ language, extension }] : [])),
  );
  return fits.sort((a, b) => b.extension.length - a.extension.length)[0]?.language ?? null;
}

/** A text without its comments, and without the content of the elements in which a page runs or quotes code. */
function unquotedParts(text: string): string[] {
  const [opener, closer] = [new RegExp(QUOTE_OPENER, 'gi'), /<\/([a-z]+)/gi];
  const parts: string[] = [];
  for (let from = 0; ;) {
    opener.lastIndex = from;
    const match = opener.exec(text);
    parts.push(text.slice(from, match?.[1] ? opener.lastIndex : match?.index));
    let end = match && !match[1] ? text.indexOf('-->', opener.lastIndex) : -1;
    closer.lastIndex = opener.lastIndex;
    for (let found; end < 0 && match?.[1] && (found = closer.exec(text));)
      if (found[1].toLowerCase() === match[1].toLowerCase()) end = found.index;
    if (end < 0) return parts;
    from = match![1] ? closer.lastIndex : end + '-->'.length;
  }
}

function byContent(text: string, likeliest: Known | null): Known | null {
  const parts = OPENER.test(text) ? unquotedParts(text) : [];
  const [head, opening] = [unquotedParts(text.slice(0, HEAD_LENGTH)), parts.filter((part) => OPENER.test(part))];
  if (![head, opening].some((some) => ANY_SIGN.test(some.join('')))) return null;
  const live = (opening.length > 0 ? parts : head).join('');
  const signed = LANGUAGES.find(({ signs }) => signs?.test(live));
  if (!MUSTACHES.test(live)) return signed ?? null;
  // Statements show the engine that runs first; the mustaches may be meant for a framework in the browser.
  const hasStatements = STATEMENT.test(live.replace(GO_COMMENT, ''));
  const fits = ({ delimiters }: Known): boolean => !hasStatements || delimiters.some(({ close }) => close === '%}');
  const hinted = [...(likeliest ? [likeliest] : []), ...LANGUAGES].find(
    (language) => fits(language) && language.hints?.test(live),
  );
  if (signed && fits(signed) && !(signed.name === 'php' && hinted?.name === 'blade')) return signed;
  return hinted ?? (hasStatements ? JINJA : (likeliest ?? JINJA));
}

/** A page that declares itself XML is still read as HTML if it is named so, or written so. */
function isXml(text: string, path: string): boolean {
  if (/\.html?$/.test(path)) return false;
  return /^\ufeff?\s*<\?xml\s/.test(text) && !UNCLOSED_VOID.test(/<html[\s>]/i.test(text) ? text : '');
}
