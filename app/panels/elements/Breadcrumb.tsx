import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { NONE } from '../../../core/tables.ts';
import { NodeKind } from '../../protocol/outline.ts';
import { RangeLink } from '../../widgets/ranges.tsx';
import { clip, formatCount } from '../../wording.ts';
import { useApp, type Outlined } from '../../workspace/store.ts';
import { labelOf } from './nodes.ts';
import { rangeOfNode, selectNode, useSelectedNode } from './selection.ts';

const MAX_CRUMBS = 20;

export function Breadcrumb({ outlined }: { outlined: Outlined }): ReactElement {
  const { parent, depth } = outlined.outline;
  const selected = useSelectedNode();
  // The links hold ranges, which typing moves.
  useApp((state) => state.typedSinceOutline);
  const path: number[] = [];
  let above = selected;
  for (; above !== NONE && path.length < MAX_CRUMBS; above = parent[above]) path.unshift(above);
  const strip = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    strip.current!.scrollLeft = strip.current!.scrollWidth;
  }, [selected, outlined]);
  return (
    <nav ref={strip} className="breadcrumb" aria-label="Breadcrumb">
      {selected === NONE && <span className="hint">Top level</span>}
      {above !== NONE && (
        <RangeLink range={rangeOfNode(above)} onChoose={() => selectNode(above)}>
          {formatCount(depth[above] + 1)} more
        </RangeLink>
      )}
      {path.map((node) => {
        const { kind, name, detail } = labelOf(outlined, node);
        return (
          <RangeLink key={depth[node]} range={rangeOfNode(node)} onChoose={() => selectNode(node)}>
            {kind === NodeKind.Element ? name + clip(detail, 18) : clip(name, 24)}
          </RangeLink>
        );
      })}
    </nav>
  );
}
