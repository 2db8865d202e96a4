import { ErrorCodes, type Token, type TokenHandler } from 'parse5';
import { BrowserTokenizer } from '../browser-tokenizer.ts';
import type { Recorder } from './recorder.ts';
import { STATE_NAMES, stretchAt, type Stretch } from './tokenizer-states.ts';

/** What the tokenizer has handed on. */
interface Log {
  readonly tokens: Token.Token[];
  readonly errors: string[];
}

function logging(parser: Recorder, { tokens, errors }: Log): TokenHandler {
  const passing =
    <T extends Token.Token>(handle: (token: T) => void) =>
    (token: T): void => {
      // The tree builder may change the token.
      tokens.push({ ...token });
      handle.call(parser, token);
    };
  return {
    onStartTag: passing(parser.onStartTag),
    onEndTag: passing(parser.onEndTag),
    onComment: passing(parser.onComment),
    onDoctype: passing(parser.onDoctype),
    onCharacter: passing(parser.onCharacter),
    onWhitespaceCharacter: passing(parser.onWhitespaceCharacter),
    onNullCharacter: passing(parser.onNullCharacter),
    onEof: passing(parser.onEof),
    // The standard no longer has this one.
    onParseError: ({ code }) => code !== ErrorCodes.unexpectedQuestionMarkInsteadOfTagName && errors.push(code),
  };
}

/** A tokenizer for a parser, which can be run up to a position and looked at there. */
export class WatchedTokenizer extends BrowserTokenizer {
  /** The two latest, the newest last. */
  private stretches: Stretch[] = [];
  private limit = 0;
  /** Where the next character is. */
  private next = 0;

  constructor(
    parser: Recorder,
    private readonly text: string,
    readonly log: Log = { tokens: [], errors: [] },
  ) {
    super({ sourceCodeLocationInfo: true }, logging(parser, log));
    parser.tokenizer = this;
    this.pause();
    this.write(text, true);
  }

  get stateName(): string {
    return STATE_NAMES[this.state];
  }

  /** The token that is being built, with the attribute whose name is being read. */
  get token(): Token.Token | null {
    this._flushRun('');
    const token = this.currentToken;
    const isNaming = token && 'attrs' in token && this.stateName === 'attribute name';
    return isNaming ? { ...token, attrs: [...token.attrs, this.currentAttr] } : token;
  }

  /** The stretch that holds a position, which must be one of the last that were read. */
  stretchOf(pos: number): Stretch | undefined {
    return this.stretches.findLast(({ begin, end }) => begin <= pos && pos < end);
  }

  /** Reads all before a position. The log then has only what that has brought. */
  runTo(limit: number): void {
    this.log.tokens.length = this.log.errors.length = 0;
    this.limit = limit;
    if (this.next >= limit) return;
    this.resume();
    this.flushCharacters();
  }

  protected override _callState(cp: number): void {
    const { text, next: begin, stateName: state } = this;
    super._callState(cp);
    const last = this.preprocessor.droppedBufferSize + this.preprocessor.pos;
    this.next = last + (text.startsWith('\r\n', last) ? 2 : 1);
    const isOne = this.next - begin <= (cp > 0xffff || text[begin] === '\r' ? 2 : 1);
    const waiting = state === 'character reference' ? 'named character reference' : state;
    // What parse5 finds by looking ahead takes effect with its last character.
    const stretch =
      stretchAt(text, begin, state) ?? (isOne ? null : { begin, end: this.next - 1, stateAfter: () => waiting });
    if (stretch) this.stretches = [...this.stretches.slice(-1), stretch];
    if (this.next >= this.limit) this.pause();
  }
}
