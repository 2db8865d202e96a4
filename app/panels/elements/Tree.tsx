import { useEffect, useId, useLayoutEffect, useMemo, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { countBelow, NONE } from '../../../core/tables.ts';
import { focusEditor } from '../../editor/commands.ts';
import { rowAfterKey } from '../../widgets/keys.ts';
import { indenter, ROW_HEIGHT, useRows } from '../../widgets/use-rows.ts';
import { hasChildren, markAt } from '../../workspace/nodes.ts';
import { taglessOf } from '../../workspace/selected-node.ts';
import { setApp, useApp, type Outlined } from '../../workspace/store.ts';
import { isOpen, openAncestors, shownNodes, toggle, useExpansion } from './expansion.ts';
import { labelOf, nameOf } from './nodes.ts';
import { selectNode, useSelectedNode } from './selection.ts';
import { TreeRow } from './TreeRow.tsx';

/** Letters typed within this time of each other spell one name. */
const TYPE_AHEAD_TIME = 700;

/** The menu opens on a key or a press of the pointer, and not on `click()`. */
function openRowMenu(tree: HTMLElement): void {
  tree
    .querySelector('button')
    ?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }));
}

export function Tree({ outlined }: { outlined: Outlined }): ReactElement {
  const { outline } = outlined;
  const id = useId();
  const expansion = useExpansion();
  const selected = useSelectedNode();
  const step = useApp((state) => state.step);
  const found = useApp((state) => state.found);
  const shown = useMemo(() => shownNodes(expansion, outline), [expansion, outline]);
  const count = shown?.length ?? outline.count;
  const nodeIn = (row: number): number => shown?.[row] ?? row;
  // A node under a collapsed one is stood in for by that one.
  const rowOf = (node: number): number => (shown ? countBelow(shown, node + 1) - 1 : node);
  const current = rowOf(selected);
  const { scroller, inView, drawn, height, styleOf, scrollTo, pageSize } = useRows(count, ROW_HEIGHT, current);
  const typed = useRef({ letters: '', time: 0 });

  const selectionNumber = useApp((state) => state.selectionNumber);
  useLayoutEffect(() => openAncestors(useApp.getState().outlined!.outline, selected), [selected, selectionNumber]);
  const lastRead = step
    ? rowOf(outline.sorted[countBelow(outline.sortedBegin, step.end, outline.count) - 1] ?? NONE)
    : NONE;
  useEffect(() => {
    if (lastRead >= 0) scrollTo(lastRead);
  }, [lastRead, scrollTo]);
  useEffect(() => () => setApp({ hover: null }), []);

  function rowSpelled(letter: string, time: number): number | undefined {
    const letters = (time - typed.current.time < TYPE_AHEAD_TIME ? typed.current.letters : '') + letter.toLowerCase();
    typed.current = { letters, time };
    const isRepeat = letters === letters[0].repeat(letters.length);
    for (let offset = isRepeat ? 1 : 0; offset <= count; offset++) {
      const row = (Math.max(current, isRepeat ? NONE : 0) + offset) % count;
      if (nameOf(outline, nodeIn(row)).startsWith(isRepeat ? letters[0] : letters)) return row;
    }
    return undefined;
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const node = nodeIn(Math.max(current, 0));
    const isParent = hasChildren(outline, node);
    const isExpanded = isParent && isOpen(expansion, outline, node);
    let next = rowAfterKey(key, current, count, pageSize);
    if (key === 'ArrowRight') {
      if (isExpanded) next = current + 1;
      else if (isParent) toggle(outline, node);
    } else if (key === 'ArrowLeft') {
      if (isExpanded) toggle(outline, node);
      else if (outline.parent[node] !== NONE) next = rowOf(outline.parent[node]);
    } else if (key === 'Enter') {
      selectNode(node);
      focusEditor();
    } else if (key === ' ') next = Math.max(current, 0);
    else if (key === 'F2') openRowMenu(event.currentTarget);
    else if (/^[\w#-]$/.test(key)) next = rowSpelled(key, event.timeStamp);
    else if (next === undefined) return;
    event.preventDefault();
    if (next === undefined) return;
    // The focus may be on the button of a row that is about to lose it.
    event.currentTarget.focus();
    selectNode(nodeIn(next));
  }

  const isInView = (row: number): boolean => inView.begin <= row && row < inView.end;
  const indent = indenter(drawn.filter(isInView).map((row) => outline.depth[nodeIn(row)]));
  const isFound = (node: number): boolean =>
    !!found && markAt(found, outline.begin[node], taglessOf(outline, node)) !== NONE;
  return (
    <div
      ref={scroller}
      className="rows tree"
      role="tree"
      aria-label="Elements"
      aria-activedescendant={current >= 0 ? `${id}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height }} />
      {drawn.map((index) => {
        const node = nodeIn(index);
        return (
          <TreeRow
            key={index}
            id={`${id}-${index}`}
            node={node}
            {...labelOf(outlined, node)}
            level={outline.depth[node] + 1}
            place={outline.place[node]}
            siblingCount={outline.childCount[outline.parent[node] + 1]}
            style={{ ...styleOf(index), ...indent(outline.depth[node]) }}
            isExpanded={hasChildren(outline, node) ? isOpen(expansion, outline, node) : undefined}
            isSelected={index === current}
            isFound={isFound(node)}
            isUnread={!!step && outline.begin[node] >= step.end}
          />
        );
      })}
    </div>
  );
}
