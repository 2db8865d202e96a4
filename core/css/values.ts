import { TokenType, type Token } from './tokens.ts';

/** The screen that media queries and viewport units are resolved for, in pixels. */
export const VIEWPORT = { width: 1024, height: 800 } as const;

/** Text only asks whether a length is zero, small or large, so a font is taken to have its usual size. */
const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({
    px: 1,
    pt: 96 / 72,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    em: 16,
    rem: 16,
    lh: 18,
    ex: 8,
    ch: 8,
    vw: VIEWPORT.width / 100,
    vh: VIEWPORT.height / 100,
    vmax: VIEWPORT.width / 100,
    vmin: VIEWPORT.height / 100,
  }),
);

export function keywordOf(token: Token | undefined): string | null {
  return token?.type === TokenType.Ident ? token.text.toLowerCase() : null;
}

/** A length in pixels. A bare number is one too, as in quirks mode, which most mail programs are in. */
export function pixelsOf(token: Token | undefined): number | null {
  if (token?.type === TokenType.Number) return parseFloat(token.text);
  if (token?.type !== TokenType.Dimension) return null;
  const unit = PIXELS_PER_UNIT.get(token.text.replace(/^[-+\d.]+/, '').toLowerCase());
  return unit === undefined ? null : parseFloat(token.text) * unit;
}

/** The tokens that stand in no parentheses. A function is left as its name. */
export function outerTokens(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ type }) => {
    const isOuter = depth === 0;
    if (type === TokenType.Function || type === TokenType.LeftParenthesis) depth++;
    else if (type === TokenType.RightParenthesis && depth > 0) depth--;
    return isOuter;
  });
}
