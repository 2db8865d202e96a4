import { defaultTreeAdapter, Token, TokenizerMode, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { BrowserParser } from '../browser-parser.ts';
import { BrowserTokenizer } from '../browser-tokenizer.ts';

/* A page is parsed twice for each key. This parser builds the same tree with less work. */

/** In text, and in a value between double quotes, these characters need no look. */
const PLAIN_TEXT = /[^<&\0\r]*/y;
const PLAIN_VALUE = /[^"&\0\r]*/y;

/** It takes a run of text in one step and as one token, where parse5 makes a token of each word and each gap. */
class QuickTokenizer extends BrowserTokenizer {
  private skip(pattern: RegExp): void {
    const { preprocessor } = this;
    if (this.runEnd !== preprocessor.pos + 1 || preprocessor.html[preprocessor.pos] === '\r') return;
    pattern.lastIndex = this.runEnd;
    pattern.test(preprocessor.html);
    this.runEnd = pattern.lastIndex;
    preprocessor.pos = this.runEnd - 1;
  }

  protected override _callState(cp: number): void {
    const { state } = this;
    super._callState(cp);
    // White space before a word stays a token of its own, as the tree builder tells the two apart.
    const isInWord = this.active && this.currentCharacterToken?.type === Token.TokenType.CHARACTER;
    if (state === this.state && state <= TokenizerMode.PLAINTEXT && isInWord) this.skip(PLAIN_TEXT);
  }

  protected override _stateAttributeValueDoubleQuoted(cp: number): void {
    const { state } = this;
    super._stateAttributeValueDoubleQuoted(cp);
    if (state === this.state && this.active) this.skip(PLAIN_VALUE);
  }
}

/** It notes only where each start tag and text is. */
export class QuickParser extends BrowserParser {
  /** By the list of attributes, which all the elements share that are made from one start tag. */
  readonly startTags = new Map<Token.Attribute[], Token.LocationWithAttributes>();
  readonly texts: Map<Tree.Node, { startOffset: number; endOffset: number }> = new Map();
  private lastText: Tree.Node | null = null;

  constructor() {
    super({ treeAdapter: { ...defaultTreeAdapter } });
    this.tokenizer = new QuickTokenizer({ sourceCodeLocationInfo: true }, this);
    this.treeAdapter.insertText = (parent, text): void => {
      defaultTreeAdapter.insertText(parent, text);
      this.lastText = parent.childNodes.at(-1)!;
    };
    this.treeAdapter.insertTextBefore = (parent, text, table): void => {
      defaultTreeAdapter.insertTextBefore(parent, text, table);
      this.lastText = parent.childNodes[parent.childNodes.lastIndexOf(table) - 1];
    };
  }

  override onStartTag(token: Token.TagToken): void {
    this.startTags.set(token.attrs, token.location!);
    super.onStartTag(token);
  }

  override _insertCharacters(token: Token.CharacterToken): void {
    super._insertCharacters(token);
    const { startOffset, endOffset } = token.location!;
    const known = this.texts.get(this.lastText!);
    if (known) known.endOffset = endOffset;
    else this.texts.set(this.lastText!, { startOffset, endOffset });
  }
}
