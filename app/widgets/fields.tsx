import { useId, type InputHTMLAttributes, type ReactElement, type ReactNode } from 'react';

interface CheckProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
  readonly title?: string;
  readonly children: ReactNode;
}

export function Check({ onChange, children, title, ...rest }: CheckProps): ReactElement {
  return (
    <label className="check" title={title}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {children}
    </label>
  );
}

interface ChoiceProps<T> {
  readonly label: string;
  readonly value: T;
  /** The label of each value. */
  readonly options: Readonly<Record<string, string>>;
  readonly onChange: (value: T) => void;
}

export function Segmented<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): ReactElement {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {Object.entries(options).map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option as T)} />
          {text}
        </label>
      ))}
    </div>
  );
}

export function Select<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): ReactElement {
  return (
    <select aria-label={label} title={label} value={value} onChange={(event) => onChange(event.target.value as T)}>
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface TextFieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly hint?: string;
  readonly problem?: string | null;
  readonly hidesLabel?: boolean;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { label, onChange, hint, problem, hidesLabel, className = '', ...rest } = props;
  const id = useId();
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id} className={hidesLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <input
        id={id}
        type="text"
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem || hint ? `${id}-note` : undefined}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
      {(problem || hint) && (
        <span
          key={problem}
          id={`${id}-note`}
          className={problem ? 'field-problem' : 'hint'}
          role={problem ? 'alert' : undefined}
        >
          {problem || hint}
        </span>
      )}
    </div>
  );
}
