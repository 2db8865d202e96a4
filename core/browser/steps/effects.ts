import type { DefaultTreeAdapterTypes as Tree, InsertionMode, Token } from 'parse5';

/** What the parser did for one token, or for one run of character tokens. */
export class Effects {
  endOffset: number;
  /** Whether it is text with nothing but white space so far. */
  isWhiteSpace = true;
  /** The node that the token itself made, or added to. */
  inserted: Tree.ChildNode | null = null;
  readonly implied: Tree.Element[] = [];
  readonly reconstructed: Tree.Element[] = [];
  /** The copies that the adoption agency made. */
  readonly copies: Tree.Element[] = [];
  /** Nodes that were taken from their parents. */
  readonly moved: Tree.ChildNode[] = [];
  /** Elements that left the stack, in that order. */
  readonly popped: Tree.Element[] = [];
  /** The entry that the adoption agency found in the list of active formatting elements. */
  formattingElement: Tree.Element | null = null;
  furthestBlock: Tree.Element | null = null;
  isFosterParented = false;
  /** The element that took over the token's attributes. */
  merged: Tree.Element | null = null;

  constructor(
    /** Of a run, the first. */
    readonly token: Token.Token,
    readonly modeBefore: InsertionMode,
    readonly currentBefore: Tree.ParentNode | undefined,
    readonly formBefore: Tree.Element | null,
  ) {
    this.endOffset = token.location!.endOffset;
  }
}
