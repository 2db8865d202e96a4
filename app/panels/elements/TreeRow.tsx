import { memo, type CSSProperties, type MouseEvent, type ReactElement } from 'react';
import { shallow } from 'zustand/shallow';
import { NodeKind } from '../../protocol/outline.ts';
import { Icon } from '../../widgets/Icon.tsx';
import { app, setApp } from '../../workspace/store.ts';
import { SelectionEditMenu } from '../edits/EditMenu.tsx';
import { toggle } from './expansion.ts';
import { BADGES, spokenName, type NodeLabel } from './nodes.ts';
import { rangeOfNode, selectNode } from './selection.ts';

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

const NAME_CLASSES: Readonly<Record<NodeKind, string>> = {
  [NodeKind.Element]: 'node-name',
  [NodeKind.Block]: 'node-code',
  [NodeKind.Branch]: 'node-code',
  [NodeKind.Text]: 'node-kind',
  [NodeKind.Other]: 'node-kind',
};

export function NodeText({ kind, name, detail, text, badges }: NodeLabel): ReactElement {
  return (
    <>
      <span className="node">
        <span className={NAME_CLASSES[kind]}>{name}</span>
        {detail}
      </span>
      {badges.map((badge) => {
        const { text: word, title, tone = 'plain' } = BADGES[badge];
        return (
          <span key={badge} className={`badge badge-${tone}`} title={title}>
            {tone === 'repair' && <Icon name="repair" />}
            {word}
          </span>
        );
      })}
      {text && <span className="node-text">{text}</span>}
    </>
  );
}

function Row(props: TreeRowProps): ReactElement {
  const { id, node, text, style, isExpanded, isSelected, isFound, isUnread } = props;
  const onTwisty = (event: MouseEvent): void => {
    event.stopPropagation();
    toggle(app().outlined!.outline, node);
  };
  return (
    <div
      id={id}
      className={`row${isFound ? ' is-found' : ''}${isUnread ? ' is-unread' : ''}`}
      role="treeitem"
      aria-label={spokenName(props, isFound ? ['found'] : [])}
      aria-description={text || undefined}
      aria-level={props.level}
      aria-posinset={props.place}
      aria-setsize={props.siblingCount}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      style={style}
      onClick={() => selectNode(node)}
      onPointerEnter={() => setApp({ hover: rangeOfNode(node) })}
      onPointerLeave={() => setApp({ hover: null })}
    >
      <span className="indent" />
      {isExpanded === undefined ? (
        <span className="no-twisty" />
      ) : (
        <span className={isExpanded ? 'twisty is-open' : 'twisty'} onClick={onTwisty} />
      )}
      <NodeText {...props} />
      {isSelected && <SelectionEditMenu beforeEdit={() => selectNode(node)} />}
    </div>
  );
}

/** A keystroke draws only the rows that it changes. */
export const TreeRow = memo(Row, (before, after) =>
  (Object.keys(before) as (keyof TreeRowProps)[]).every((key) => shallow(before[key], after[key])),
);
