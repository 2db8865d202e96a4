const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const escapeOne = (character: string): string => ESCAPES[character];

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, escapeOne);
}

/** A double quote, a single quote, or a space for a value without quotes. */
export type QuoteChar = '"' | "'" | ' ';

/** Escapes a value that will stand between the given quotes. */
export function escapeValue(value: string, quote: QuoteChar = '"'): string {
  return value.replace(quote === "'" ? /[&<>']/g : /[&<>"]/g, escapeOne);
}

/** Needs no escaping, and has no last slash that could be taken for part of `/>`. */
const SAFE_WITHOUT_QUOTES = /^[^\s\u200b"'`=<>&]+(?<!\/)$/;

/** The preferred quoting if the value can have it without escaping a quote, else the quoting that can. */
export function chooseQuote(value: string, preferred: QuoteChar = '"'): QuoteChar {
  if (preferred === ' ' ? SAFE_WITHOUT_QUOTES.test(value) : !value.includes(preferred)) return preferred;
  if (!value.includes('"')) return '"';
  if (!value.includes("'")) return "'";
  return preferred === ' ' ? '"' : preferred;
}

/** The value as it is written after `=`: escaped, and quoted where it must be. */
export function quoteValue(value: string, preferred: QuoteChar = '"'): string {
  const quote = chooseQuote(value, preferred);
  return quote === ' ' ? value : quote + escapeValue(value, quote) + quote;
}

/** Names and values, in order. A value of `null` gives the name alone. */
export type AttributeValues = Iterable<readonly [string, string | null]> | Readonly<Record<string, string | null>>;

/** A name cannot be escaped, so one that would change the markup around it is refused. */
export function checkMarkupName(name: string, kind: 'tag' | 'attribute'): string {
  const isValid =
    typeof name === 'string' && /^[^\s"'<>/=]+$/.test(name) && (kind === 'attribute' || /^[a-z]/i.test(name));
  if (isValid) return name;
  throw new TypeError(`${JSON.stringify(name)} is not a valid ${kind} name.`);
}

function writeAttribute(entry: readonly [string, string | null]): string {
  if (!Array.isArray(entry))
    throw new TypeError('Expected names and values. For parsed attributes, pass attributes.populateMap(new Map()).');
  const [name, value] = entry;
  checkMarkupName(name, 'attribute');
  if (value === null) return ` ${name}`;
  if (typeof value === 'string' || typeof value === 'number') return ` ${name}="${escapeValue(String(value))}"`;
  throw new TypeError(`The value of the attribute ${name} must be a string or null, but is ${typeof value}.`);
}

/** Each attribute after a space, with its value escaped in double quotes. */
export function writeAttributes(attributes: AttributeValues): string {
  const entries = Symbol.iterator in attributes ? [...attributes] : Object.entries(attributes);
  return entries.map(writeAttribute).join('');
}
