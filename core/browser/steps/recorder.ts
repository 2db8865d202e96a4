import {
  defaultTreeAdapter,
  InsertionMode,
  Token,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Tree,
  type html,
  type TreeAdapter,
} from 'parse5';
import { BrowserParser } from '../browser-parser.ts';
import { Effects } from './effects.ts';

const { TokenType } = Token;

/**
 * Watches the real parser, and decides nothing for it. `onStep` is called after each step, while the parser is in the
 * state that the step left, and returns whether to go on.
 */
export class Recorder extends BrowserParser {
  /** Those of the latest token or run. */
  effects: Effects | null = null;
  /** Whether a token is being processed, so that one which is reprocessed begins no step. */
  private isBusy = false;
  private isRun = false;
  private isDone = false;
  /** The list for the elements that are being made, if they are not the token's own. */
  private making: Tree.Element[] | null = null;

  constructor(private readonly onStep: (effects: Effects, parser: Recorder) => boolean) {
    super({ sourceCodeLocationInfo: true, treeAdapter: { ...defaultTreeAdapter } });
    Object.assign(this.treeAdapter, this.treeWatchers());
    const list = this.activeFormattingElements;
    const find = list.getElementEntryInScopeWithTagName.bind(list);
    list.getElementEntryInScopeWithTagName = (name): ReturnType<typeof find> => {
      const entry = find(name);
      this.effects!.formattingElement ??= entry?.element ?? null;
      return entry;
    };
  }

  private treeWatchers(): Partial<TreeAdapter<DefaultTreeAdapterMap>> {
    return {
      detachNode: (node) => {
        if (node.parentNode) this.effects!.moved.push(node);
        defaultTreeAdapter.detachNode(node);
      },
      insertText: (parent, text) => {
        defaultTreeAdapter.insertText(parent, text);
        this.effects!.inserted = parent.childNodes.at(-1)!;
      },
      insertTextBefore: (parent, text, table) => {
        defaultTreeAdapter.insertTextBefore(parent, text, table);
        this.effects!.inserted = parent.childNodes[parent.childNodes.lastIndexOf(table) - 1];
      },
      adoptAttributes: (element, attributes) => {
        defaultTreeAdapter.adoptAttributes(element, attributes);
        if (attributes.length > 0) this.effects!.merged = element;
      },
      // A step needs only where a node starts, and keeping the ends up to date is slow.
      updateNodeSourceCodeLocation: () => {},
    };
  }

  private endStep(): void {
    const { effects } = this;
    if (!effects || this.isDone) return;
    // White space is a step only if it does more than become text.
    if (this.isRun && effects.isWhiteSpace && effects.reconstructed.length === 0) return;
    this.isDone = !this.onStep(effects, this);
    if (this.isDone) this.tokenizer.pause();
  }

  private beginStep(token: Token.Token, isRun: boolean): void {
    if (this.isRun) this.endStep();
    this.isRun = isRun;
    this.effects = new Effects(token, this.insertionMode, this.openElements.current, this.formElement);
  }

  private watch(token: Token.Token, process: () => void): void {
    if (this.isBusy) return process();
    if (this.isDone) return;
    const isCharacter = 'chars' in token;
    // Text in a table is held back until the next token. Its step ends when that is reprocessed, and so shows its fate.
    const isPending = this.insertionMode === InsertionMode.IN_TABLE_TEXT;
    if (isCharacter ? !this.isRun : !isPending) this.beginStep(token, isCharacter);
    if (isCharacter) {
      this.effects!.endOffset = token.location!.endOffset;
      this.effects!.isWhiteSpace &&= token.type === TokenType.WHITESPACE_CHARACTER;
    }
    this.isBusy = true;
    process();
    this.isBusy = false;
    if (!isCharacter) this.endStep();
  }

  override _processToken(token: Token.Token): void {
    if (this.isRun && !('chars' in token)) this.beginStep(token, false);
    super._processToken(token);
  }

  override onStartTag(token: Token.TagToken): void {
    this.watch(token, () => super.onStartTag(token));
  }

  override onEndTag(token: Token.TagToken): void {
    this.watch(token, () => super.onEndTag(token));
  }

  override onCharacter(token: Token.CharacterToken): void {
    this.watch(token, () => super.onCharacter(token));
  }

  override onWhitespaceCharacter(token: Token.CharacterToken): void {
    this.watch(token, () => super.onWhitespaceCharacter(token));
  }

  override onNullCharacter(token: Token.CharacterToken): void {
    this.watch(token, () => super.onNullCharacter(token));
  }

  override onComment(token: Token.CommentToken): void {
    this.watch(token, () => super.onComment(token));
  }

  override onDoctype(token: Token.DoctypeToken): void {
    this.watch(token, () => super.onDoctype(token));
  }

  override onEof(token: Token.EOFToken): void {
    this.watch(token, () => super.onEof(token));
  }

  override _createElement(
    name: string,
    space: html.NS,
    attrs: Token.Attribute[],
    parent: Tree.ParentNode,
  ): Tree.Element {
    const element = super._createElement(name, space, attrs, parent);
    const effects = this.effects!;
    if (this.making) this.making.push(element);
    else if (effects.token.type === TokenType.START_TAG && effects.token.attrs === attrs) effects.inserted = element;
    else effects.copies.push(element);
    return element;
  }

  private makeInto(list: Tree.Element[], make: () => void): void {
    this.making = list;
    make();
    this.making = null;
  }

  override _insertFakeElement(name: string, id: html.TAG_ID): void {
    this.makeInto(this.effects!.implied, () => super._insertFakeElement(name, id));
  }

  override _insertFakeRootElement(): void {
    this.makeInto(this.effects!.implied, () => super._insertFakeRootElement());
  }

  override _reconstructActiveFormattingElements(): void {
    this.makeInto(this.effects!.reconstructed, () => super._reconstructActiveFormattingElements());
  }

  override _appendCommentNode(token: Token.CommentToken, parent: Tree.ParentNode): void {
    super._appendCommentNode(token, parent);
    this.effects!.inserted = parent.childNodes.at(-1)!;
  }

  override _setDocumentType(token: Token.DoctypeToken): void {
    super._setDocumentType(token);
    this.effects!.inserted = this.document.childNodes.at(-1)!;
  }

  override _findFosterParentingLocation(): ReturnType<BrowserParser['_findFosterParentingLocation']> {
    this.effects!.isFosterParented = true;
    return super._findFosterParentingLocation();
  }

  override _adoptNodes(furthestBlock: Tree.Element, copy: Tree.Element): void {
    this.effects!.furthestBlock ??= furthestBlock;
    super._adoptNodes(furthestBlock, copy);
  }

  override onItemPop(element: Tree.Element, isTop: boolean): void {
    this.effects!.popped.push(element);
    super.onItemPop(element, isTop);
  }
}
