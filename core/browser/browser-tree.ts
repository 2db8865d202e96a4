import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { StartTagType } from '../dialects/tag-types.ts';
import type { Source } from '../model/source.ts';
import { TagFlag } from '../scan/tables.ts';
import { applyEdits, type TextEdit } from '../text/range.ts';

/** The text as a browser would get it, with every position kept: server tags are blank. */
export function servedText(source: Source): string {
  const { grammar, tables } = source.state.parse();
  const { tags } = tables;
  const text = source.state.parseText;
  // A browser's decoder takes the byte order mark off before the parser can see it as text.
  const edits: TextEdit[] = text.startsWith('\ufeff') ? [{ begin: 0, end: 1, text: ' ' }] : [];
  for (let row = 0; grammar.hasServerTags && row < tags.count; row++) {
    if (!(tags.flags[row] & TagFlag.Server) || grammar.types[tags.type[row]] === StartTagType.PHP_SCRIPT) continue;
    const begin = Math.max(tags.begin[row], edits.at(-1)?.end ?? 0);
    const end = tags.end[row];
    // Spaces for an unquoted value would make the next attribute the value.
    const filler = tags.flags[row] & TagFlag.Nested && text[begin - 1] === '=' ? '_' : ' ';
    if (end > begin) edits.push({ begin, end, text: filler.repeat(end - begin) });
  }
  return applyEdits(text, edits);
}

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
