import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';

export function parseAsBrowser(text: string, withLocations: boolean): Tree.Document {
  return parse(text, { sourceCodeLocationInfo: withLocations, scriptingEnabled: false });
}

export const isElement = (node: Tree.Node): node is Tree.Element => 'tagName' in node;
export const isText = (node: Tree.Node): node is Tree.TextNode => node.nodeName === '#text';

export function childrenOf(node: Tree.ParentNode): Tree.ChildNode[] {
  return 'content' in node ? node.content.childNodes : node.childNodes;
}

/** Visits the nodes in tree order, without recursion. `leave` is called for elements, after their content. */
export function walkTree(
  document: Tree.Document,
  enter: (node: Tree.ChildNode, depth: number) => void,
  leave: (element: Tree.Element) => void,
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
      if (isElement(top.node)) leave(top.node);
    }
  }
}
