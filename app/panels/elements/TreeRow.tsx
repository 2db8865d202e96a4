import type { CSSProperties, MouseEvent, ReactElement } from 'react';
import { select } from '../../editor/commands.ts';
import { setApp, type Parse } from '../../workspace/store.ts';
import { SelectionEditMenu } from '../edits/EditMenu.tsx';
import { toggle } from './expansion.ts';
import { BADGES, labelOf } from './nodes.ts';
import { rangeOfNode } from './selection.ts';

interface TreeRowProps {
  readonly id: string;
  readonly parse: Parse;
  readonly node: number;
  readonly style: CSSProperties;
  /** `undefined` for a node without children. */
  readonly isExpanded: boolean | undefined;
  readonly isSelected: boolean;
  readonly isFound: boolean;
  readonly isUnread: boolean;
}

const BADGE_TEXTS = { implied: 'implied end', missing: 'missing end', overlap: 'overlap' };

export function TreeRow({
  id,
  parse,
  node,
  style,
  isExpanded,
  isSelected,
  isFound,
  isUnread,
}: TreeRowProps): ReactElement {
  const { outline } = parse.analysis;
  const { name, detail, isElement, badges } = labelOf(parse, node);
  const notes = [...badges.map((badge) => BADGE_TEXTS[badge]), ...(isFound ? ['found'] : [])];
  const onTwisty = (event: MouseEvent): void => {
    event.stopPropagation();
    toggle(outline, node);
  };
  return (
    <div
      id={id}
      className={`row${isFound ? ' is-found' : ''}${isUnread ? ' is-unread' : ''}`}
      role="treeitem"
      aria-label={[name + detail, ...notes].join(' ')}
      aria-level={outline.depth[node] + 1}
      aria-posinset={outline.place[node]}
      aria-setsize={outline.childCount[outline.parent[node] + 1]}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      style={style}
      onClick={() => select(rangeOfNode(node))}
      onPointerEnter={() => setApp({ hover: rangeOfNode(node) })}
      onPointerLeave={() => setApp({ hover: null })}
    >
      <span className="indent" />
      {isExpanded === undefined ? (
        <span className="no-twisty" />
      ) : (
        <span className={isExpanded ? 'twisty is-open' : 'twisty'} onClick={onTwisty} />
      )}
      <span className="node">
        <span className={isElement ? 'node-name' : 'node-kind'}>{name}</span>
        {detail}
      </span>
      {badges.map((badge) => (
        <span key={badge} className={`badge badge-${badge}`} title={BADGES[badge]}>
          {BADGE_TEXTS[badge]}
        </span>
      ))}
      {isSelected && <SelectionEditMenu beforeEdit={() => select(rangeOfNode(node))} />}
    </div>
  );
}
