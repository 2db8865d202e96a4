import { memo, type CSSProperties, type MouseEvent, type ReactElement } from 'react';
import { shallow } from 'zustand/shallow';
import { select } from '../../editor/commands.ts';
import { app, setApp } from '../../workspace/store.ts';
import { SelectionEditMenu } from '../edits/EditMenu.tsx';
import { toggle } from './expansion.ts';
import { BADGES, type NodeLabel } from './nodes.ts';
import { rangeOfNode } from './selection.ts';

interface TreeRowProps extends NodeLabel {
  readonly id: string;
  readonly node: number;
  readonly level: number;
  readonly place: number;
  readonly siblingCount: number;
  readonly style: CSSProperties;
  /** `undefined` for a node without children. */
  readonly isExpanded: boolean | undefined;
  readonly isSelected: boolean;
  readonly isFound: boolean;
  readonly isUnread: boolean;
}

const BADGE_TEXTS = { implied: 'implied end', missing: 'missing end', overlap: 'overlap' };

function Row(props: TreeRowProps): ReactElement {
  const { id, node, name, detail, isElement, badges, style, isExpanded, isSelected, isFound, isUnread } = props;
  const notes = [...badges.map((badge) => BADGE_TEXTS[badge]), ...(isFound ? ['found'] : [])];
  const onTwisty = (event: MouseEvent): void => {
    event.stopPropagation();
    toggle(app().parse!.analysis.outline, node);
  };
  return (
    <div
      id={id}
      className={`row${isFound ? ' is-found' : ''}${isUnread ? ' is-unread' : ''}`}
      role="treeitem"
      aria-label={[name + detail, ...notes].join(' ')}
      aria-level={props.level}
      aria-posinset={props.place}
      aria-setsize={props.siblingCount}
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

/** A keystroke draws only the rows that it changes. */
export const TreeRow = memo(Row, (before, after) =>
  (Object.keys(before) as (keyof TreeRowProps)[]).every((key) => shallow(before[key], after[key])),
);
