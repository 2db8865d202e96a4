import { Tokenizer, type Token } from 'parse5';

/** A comment token or node that is a processing instruction, for which parse5 has no type. */
export interface Instruction {
  target?: string;
}

/** How a processing instruction starts. With one of XML's own targets, or a name of other characters, it is a comment. */
export const INSTRUCTION = /^\?(?!xml(?:-stylesheet)?(?:[ \t\n\r\f?>]|$))([a-z_][\w-]*)(?=[ \t\n\r\f?>]|$)/i;
/** At the end of the text, this much is dropped before it can turn out to be a comment. */
const BEGUN_INSTRUCTION = /^\?(?:[a-z_][\w-]*)?$/i;

const QUESTION_MARK = 0x3f;
const GREATER_THAN = 0x3e;

/**
 * parse5's tokenizer, with the processing instructions that the standard gained in 2026. One such as `<?php … ?>` ends
 * at the first `>`, as the comment did that older browsers make of it.
 */
export class BrowserTokenizer extends Tokenizer {
  /** The attributes of the latest start tag that were dropped, as it had them already. */
  repeated: string[] = [];
  private questioned: Token.Token | null = null;

  protected override _stateTagOpen(cp: number): void {
    super._stateTagOpen(cp);
    if (cp === QUESTION_MARK) this.questioned = this.currentToken;
  }

  protected override emitCurrentComment(token: Token.CommentToken & Instruction): void {
    if (token === this.questioned) {
      this._flushRun('');
      token.target = INSTRUCTION.exec(token.data)?.[1];
      const { html, pos } = this.preprocessor;
      if (html.charCodeAt(pos) !== GREATER_THAN && (token.target || BEGUN_INSTRUCTION.test(token.data))) return;
    }
    super.emitCurrentComment(token);
  }

  protected override _createStartTagToken(): void {
    super._createStartTagToken();
    if (this.repeated.length > 0) this.repeated = [];
  }

  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    const { attrs } = this.currentToken as Token.TagToken;
    if (attrs.at(-1) !== this.currentAttr) this.repeated.push(this.currentAttr.name);
  }
}
