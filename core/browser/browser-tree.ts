import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { clip } from '../diagnose/wording.ts';
import type { Range } from '../text/range.ts';
import { BrowserParser } from './browser-parser.ts';

export function parseAsBrowser(text: string, withLocations: boolean): Tree.Document {
  return BrowserParser.parse<DefaultTreeAdapterMap>(text, { sourceCodeLocationInfo: withLocations });
}

export const isElement = (node: Tree.Node): node is Tree.Element => 'tagName' in node;
export const isText = (node: Tree.Node): node is Tree.TextNode => node.nodeName === '#text';

/** DevTools leaves such text out of its tree. */
export const isWhiteSpace = (node: Tree.Node): boolean => isText(node) && !/[^ \t\n\r\f]/.test(node.value);

export function nameOf(node: Tree.ChildNode): string {
  return 'target' in node ? '#processing-instruction' : node.nodeName === '#documentType' ? '#doctype' : node.nodeName;
}

/** `#id.class` for an element, and a clipped snippet for any other node. */
export function labelOf(node: Tree.ChildNode): string {
  if ('target' in node && 'data' in node) return clip(node.data.replace(/^\?|\?$/g, '').trim());
  if (!isElement(node)) return clip((isText(node) ? node.value : 'data' in node ? node.data : node.name).trim());
  const value = (name: string): string => node.attrs.find((attribute) => attribute.name === name)?.value.trim() ?? '';
  const [id, classes] = [value('id'), value('class')];
  return (id && `#${id}`) + (classes && `.${classes.replace(/\s+/g, '.')}`);
}

/** A comment or doctype that is cut off ends, for parse5, after the text does. */
export function rangeIn(text: string, { startOffset, endOffset }: Token.Location): Range {
  const begin = Math.min(startOffset, text.length);
  return { begin, end: Math.max(Math.min(endOffset, text.length), begin) };
}

export function childrenOf(node: Tree.ParentNode): Tree.ChildNode[] {
  return 'content' in node ? node.content.childNodes : node.childNodes;
}

/** Visits the nodes in tree order, without recursion. `leave` is called for elements, after their content. */
export function walkTree(
  document: Tree.Document,
  enter: (node: Tree.ChildNode, depth: number) => void,
  leave?: (element: Tree.Element) => void,
): void {
  const path: { node: Tree.ParentNode; next: number }[] = [{ node: document, next: 0 }];
  while (path.length > 0) {
    const top = path.at(-1)!;
    const child = childrenOf(top.node)[top.next++];
    if (child) {
      enter(child, path.length - 1);
      if (isElement(child)) path.push({ node: child, next: 0 });
    } else {
      path.pop();
      if (isElement(top.node)) leave?.(top.node);
    }
  }
}
