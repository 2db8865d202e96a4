import { TokenStream, TokenType, typeSet, type Token } from '../../css/tokens.ts';
import type { RenderRules } from '../../dialects/rendering.ts';
import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import { asciiLower } from '../../text/chars.ts';

/** The declarations of a `style` attribute, in lower case. Of two for one property the later wins, or the important. */
export type Declarations = ReadonlyMap<string, string>;

/** Most style attributes set nothing that shows in plain text, and need not be parsed. */
const STYLE_THAT_MATTERS = /margin|padding|none|white-space|right/i;
const DECLARATION_END = typeSet(TokenType.Semicolon);

export function parseDeclarations(style: string): Declarations {
  const declarations = new Map<string, string>();
  let important: Set<string> | undefined;
  for (const stream = new TokenStream(asciiLower(style)); stream.type !== TokenType.EOF; stream.advance()) {
    const tokens: Token[] = [];
    stream.until(DECLARATION_END, tokens, true);
    const written = tokens.reduce((text, token) => text + token.text, '');
    const [, property, value, bang] = /^([\w-]+) ?: ?([^!]*?) ?(!.*)?$/s.exec(written) ?? [];
    if (bang) (important ??= new Set()).add(property);
    if (property && (bang || !important?.has(property))) declarations.set(property, value);
  }
  return declarations;
}

/** The style attributes of a document, as far as they matter to text that is written without the cascade. */
export class InlineStyles {
  /** Pages repeat the same few. */
  private readonly known = new Map<string, Declarations | null>();
  private lastRow = NONE;
  private last: Declarations | null = null;

  constructor(private readonly parsed: Parsed) {}

  of(row: number): Declarations | null {
    if (row === this.lastRow) return this.last;
    this.lastRow = row;
    const style = attributeValue(this.parsed, row, 'style');
    if (style === null || !STYLE_THAT_MATTERS.test(style)) return (this.last = null);
    if (!this.known.has(style)) this.known.set(style, parseDeclarations(style));
    return (this.last = this.known.get(style)!);
  }
}

/** How much of each unit makes one line or column. */
const UNITS_PER_CELL: Readonly<Record<string, number>> = {
  em: 1,
  ex: 1,
  px: 8,
  pt: 10,
  in: 1 / 8,
  cm: 1 / 3,
  mm: 10 / 3,
  pc: 5 / 6,
};

/** Percentages and keywords give `null`. */
function toCells(length: string | undefined, mayBeNegative: boolean): number | null {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(em|ex|px|pt|in|cm|mm|pc)?$/.exec(length ?? '');
  if (!match || (match[1].startsWith('-') && !mayBeNegative)) return null;
  const amount = Number(match[1]);
  if (!match[2]) return amount === 0 ? 0 : null;
  const cells = Math.round(amount / UNITS_PER_CELL[match[2]]);
  // Jericho's output shows that it ignores a margin of one cell below zero.
  return cells === -1 ? null : cells;
}

/** A bound that no sensible style reaches, so that output stays in proportion to input. */
const MAX_SPACING = 200;

export type Side = 'top' | 'bottom' | 'left';

/** Which of a shorthand's one to four values is for each side. */
const SHORTHAND_INDEX: Readonly<Record<Side, readonly number[]>> = {
  top: [0, 0, 0, 0],
  bottom: [0, 0, 2, 2],
  left: [0, 1, 1, 3],
};

function sideLength(declarations: Declarations, property: string, side: Side, mayBeNegative: boolean): number | null {
  const own = declarations.get(`${property}-${side}`);
  if (own !== undefined) return toCells(own, mayBeNegative);
  const values = declarations.get(property)?.split(/\s+/);
  return values ? toCells(values[SHORTHAND_INDEX[side][Math.min(values.length, 4) - 1]], mayBeNegative) : null;
}

/** Margin plus padding on one side, in lines or columns; `null` if the style sets neither. */
export function spacing(declarations: Declarations, side: Side, rules: RenderRules): number | null {
  const margin = sideLength(declarations, 'margin', side, rules.readsNegativeMargins);
  const padding = side !== 'left' || rules.paddingIndents ? sideLength(declarations, 'padding', side, false) : null;
  return margin === null && padding === null
    ? null
    : Math.min(Math.max((margin ?? 0) + (padding ?? 0), 0), MAX_SPACING);
}
