import { asciiLower } from '../text/chars.ts';
import { matchesMedia } from './media-queries.ts';
import { isReadProperty, longhandsOf, type Declaration } from './properties.ts';
import { TokenStream, TokenType, typeSet, type Token } from './tokens.ts';
import { keywordOf } from './values.ts';

/* Rules and declarations, with the error recovery of CSS Syntax Level 3. */

export interface StyleRule {
  readonly prelude: readonly Token[];
  readonly declarations: readonly Declaration[];
}

const [BLOCK_START, BLOCK_END] = [typeSet(TokenType.LeftCurlyBracket), typeSet(TokenType.RightCurlyBracket)];
const STATEMENT_END = BLOCK_START | typeSet(TokenType.Semicolon);

/** `tokens` start with the property's name. */
function declarationsIn(name: string, tokens: readonly Token[]): Declaration[] {
  if (tokens[1]?.type !== TokenType.Colon) return [];
  const isImportant = tokens.at(-2)!.text === '!' && keywordOf(tokens.at(-1)) === 'important';
  return longhandsOf(name, tokens.slice(2, isImportant ? -2 : undefined), isImportant);
}

/** Reads to the end of a block. A nested rule is skipped, and so is a declaration that holds a merge tag's braces. */
function readDeclarations(stream: TokenStream): Declaration[] {
  const declarations: Declaration[] = [];
  for (;;) {
    const name = stream.type === TokenType.Ident ? stream.text.toLowerCase() : '';
    const tokens = isReadProperty(name) ? [] : undefined;
    stream.until(STATEMENT_END | BLOCK_END, tokens);
    const stop = stream.advance();
    if (stop === TokenType.LeftCurlyBracket) stream.skipBlock();
    else if (tokens) for (const declaration of declarationsIn(name, tokens)) declarations.push(declaration);
    if (stop === TokenType.RightCurlyBracket || stop === TokenType.EOF) return declarations;
  }
}

export function parseStyleAttribute(css: string): Declaration[] {
  return readDeclarations(new TokenStream(css));
}

export function mediaAttributeMatches(media: string): boolean {
  const tokens: Token[] = [];
  new TokenStream(media).until(0, tokens);
  return matchesMedia(tokens);
}

/** Whether the rules inside an at-rule count. A browser of today supports what a mail asks about. */
function groupApplies([keyword, ...prelude]: readonly Token[]): boolean {
  const name = asciiLower(keyword.text);
  if (name === '@media') return matchesMedia(prelude);
  return name === '@supports' ? keywordOf(prelude[0]) !== 'not' : name === '@layer';
}

/** The wanted rules that apply on a desktop screen and set a property that we read. `@import` is never followed. */
export function parseStyleSheet(css: string, isWanted: (prelude: readonly Token[]) => boolean): StyleRule[] {
  const stream = new TokenStream(css);
  const rules: StyleRule[] = [];
  let depth = 0;
  while (stream.type !== TokenType.EOF) {
    const { type } = stream;
    if (depth === 0 && (type === TokenType.CDO || type === TokenType.CDC)) {
      stream.advance();
      continue;
    }
    const isAtRule = type === TokenType.AtKeyword;
    const prelude: Token[] = [];
    stream.until((isAtRule ? STATEMENT_END : BLOCK_START) | (depth > 0 ? BLOCK_END : 0), prelude, !isAtRule);
    const stop = stream.advance();
    if (stop === TokenType.RightCurlyBracket) depth--;
    if (stop !== TokenType.LeftCurlyBracket) continue;
    if (!(isAtRule ? groupApplies(prelude) : isWanted(prelude))) stream.skipBlock();
    else if (isAtRule) depth++;
    else {
      const declarations = readDeclarations(stream);
      if (declarations.length > 0) rules.push({ prelude, declarations });
    }
  }
  return rules;
}
