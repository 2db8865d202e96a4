import type { ReactElement } from 'react';
import type { FormatAction } from '../../protocol/schema.ts';
import { Check, Select } from '../../widgets/fields.tsx';

const INDENTS = { '  ': '2 spaces', '    ': '4 spaces', '\t': 'Tabs' };
const SWITCHES = [
  ['tidyTags', 'Tidy tags', 'Lower-case names, and values in double quotes. Not in a template.'],
  ['collapseWhiteSpace', 'Collapse white space', 'One space for each run of white space in text'],
  ['indentAllElements', 'Indent all elements', 'Inline elements too, which can add spaces that show'],
] as const;

interface Props {
  readonly action: FormatAction;
  readonly onChange: (action: FormatAction) => void;
}

export function FormatFields({ action, onChange }: Props): ReactElement {
  return (
    <div className="wrapping">
      <Select
        label="Indent"
        value={action.indentString}
        options={INDENTS}
        onChange={(indentString) => onChange({ ...action, indentString })}
      />
      {SWITCHES.map(([name, label, hint]) => (
        <Check
          key={name}
          title={hint}
          checked={action[name]}
          onChange={(isOn) => onChange({ ...action, [name]: isOn })}
        >
          {label}
        </Check>
      ))}
    </div>
  );
}
