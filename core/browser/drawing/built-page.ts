import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { NONE } from '../../scan/tables.ts';
import type { Range, TextEdit } from '../../text/range.ts';
import { applyEdits, firstPassing } from '../../text/range.ts';
import { isElement, isText, walkTree } from '../browser-tree.ts';
import type { DocumentMode } from '../compare.ts';
import { QuickParser } from './quick-parser.ts';

/** An element or a text. Its range is that of its start tag or text before any edits, and is empty if it has none there. */
export interface BuiltNode extends Range {
  readonly node: Tree.Element | Tree.TextNode;
  /** An index into the list, or `NONE`. */
  readonly parent: number;
  /** Whether it is a later part of an element that a browser has split. */
  readonly isCopy: boolean;
  /** Whether a browser has made it without a tag. */
  readonly isImplied: boolean;
}

/** What a browser builds from a served text with some edits made, as a list in tree order. */
export class BuiltPage {
  readonly nodes: BuiltNode[] = [];
  readonly mode: DocumentMode;
  private readonly parser = new QuickParser();
  /** Where the text of each edit begins once all are made. */
  private readonly editBegins: number[];

  /** @param edits in order, and apart */
  constructor(
    private readonly served: string,
    private readonly edits: readonly TextEdit[] = [],
  ) {
    let shift = 0;
    this.editBegins = edits.map(({ begin, end, text }) => {
      const moved = begin + shift;
      shift += text.length - (end - begin);
      return moved;
    });
    this.parser.tokenizer.write(applyEdits(served, edits), true);
    this.mode = this.parser.document.mode;
    this.list();
  }

  /** Where an attribute is in the text before the edits. */
  attributeRange({ attrs }: Tree.Element, name: string): Range | null {
    const location = this.parser.startTags.get(attrs)?.attrs?.[name];
    return location ? this.original(location) : null;
  }

  /** Takes a range back to the text before the edits. One that an edit has inserted becomes empty. */
  private original({ startOffset: begin, endOffset: end }: Pick<Token.Location, 'startOffset' | 'endOffset'>): Range {
    const { edits, editBegins } = this;
    const back = (pos: number, isEnd: boolean): number => {
      const at = firstPassing(editBegins, (moved) => (isEnd ? moved >= pos : moved > pos)) - 1;
      if (at < 0) return pos;
      const past = pos - editBegins[at] - edits[at].text.length;
      return past >= 0 ? edits[at].end + past : isEnd ? edits[at].end : edits[at].begin;
    };
    return { begin: back(begin, false), end: back(end, true) };
  }

  private list(): void {
    const { nodes } = this;
    const { document, startTags, texts } = this.parser;
    const seen = new Set<Token.Attribute[]>();
    const lastAtDepth: number[] = [];
    let templateDepth = Infinity;
    walkTree(document, (node, depth) => {
      // What a template element holds is not part of the page.
      if (depth > templateDepth || !(isElement(node) || isText(node))) return;
      templateDepth = 'content' in node ? depth : Infinity;
      const location = isElement(node) ? startTags.get(node.attrs) : texts.get(node);
      const { begin, end: reach } = location ? this.original(location) : { begin: 0, end: 0 };
      // An edit may have made a start tag of an end tag.
      const end = isElement(node) && this.served.startsWith('</', begin) ? begin : reach;
      const isCopy = isElement(node) && seen.has(node.attrs);
      if (isElement(node)) seen.add(node.attrs);
      lastAtDepth[depth] = nodes.length;
      nodes.push({ node, parent: lastAtDepth[depth - 1] ?? NONE, begin, end, isCopy, isImplied: !location });
    });
  }
}
