import { useId, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isCheckable, isSelect, isSubmit } from '../../../core/tables.ts';
import { deleteEdits } from '../../actions/edits.ts';
import type { ControlState, ControlView, FieldView } from '../../protocol/forms.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { Select } from '../../widgets/fields.tsx';
import { RangeLink, RowColumn } from '../../widgets/ranges.tsx';
import { clip } from '../../wording.ts';
import { useApp } from '../../workspace/store.ts';
import { editsOf, setState, setStyle, statesOf, styleOf } from './field-edits.ts';

const STYLES = { normal: 'Keep control', remove: 'Remove control', 'display-value': 'Display value' };

interface ControlProps {
  readonly label: string;
  readonly group: string;
  readonly control: ControlView;
  readonly state: ControlState;
  readonly onChange: (state: ControlState) => void;
}

/** Our own inputs stand for the page's: none of the page's markup is put on the screen. */
function Control({ label, group, control: { type, choices }, state, onChange }: ControlProps): ReactElement {
  const choose = (chosen: number[]): void => onChange({ text: null, chosen });
  const write = (text: string): void => onChange({ text, chosen: [] });
  const [choice] = choices;
  if (isSubmit(type))
    return <span className="hint">Sends “{clip(choice?.value ?? '', 40)}” when it is the button pressed</span>;
  if (isCheckable(type)) {
    return (
      <label className="check">
        <input
          type={type}
          name={group}
          checked={state.chosen.length > 0}
          onChange={(event) => choose(event.target.checked ? [0] : [])}
        />
        {clip(choice.label, 40) || '(empty)'}
      </label>
    );
  }
  if (isSelect(type)) {
    // Options may share a value, so they are chosen by their index, which React cannot do.
    const show = (select: HTMLSelectElement | null): void => {
      if (!select) return;
      select.selectedIndex = -1;
      for (const at of state.chosen) select.options[at].selected = true;
    };
    return (
      <select
        ref={show}
        aria-label={label}
        multiple={type === 'select-multiple'}
        onChange={(event) => choose([...event.target.selectedOptions].map(({ index }) => index))}
      >
        {choices.map(({ value, label: text }, at) => (
          <option key={at} value={value}>
            {text}
          </option>
        ))}
      </select>
    );
  }
  const shared = { 'aria-label': label, value: state.text ?? '', spellCheck: false, autoComplete: 'off' };
  return type === 'textarea' ? (
    <textarea rows={2} onChange={(event) => write(event.target.value)} {...shared} />
  ) : (
    <input type="text" onChange={(event) => write(event.target.value)} {...shared} />
  );
}

export function Field({ field }: { field: FieldView }): ReactElement {
  const { name, place, controls, isOverruled } = field;
  const group = useId();
  const isSelected = useApp(({ selection }) =>
    controls.some(({ range }) => range.begin <= selection.begin && selection.begin < range.end),
  );
  const edits = useApp(useShallow((state) => editsOf(field, state.edits)));
  const states = statesOf(field, edits);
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
        {edits.length > 0 && (
          <IconButton icon="undo" label={`Restore ${name}`} run={() => deleteEdits(...edits.map(({ id }) => id))} />
        )}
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
              state={states[at]}
              onChange={(state) => setState(field, control, state)}
            />
          ))}
        </div>
        <Select
          label={`Output style of ${name}`}
          value={styleOf(edits)}
          options={STYLES}
          onChange={(style) => setStyle(field, style)}
        />
      </div>
      {isOverruled && (
        <p className="flag">A later edit sets the same attribute, so the output has its value instead.</p>
      )}
      {controls.some(({ isSetByCode }) => isSetByCode) && (
        <p className={edits.some(({ action }) => action.type === 'fill' && action.values) ? 'flag' : 'hint'}>
          A server tag sets its value. A new value is written as it is, so that code would no longer decide it.
        </p>
      )}
    </li>
  );
}
