import { html, InsertionMode, Parser, Token, type DefaultTreeAdapterMap, type ParserOptions } from 'parse5';
import type { Range } from '../text/range.ts';
import { BrowserTokenizer, type Instruction } from './browser-tokenizer.ts';

/** A text node may be joined from several places in a table, and from text before that. These are the places in it. */
export type FosteredText = DefaultTreeAdapterMap['node'] & { fostered?: Range[] };

const { NS, TAG_ID: $ } = html;

/**
 * parse5 with scripting off, and with the rules that the standard gave `select` in 2025: it has no insertion modes of
 * its own, may hold any element, and bounds a scope.
 */
export class BrowserParser extends Parser<DefaultTreeAdapterMap> {
  declare tokenizer: BrowserTokenizer;
  private modeOfSelect: InsertionMode | null = null;

  constructor(options?: ParserOptions<DefaultTreeAdapterMap>) {
    super({ ...options, scriptingEnabled: false });
    this.tokenizer = new BrowserTokenizer(this.options, this);
    // parse5 does not export the class of its stack, so this one instance is given the new rules.
    const stack = this.openElements;
    const isInsideSelect = (slot: number): boolean => slot >= stack.indexOfTopmost($.SELECT);
    for (const test of ['hasInScope', 'hasInListItemScope', 'hasInButtonScope'] as const) {
      const passes: typeof stack.hasInScope = stack[test].bind(stack);
      stack[test] = (id: html.TAG_ID, element?: DefaultTreeAdapterMap['element'] | null): boolean =>
        passes(id, element) && isInsideSelect(element ? stack._indexOf(element) : stack.indexOfTopmost(id));
    }
    const hasHeading = stack.hasNumberedHeaderInScope.bind(stack);
    stack.hasNumberedHeaderInScope = (): boolean =>
      hasHeading() && isInsideSelect(stack.indexOfTopmostOf([...html.NUMBERED_HEADERS]));
    // Only "reset the insertion mode appropriately" has select in its list.
    const topmostOf = stack.indexOfTopmostOf.bind(stack);
    stack.indexOfTopmostOf = (ids): number =>
      topmostOf(ids.includes($.SELECT) ? ids.filter((id) => id !== $.SELECT) : ids);
  }

  override _appendCommentNode(
    token: Token.CommentToken & Instruction,
    parent: DefaultTreeAdapterMap['parentNode'],
  ): void {
    super._appendCommentNode(token, parent);
    if (token.target) Object.assign(parent.childNodes.at(-1)!, { target: token.target });
  }

  /** parse5 would have an element that the end of the text closes, such as a script, end at the tag before. */
  override onEof(token: Token.EOFToken): void {
    this.currentToken = token;
    super.onEof(token);
  }

  override _insertCharacters(token: Token.CharacterToken): void {
    super._insertCharacters(token);
    if (!this.options.sourceCodeLocationInfo || !token.location || !this._shouldFosterParentOnInsertion()) return;
    const { parent, beforeElement: table } = this._findFosterParentingLocation();
    const text: FosteredText | undefined = table
      ? parent.childNodes[parent.childNodes.lastIndexOf(table) - 1]
      : undefined;
    if (text) (text.fostered ??= []).push({ begin: token.location.startOffset, end: token.location.endOffset });
  }

  private hasSelectInScope(): boolean {
    return this.openElements.indexOfTopmost($.SELECT) > 0 && this.openElements.hasInScope($.SELECT);
  }

  /** The rules for a table take a hidden input before those for the body can see it. */
  private isTakenByTable(token: Token.TagToken): boolean {
    const { IN_TABLE, IN_TABLE_BODY, IN_ROW } = InsertionMode;
    const isInTable = [IN_TABLE, IN_TABLE_BODY, IN_ROW].includes(this.insertionMode);
    return isInTable && Token.getTokenAttr(token, 'type')?.toLowerCase() === 'hidden';
  }

  override _startTagOutsideForeignContent(token: Token.TagToken): void {
    const stack = this.openElements;
    switch (token.tagID) {
      case $.SELECT:
        if (this.hasSelectInScope()) return stack.popUntilTagNamePopped($.SELECT);
        break;
      case $.INPUT:
        if (this.hasSelectInScope() && !this.isTakenByTable(token)) stack.popUntilTagNamePopped($.SELECT);
        break;
      case $.OPTION:
        if (this.hasSelectInScope()) stack.generateImpliedEndTagsWithExclusion($.OPTGROUP);
        break;
      case $.OPTGROUP:
        if (this.hasSelectInScope()) stack.generateImpliedEndTags();
        break;
      case $.HR:
        if (!this.hasSelectInScope()) break;
        if (stack.hasInButtonScope($.P)) this._closePElement();
        stack.generateImpliedEndTags();
    }
    super._startTagOutsideForeignContent(token);
    this.insertionMode = this.modeOfSelect ?? this.insertionMode;
    this.modeOfSelect = null;
  }

  override _insertElement(token: Token.TagToken, namespace: html.NS): void {
    super._insertElement(token, namespace);
    if (token.tagID === $.SELECT && namespace === NS.HTML) this.modeOfSelect = this.insertionMode;
  }

  override _endTagOutsideForeignContent(token: Token.TagToken): void {
    if (token.tagID === $.SELECT && this.hasSelectInScope()) this.openElements.popUntilTagNamePopped($.SELECT);
    else super._endTagOutsideForeignContent(token);
  }
}
