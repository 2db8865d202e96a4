import { tokenize } from 'css-tree/tokenizer';
import { ident, string, url } from 'css-tree/utils';
import { asciiLower } from '../text/chars.ts';
import { applyEdits, type TextEdit } from '../text/range.ts';
import { TokenType as T } from './tokens.ts';

/** Says what takes the place of each address in some CSS. */
export interface AddressRewriter {
  /** Gives another address, which needs no escaping between double quotes. */
  asset(address: string, kind: 'image' | 'font'): string;
  /** Gives the rules of the imported sheet. */
  sheet(address: string): string;
}

interface Token {
  readonly type: number;
  readonly begin: number;
  readonly end: number;
}

/** In these functions a plain string is an address. */
const TAKES_ADDRESSES = /^(?:url|src|image|(?:-webkit-)?image-set)$/;
/** Any other function in one of those, such as `var()`, could bring an address that is not written there. */
const MAY_STAND_INSIDE = /^(?:url|type)$|gradient$/;
const CLOSERS: ReadonlyMap<number, string> = new Map([
  [T.LeftCurlyBracket, '}'],
  [T.LeftSquareBracket, ']'],
  [T.LeftParenthesis, ')'],
  [T.Function, ')'],
]);
/** Only these may come before an `@import`. */
const PREAMBLE = /^(?:charset|layer|import)$/;

class Rewriting {
  private readonly tokens: Token[] = [];
  private readonly edits: TextEdit[] = [];
  /** The brackets that are open, with the name of the function or at-rule that each belongs to. */
  private readonly open: { readonly closer: string; readonly name: string }[] = [];
  private atRule = '';
  private mayImport = true;

  constructor(
    private readonly css: string,
    private readonly rewriter: AddressRewriter,
  ) {
    tokenize(css, (type, begin, end) => {
      if (type !== T.WhiteSpace && type !== T.Comment) this.tokens.push({ type, begin, end });
    });
  }

