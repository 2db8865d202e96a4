import { useId, type ReactElement } from 'react';
import { isCheckable, isSelect, isSubmit } from '../../../core/tables.ts';
import { addEdit, changeEdit, deleteEdit } from '../../actions/edits.ts';
import type { ControlView, FieldView } from '../../protocol/forms.ts';
import type { FillAction } from '../../protocol/schema.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { Select } from '../../widgets/fields.tsx';
import { RangeLink, RowColumn } from '../../widgets/ranges.tsx';
import { clip } from '../../wording.ts';
import { useApp } from '../../workspace/store.ts';
import { gather, shareOut } from './field-values.ts';

const STYLES = { normal: 'Keep control', remove: 'Remove control', 'display-value': 'Display value' };

interface ControlProps {
  readonly label: string;
  readonly group: string;
  readonly control: ControlView;
  readonly values: readonly string[];
  readonly onChange: (values: string[]) => void;
}

/** Our own inputs stand for the page's: none of the page's markup is put on the screen. */
function Control({ label, group, control: { type, choices }, values, onChange }: ControlProps): ReactElement {
  const [choice] = choices;
  if (isSubmit(type))
    return <span className="hint">Sends “{clip(choice?.value ?? '', 40)}” when it is the button pressed</span>;
  if (isCheckable(type)) {
    return (
      <label className="check">
        <input
          type={type}
          name={group}
          checked={values.length > 0}
          onChange={(event) => onChange(event.target.checked ? [choice.value] : [])}
        />
        {clip(choice.label, 40) || '(empty)'}
      </label>
    );
  }
  if (isSelect(type)) {
    const isMultiple = type === 'select-multiple';
    return (
      <select
        aria-label={label}
        multiple={isMultiple}
        value={isMultiple ? values : values[0]}
        onChange={(event) => onChange([...event.target.selectedOptions].map(({ value }) => value))}
      >
        {choices.map(({ value, label: text }, at) => (
          <option key={at} value={value}>
            {text}
          </option>
        ))}
      </select>
    );
  }
  const shared = { 'aria-label': label, value: values[0] ?? '', spellCheck: false, autoComplete: 'off' };
  return type === 'textarea' ? (
    <textarea rows={2} onChange={(event) => onChange([event.target.value])} {...shared} />
  ) : (
    <input type="text" onChange={(event) => onChange([event.target.value])} {...shared} />
  );
}

export function Field({ field: { name, place, startTag, controls } }: { field: FieldView }): ReactElement {
  const group = useId();
  const isSelected = useApp(({ selection }) =>
    controls.some(({ range }) => range.begin <= selection.begin && selection.begin < range.end),
  );
  const edit = useApp(({ edits }) =>
    edits.find(
      ({ target }) =>
        target.kind === 'field' && !target.isLost && target.name === name && target.begin === startTag.begin,
    ),
  );
  const action: FillAction =
    edit?.isOn && edit.action.type === 'fill' ? edit.action : { type: 'fill', values: null, style: 'normal' };
  const parts = action.values ? shareOut(controls, action.values) : controls.map(({ firstValues }) => firstValues);
  const fill = (change: Partial<FillAction>, isTyping: boolean): void => {
    const changed = { ...action, ...change };
    const asWritten = JSON.stringify(controls.flatMap(({ firstValues }) => firstValues));
    const isAsWritten = changed.style === 'normal' && (!changed.values || JSON.stringify(changed.values) === asWritten);
    if (edit && isAsWritten) deleteEdit(edit.id);
    else if (edit) changeEdit(edit.id, { isOn: true, action: changed }, isTyping);
    else addEdit({ kind: 'field', name, ...startTag, isLost: false }, changed);
  };
  return (
    <li className={isSelected ? 'form-field is-selected' : 'form-field'}>
      <div className="card-head">
        <RangeLink range={place}>
          <code>{clip(name, 60)}</code>
        </RangeLink>
        <span className="hint">{[...new Set(controls.map(({ kind }) => kind))].join(', ')}</span>
        {controls.some(({ isDisabled }) => isDisabled) && (
          <span className="badge" title="A disabled control is not submitted">
            {controls.every(({ isDisabled }) => isDisabled) ? 'disabled' : 'partly disabled'}
          </span>
        )}
        <span className="spacer" />
        {edit && <IconButton icon="undo" label={`Restore ${name}`} run={() => deleteEdit(edit.id)} />}
        <RowColumn place={place} />
      </div>
      <div className="form-field-body">
        <div className="wrapping" role="group" aria-label={`Controls of ${name}`}>
          {controls.map((control, at) => (
            <Control
              key={at}
              label={name}
              group={group}
              control={control}
              values={parts[at]}
              onChange={(values) => fill({ values: gather(controls, parts, at, values) }, control.choices.length === 0)}
            />
          ))}
        </div>
        <Select
          label={`Output style of ${name}`}
          value={action.style}
          options={STYLES}
          onChange={(style) => fill({ style }, false)}
        />
      </div>
      {controls.some(({ hasServerTag }) => hasServerTag) && (
        <p className={action.values ? 'flag' : 'hint'}>
          It holds a server tag. A new value is written as plain text, so that tag would no longer run.
        </p>
      )}
    </li>
  );
}
