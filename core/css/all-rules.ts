import { asciiLower } from '../text/chars.ts';
import { TokenStream, TokenType, typeSet, type Token } from './tokens.ts';

/** A declaration of a style sheet, with the selectors of its rule. */
export interface SheetDeclaration {
  readonly selectors: readonly string[];
  readonly property: string;
  /** In lower case, without `!important`. */
  readonly value: string;
}

const STOPS = typeSet(TokenType.LeftCurlyBracket, TokenType.RightCurlyBracket, TokenType.Semicolon);
/** Nested lists of selectors multiply. Past these sizes a rule is taken to be for every element. */
const MAX_NESTED_SELECTORS = 256;
const MAX_NESTED_LENGTH = 1000;

function selectorsIn(prelude: readonly Token[]): string[] {
  const selectors = [''];
  let depth = 0;
  for (const { type, text } of prelude) {
    if (type === TokenType.Function || type === TokenType.LeftParenthesis) depth++;
    else if (type === TokenType.RightParenthesis) depth--;
    if (type === TokenType.Comma && depth === 0) selectors.push('');
    else if (type !== TokenType.CDO && type !== TokenType.CDC) selectors[selectors.length - 1] += text;
  }
  return selectors.map((selector) => selector.trim());
}

function nested(outer: readonly string[], inner: string[]): string[] {
  if (outer.length === 0) return inner;
  if (outer.length * inner.length > MAX_NESTED_SELECTORS) return ['*'];
  const join = (parent: string, own: string): string => {
    if (parent.length + own.length > MAX_NESTED_LENGTH) return '*';
    return own.includes('&') ? own.replaceAll('&', () => parent) : `${parent} ${own}`;
  };
  return outer.flatMap((parent) => inner.map((own) => join(parent, own)));
}

/**
 * Every declaration of some properties that can ever apply: under any media query, and in nested rules too.
 * The cascade asks what does apply, on one screen; this asks what might.
 */
export function allDeclarations(css: string, properties: RegExp): SheetDeclaration[] {
  const stream = new TokenStream(css);
  const declarations: SheetDeclaration[] = [];
  const open: (readonly string[])[] = [];
  while (stream.type !== TokenType.EOF) {
    const tokens: Token[] = [];
    stream.until(STOPS, tokens, true);
    const stop = stream.advance();
    const selectors = open.at(-1) ?? [];
    if (stop === TokenType.LeftCurlyBracket) {
      const isAtRule = tokens.some(({ type }) => type === TokenType.AtKeyword);
      open.push(isAtRule ? selectors : nested(selectors, selectorsIn(tokens)));
      continue;
    }
    const property = asciiLower(tokens[0]?.text ?? '');
    if (properties.test(property)) {
      const written = tokens.map(({ text }) => text).join('');
      const value = asciiLower(written.slice(property.length).replace(/^ ?:/, ''))
        .replace(/! ?important ?$/, '')
        .trim();
      declarations.push({ selectors, property, value });
    }
    if (stop === TokenType.RightCurlyBracket) open.pop();
  }
  return declarations;
}
