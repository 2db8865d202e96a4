import { TokenType, type Token } from './tokens.ts';
import { keywordOf, pixelsOf, VIEWPORT } from './values.ts';

/** A desktop screen in light mode, with a mouse. */
const FEATURES: ReadonlyMap<string, string | number> = new Map(
  Object.entries({
    ...VIEWPORT,
    'device-width': VIEWPORT.width,
    'device-height': VIEWPORT.height,
    'device-pixel-ratio': 1,
    color: 8,
    monochrome: 0,
    orientation: 'landscape',
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    'forced-colors': 'none',
    'prefers-color-scheme': 'light',
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
  }),
);

/** Deeper parentheses make a query false, which bounds the recursion. */
const MAX_NESTING = 8;

/** `null` is the standard's "unknown": it is false, and so is its negation. */
type Truth = boolean | null;

const not = (truth: Truth): Truth => (truth === null ? null : !truth);

/** Cuts a list at the separators that stand in no parentheses. */
function split(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.type === TokenType.LeftParenthesis || token.type === TokenType.Function) depth++;
    else if (token.type === TokenType.RightParenthesis) depth--;
    if (depth === 0 && (keywordOf(token) ?? token.text) === separator) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

/** As in `(400px <= width < 700px)`. */
function range(tokens: readonly Token[]): Truth {
  let left: number | null = null;
  let operator = '';
  let truth: Truth = null;
  for (const token of tokens) {
    if (token.type === TokenType.Delim) {
      operator += token.text;
      continue;
    }
    const right = pixelsOf(token) ?? FEATURES.get(keywordOf(token) ?? '');
    if (typeof right !== 'number') return null;
    if (left !== null) truth = (truth ?? true) && operator.includes(left < right ? '<' : left > right ? '>' : '=');
    [left, operator] = [right, ''];
  }
  return truth;
}

function feature(tokens: readonly Token[]): Truth {
  if (tokens.length > 1 && tokens[1].type !== TokenType.Colon) return range(tokens);
  const [, bound, name] = /^(?:-webkit-)?(min-|max-)?([^]*)$/.exec(keywordOf(tokens[0]) ?? '')!;
  const actual = FEATURES.get(name);
  if (actual === undefined) return null;
  if (tokens.length === 1) return actual !== 0 && actual !== 'none' && actual !== 'no-preference';
  if (tokens.length !== 3) return null;
  if (typeof actual === 'string') return actual === keywordOf(tokens[2]);
  const asked = pixelsOf(tokens[2]);
  if (asked === null) return null;
  return bound === 'min-' ? actual >= asked : bound === 'max-' ? actual <= asked : actual === asked;
}

function condition(tokens: readonly Token[], nesting: number): Truth {
  if (nesting > 2 * MAX_NESTING || tokens.length === 0) return null;
  if (keywordOf(tokens[0]) === 'not') return not(condition(tokens.slice(1), nesting + 1));
  for (const [word, decisive] of [
    ['or', true],
    ['and', false],
  ] as const) {
    const parts = split(tokens, word);
    if (parts.length === 1) continue;
    const truths = parts.map((part) => condition(part, nesting + 1));
    return truths.includes(decisive) ? decisive : truths.includes(null) ? null : !decisive;
  }
  if (tokens[0].type !== TokenType.LeftParenthesis || tokens.at(-1)!.type !== TokenType.RightParenthesis) return null;
  const inner = tokens.slice(1, -1);
  const isNested = inner[0]?.type === TokenType.LeftParenthesis || keywordOf(inner[0]) === 'not';
  return isNested ? condition(inner, nesting + 1) : feature(inner);
}

function query(tokens: readonly Token[]): Truth {
  const modifier = keywordOf(tokens[0]);
  const typeAt = modifier === 'not' || modifier === 'only' ? 1 : 0;
  const type = keywordOf(tokens[typeAt]);
  if (type === null) return condition(tokens, 0);
  const rest = tokens.slice(typeAt + 1);
  if (rest.length > 0 && keywordOf(rest[0]) !== 'and') return null;
  const truth = (type === 'screen' || type === 'all') && (rest.length === 0 || condition(rest.slice(1), 0));
  return modifier === 'not' ? not(truth) : truth;
}

/** Whether a media query list, without its white space, holds on a desktop screen. */
export function matchesMedia(tokens: readonly Token[]): boolean {
  return tokens.length === 0 || split(tokens, ',').some((part) => query(part) === true);
}
