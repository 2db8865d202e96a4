import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import {
  ACTION_LABELS,
  ACTION_TYPES,
  changeEdit,
  deleteEdits,
  freshEdit,
  needsElement,
  newAction,
  type ActionType,
} from '../../actions/edits.ts';
import type { EditRow } from '../../protocol/edits.ts';
import { isLayout, type Action, type Edit } from '../../protocol/schema.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { Check, Select, TextField } from '../../widgets/fields.tsx';
import { VIEW_NAMES } from '../../wording.ts';
import { FormatFields } from './FormatFields.tsx';
import { LABELS } from './labels.ts';

function ActionFields({ edit: { id, action } }: { edit: Edit }): ReactNode {
  const type = (change: Partial<Action>): void => changeEdit(id, { action: { ...action, ...change } as Action }, true);
  if (action.type === 'fill') return <p className="hint">Its value and output style are set in the Forms tab.</p>;
  if (action.type === 'format')
    return <FormatFields action={action} onChange={(changed) => changeEdit(id, { action: changed })} />;
  if ('text' in action) {
    return (
      <div className="edit-fields">
        <textarea
          aria-label={action.isHtml ? 'New markup' : 'New text'}
          placeholder={action.isHtml ? 'Markup, written as it is' : 'Text, escaped so that it stays text'}
          rows={2}
          spellCheck={false}
          value={action.text}
          onChange={(event) => type({ text: event.target.value })}
        />
        <Check
          title="Write it as markup, without escaping"
          checked={action.isHtml}
          onChange={(isHtml) => type({ isHtml })}
        >
          As HTML
        </Check>
      </div>
    );
  }
  return (
    'name' in action && (
      <div className="edit-fields">
        <TextField
          label={action.type === 'rename' ? 'New name' : 'Attribute name'}
          value={action.name}
          onChange={(name) => type({ name })}
        />
        {'value' in action && (
          <TextField label="Attribute value" value={action.value} onChange={(value) => type({ value })} />
        )}
      </div>
    )
  );
}

export function EditCard({ edit, row }: { edit: Edit; row: EditRow | null }): ReactElement {
  const { id, isOn, action, target } = edit;
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!freshEdit.wantsFocus) return;
    freshEdit.wantsFocus = false;
    const fields = [...card.current!.querySelectorAll<HTMLInputElement>('textarea, input[type=text]')];
    (fields.find(({ value }) => value === '') ?? fields.at(-1) ?? card.current!).focus();
  }, [id]);
  const types = ACTION_TYPES.filter((type) => target.kind !== 'range' || !needsElement(type));
  // What was typed is kept where the new action has a field for it.
  const changeType = (type: ActionType): void => {
    const kept = Object.keys(newAction(type))
      .filter((key) => key in action)
      .map((key) => [key, Reflect.get(action, key)]);
    changeEdit(id, { action: { ...newAction(type), ...Object.fromEntries(kept), type } });
  };
  return (
    <div ref={card} className="card edit-card" role="group" aria-label="Chosen edit" tabIndex={-1}>
      <div className="card-head">
        {action.type === 'fill' || isLayout(action) ? (
          <strong>{LABELS[action.type]}</strong>
        ) : (
          <Select
            label="Action"
            value={action.type}
            options={Object.fromEntries(types.map((type) => [type, ACTION_LABELS[type]]))}
            onChange={changeType}
          />
        )}
        <code className="clipped">{row?.target}</code>
        {'view' in target && target.view && (
          <span className="hint" title="The view in which this edit finds its elements">
            {VIEW_NAMES[target.view]}
          </span>
        )}
        <Check checked={isOn} onChange={(value) => changeEdit(id, { isOn: value })}>
          On
        </Check>
        <IconButton icon="trash" label="Delete edit" run={() => deleteEdits(id)} />
      </div>
      <ActionFields edit={edit} />
      {row?.flag && (
        <p className="flag">
          <span className="severity severity-warning" /> {row.flag.message}
        </p>
      )}
    </div>
  );
}
