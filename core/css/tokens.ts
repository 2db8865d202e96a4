import { tokenize, tokenTypes } from 'css-tree/tokenizer';

/** A copy, as reading a module's namespace is slow. */
export const TokenType: typeof tokenTypes = { ...tokenTypes };

export interface Token {
  readonly type: number;
  readonly text: string;
}

/** A set of token types, one bit each. */
export const typeSet = (...types: number[]): number => types.reduce((set, type) => set | (1 << type), 0);

const CLOSERS = new Uint8Array(32);
CLOSERS[TokenType.LeftCurlyBracket] = TokenType.RightCurlyBracket;
CLOSERS[TokenType.LeftSquareBracket] = TokenType.RightSquareBracket;
CLOSERS[TokenType.LeftParenthesis] = CLOSERS[TokenType.Function] = TokenType.RightParenthesis;

const SPACE: Token = { type: TokenType.WhiteSpace, text: ' ' };
const TYPE_BITS = 31;
/** Added to the type of a token that follows white space, which only selectors care about. */
const AFTER_SPACE = 32;

/** The tokens of some CSS, without comments and white space. They stay integers until one is asked for, as most are skipped. */
export class TokenStream {
  /** The type, begin and end of each. */
  private readonly tokens: number[] = [];
  private at = 0;

  constructor(private readonly css: string) {
    const { tokens } = this;
    const { Comment, WhiteSpace } = TokenType;
    let flag = 0;
    tokenize(css, (type, begin, end) => {
      if (type === WhiteSpace) flag = AFTER_SPACE;
      if (type === WhiteSpace || type === Comment) return;
      tokens.push(type | flag, begin, end);
      flag = 0;
    });
    tokens.push(TokenType.EOF, 0, 0);
  }

  get type(): number {
    return this.tokens[this.at] & TYPE_BITS;
  }

  get text(): string {
    return this.css.slice(this.tokens[this.at + 1], this.tokens[this.at + 2]);
  }

  /** Returns the type of the token that it leaves. */
  advance(): number {
    const { type } = this;
    if (type !== TokenType.EOF) this.at += 3;
    return type;
  }

  /** Goes on to the first of `stops` that stands in no brackets, and adds what it passes to `passed`. */
  until(stops: number, passed?: Token[], keepsSpace: boolean = false): void {
    let outer: number[] | undefined;
    for (let closer = 0, type; (type = this.type) !== TokenType.EOF; this.at += 3) {
      if (closer === 0 && stops & (1 << type)) return;
      if (CLOSERS[type] !== 0) {
        if (closer !== 0) (outer ??= []).push(closer);
        closer = CLOSERS[type];
      } else if (type === closer) closer = outer?.pop() ?? 0;
      if (!passed) continue;
      if (keepsSpace && this.tokens[this.at] & AFTER_SPACE && passed.length > 0) passed.push(SPACE);
      passed.push({ type, text: this.text });
    }
  }

  /** Leaves a block whose `{` has been passed. */
  skipBlock(): void {
    this.until(1 << TokenType.RightCurlyBracket);
    this.advance();
  }
}
