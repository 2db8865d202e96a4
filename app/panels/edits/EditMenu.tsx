import type { ReactElement } from 'react';
import { ACTION_LABELS, ACTION_TYPES, editSelection } from '../../actions/edits.ts';
import { Icon } from '../../widgets/Icon.tsx';
import { Menu } from '../../widgets/Menu.tsx';
import { attempt } from '../../workspace/notices.ts';

/** The menu on a row of the tree. `beforeEdit` selects that row's whole range. */
export function SelectionEditMenu({ beforeEdit }: { beforeEdit: () => void }): ReactElement {
  const items = ACTION_TYPES.map((type) => ({
    label: ACTION_LABELS[type],
    run(): void {
      beforeEdit();
      void attempt(() => editSelection(type));
    },
  }));
  return (
    <Menu label="Edit this node" className="is-icon row-menu" tabIndex={-1} face={<Icon name="edit" />} items={items} />
  );
}