  /** Gives the new text, and what ends all that it leaves open. */
  run(): [css: string, closers: string] {
    const { tokens, css, edits, open } = this;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (token.type === T.AtKeyword) this.atRule = this.nameOf(token);
      if (token.type === T.AtKeyword && this.atRule === 'import') at = this.replaceImport(at);
      else this.read(token);
    }
    // A comment or a string may be open at the end.
    const last = tokens.at(-1);
    if (last?.type === T.String && last.end === css.length && !/[^\\]["']$/.test(css) && edits.at(-1)?.end !== last.end)
      edits.push({ ...last, text: '""' });
    const text = applyEdits(css.slice(0, last?.end ?? 0), edits);
    const closers = open.map(({ closer }) => closer).reverse();
    const isInSelector = (closers.at(-1) ?? css[(last?.end ?? 0) - 1]) !== '}' && !this.mayImport;
    return [text, `\n${closers.join('')}${isInSelector ? '{}' : ''}`];
  }

  private textOf({ begin, end }: Token): string {
    return this.css.slice(begin, end);
  }

  private nameOf(token: Token): string {
    return asciiLower(ident.decode(this.textOf(token).replace(/^@|\($/g, '')));
  }

  private addressOf(token: Token): string {
    return (token.type === T.Url ? url : string).decode(this.textOf(token));
  }

  private read(token: Token): void {
    const { type } = token;
    const { open, atRule } = this;
    const holder = open.at(-1);
    const isAmongAddresses = TAKES_ADDRESSES.test(holder?.name ?? '') && holder!.closer === ')';
    const isPreamble = type === T.CDO || type === T.CDC || (PREAMBLE.test(atRule) && type !== T.LeftCurlyBracket);
    this.mayImport &&= isPreamble;

    if ((type === T.Url || (type === T.String && isAmongAddresses)) && atRule !== 'namespace') {
      const isFont = (holder?.closer === ')' ? open.at(-2) : holder)?.name === 'font-face';
      const address = `"${this.rewriter.asset(this.addressOf(token), isFont ? 'font' : 'image')}"`;
      this.edits.push({ ...token, text: type === T.Url ? `url(${address})` : address });
    } else if (type === T.BadUrl) this.edits.push({ ...token, text: 'not-drawn()' });
    else if (CLOSERS.has(type)) {
      const name = type === T.Function ? this.nameOf(token) : type === T.LeftCurlyBracket ? atRule : '';
      // A browser reads `u\72l(` as it does `url(`, and the tokenizer does not.
      const isDisguised = name === 'url' && this.textOf(token).length > 'url('.length;
      if (type === T.Function && (isDisguised || (isAmongAddresses && !MAY_STAND_INSIDE.test(name))))
        this.edits.push({ ...token, text: 'not-drawn(' });
      open.push({ closer: CLOSERS.get(type)!, name });
    } else if (holder?.closer === this.css[token.begin] && token.end === token.begin + 1) open.pop();
    if (type === T.Semicolon || type === T.LeftCurlyBracket || type === T.RightCurlyBracket) this.atRule = '';
  }

  /** The index of the bracket that closes the function at an index, or of the last token. */
  private closerOf(opener: number): number {
    let at = opener;
    for (let depth = 0; at < this.tokens.length - 1; at++) {
      const { type } = this.tokens[at];
      depth += Number(CLOSERS.get(type) === ')') - Number(type === T.RightParenthesis);
      if (depth === 0) break;
    }
    return at;
  }

  /** Writes the imported rules in the place of the `@import` at an index. Returns the index of its last token. */
  private replaceImport(keyword: number): number {
    const { tokens, css } = this;
    const ends = [T.Semicolon, T.LeftCurlyBracket, T.RightCurlyBracket];
    let stop = keyword + 1;
    while (stop < tokens.length && !ends.includes(tokens[stop].type)) stop++;
    const last = tokens[stop]?.type === T.Semicolon ? stop : stop - 1;
    const isCall = tokens[keyword + 1]?.type === T.Function;
    const address = tokens[keyword + (isCall ? 2 : 1)] as Token | undefined;
    let text = '';
    if (this.mayImport && (address?.type === T.String || address?.type === T.Url)) {
      const conditions: string[] = [];
      let at = (isCall ? this.closerOf(keyword + 1) : keyword + 1) + 1;
      for (const name of ['layer', 'supports']) {
        if (at >= stop || this.nameOf(tokens[at]) !== name) continue;
        const closer = this.closerOf(at);
        const inner = closer === at ? '' : css.slice(tokens[at].end, tokens[closer].begin);
        conditions.push(name === 'layer' ? `@layer ${inner}` : `@supports (${inner})`);
        at = closer + 1;
      }
      if (at < stop) conditions.push(`@media ${css.slice(tokens[at].begin, tokens[stop - 1].end)}`);
      // A condition is copied, so it must be one that cannot name an address or end its rule.
      if (conditions.every((condition) => /^@[\w\s():,.<>=/-]*$/.test(condition) && !/url/i.test(condition))) {
        const rules = this.rewriter.sheet(this.addressOf(address));
        text = conditions.reduceRight((inner, condition) => `${condition} {\n${inner}\n}`, rules);
      }
    }
    this.edits.push({ begin: tokens[keyword].begin, end: tokens[last].end, text: `${text}\n` });
    this.atRule = '';
    return last;
  }
}

/** Most style attributes have nothing to rewrite. */
const MAY_NAME_ADDRESS = /[\\@]|(?:url|src|image(?:-set)?)\(/i;

/** A style sheet with every address replaced and every `@import` written in. More rules can be put after it. */
export const rewriteSheet = (css: string, rewriter: AddressRewriter): string =>
  new Rewriting(css, rewriter).run().join('');

/** The same for a style attribute, or a value by itself. */
export function rewriteValue(css: string, asset: AddressRewriter['asset']): string {
  return MAY_NAME_ADDRESS.test(css) ? new Rewriting(css, { asset, sheet: () => '' }).run()[0] : css;
}
