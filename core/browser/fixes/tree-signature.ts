import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { KEEPS_WHITE_SPACE, REPLACED } from '../../dialects/elements.ts';
import { isInlineName } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { knownNameId } from '../../dialects/names.ts';
import { isElement, isText, walkTree } from '../browser-tree.ts';

/** A string that is equal for two trees if they are the same, but for idle white space. */
export function treeSignature(document: Tree.Document): string {
  const parts: string[] = [document.mode];
  let preformatted = 0;
  // White space counts where it separates two things on a line, on whichever side of an inline tag it stands.
  let lineHasContent = false;
  let spaceIsPending = false;

  function addContent(content: string): void {
    parts.push(lineHasContent && spaceIsPending ? ` ${content}` : content);
    lineHasContent = true;
    spaceIsPending = false;
  }

  function addEdge(name: string, edge: string, step: number): void {
    if (KEEPS_WHITE_SPACE.has(name)) preformatted += step;
    if (REPLACED.has(name)) return addContent(edge);
    parts.push(edge);
    if (!isInlineName(HTML5, knownNameId(name))) lineHasContent = false;
  }

  // A parsed tree has no null character, so it can mark what is not text.
  walkTree(
    document,
    (node) => {
      if (isElement(node)) addEdge(node.tagName, `\0${JSON.stringify([node.tagName, node.attrs])}`, 1);
      else if (!isText(node)) parts.push(`\0${JSON.stringify('data' in node ? node.data : node.name)}`);
      else if (preformatted > 0) addContent(node.value);
      else {
        const collapsed = node.value.replace(/[ \t\n\r\f]+/g, ' ');
        const words = collapsed.replace(/^ | $/g, '');
        spaceIsPending ||= collapsed.startsWith(' ');
        if (words !== '') addContent(words);
        spaceIsPending ||= collapsed.endsWith(' ');
      }
    },
    (element) => addEdge(element.tagName, '\0/', -1),
  );
  return parts.join('');
}
