import { useState, type ReactElement } from 'react';
import { select } from '../../editor/commands.ts';
import type { FormsView } from '../../protocol/forms.ts';
import { Button, CopyButton, IconButton } from '../../widgets/buttons.tsx';
import { Select } from '../../widgets/fields.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { clip, formatCount, plural } from '../../wording.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { showTab, useApp } from '../../workspace/store.ts';
import { Field } from './Field.tsx';

const FIELDS_A_PAGE = 40;
const MAX_SHOWN_LENGTH = 5000;

function DataSet({ format, text, hint }: { format: string; text: string; hint?: string }): ReactElement {
  return (
    <div className="data-set" role="group" aria-label={format}>
      <div className="card-head">
        <h3>{format}</h3>
        {hint && <span className="hint">{hint}</span>}
        <span className="spacer" />
        <CopyButton aria-label={`Copy ${format}`} text={() => text}>
          Copy
        </CopyButton>
      </div>
      <pre>{clip(text, MAX_SHOWN_LENGTH)}</pre>
    </div>
  );
}

function Reasons({ title, page: { rows, total } }: { title: string; page: FormsView['omissions'] }): ReactElement {
  return (
    <div className="data-set">
      <h3>{title}</h3>
      <ul aria-label={title}>
        {rows.map((row, at) => (
          <li key={at}>
            <RangeLink range={row}>
              <code>{row.label}</code>
            </RangeLink>{' '}
            {row.reason}
          </li>
        ))}
        {total > rows.length && <li className="hint">and {formatCount(total - rows.length)} more</li>}
      </ul>
    </div>
  );
}

export default function FormsPanel(): ReactElement {
  const [wanted, setWanted] = useState(0);
  const [first, setFirst] = useState(0);
  const hasFills = useApp(({ edits }) => edits.some(({ action }) => action.type === 'fill'));
  const hasCode = useApp((state) => state.parse?.analysis.hasCode);
  const fileEncoding = useApp((state) => state.origin?.encoding ?? null);
  const query = useQuery('forms', [wanted, { begin: first, end: first + FIELDS_A_PAGE }, fileEncoding]);
  const selection = useApp((state) => state.selection);
  const [followed, setFollowed] = useState<typeof selection | null>(null);
  // A caret that moves into a form brings that form up.
  if (query.value && followed !== selection) {
    const { begin } = selection;
    const holder = query.value.forms.findLastIndex(({ place }) => place && place.begin <= begin && begin < place.end);
    setFollowed(selection);
    if (holder >= 0 && holder !== wanted) {
      setWanted(holder);
      setFirst(0);
    }
  }
  if (!query.value) return <Waiting query={query} />;
  const { forms, formIndex, rows, total, omissions, alterations, encoding, urlEncoded, json } = query.value;
  if (forms.length === 0)
    return <Empty title="No forms">Forms and their named controls are listed here, ready to be filled in.</Empty>;

  function choose(index: number): void {
    const { place } = forms[index];
    setWanted(index);
    setFirst(0);
    if (place) select(place);
  }

  return (
    <>
      <div className="bar form-bar">
        <Select
          label="Form"
          value={String(formIndex)}
          options={Object.fromEntries(forms.map(({ label }, at) => [at, `${at + 1} of ${forms.length}: ${label}`]))}
          onChange={(index) => choose(Number(index))}
        />
        <span className="hint">
          {total > FIELDS_A_PAGE && `${formatCount(first + 1)}–${formatCount(first + rows.length)} of `}
          {plural(total, 'field')}
        </span>
        {(total > FIELDS_A_PAGE || first > 0) && (
          <>
            <IconButton
              icon="left"
              label="Earlier fields"
              disabled={first === 0}
              repeats
              run={() => setFirst(first - FIELDS_A_PAGE)}
            />
            <IconButton
              icon="right"
              label="Later fields"
              disabled={first + FIELDS_A_PAGE >= total}
              repeats
              run={() => setFirst(first + FIELDS_A_PAGE)}
            />
          </>
        )}
        <span className="spacer" />
        {hasFills && <Button run={() => showTab('Edits')}>Show the diff</Button>}
      </div>
      <div className="scroll">
        {total === 0 && <Empty title="This form has no named controls" />}
        <ul key={formIndex}>
          {rows.map((field) => (
            <Field key={field.name} field={field} />
          ))}
        </ul>
      </div>
      <div className="card data-sets" role="group" aria-label="Data set" tabIndex={0}>
        <DataSet format="URL-encoded" text={urlEncoded} hint={`in ${encoding}`} />
        {hasCode && (
          <p className="hint">Code is not run here, so the controls and attributes of all its branches count.</p>
        )}
        {alterations.total > 0 && <Reasons title="Sent with another value" page={alterations} />}
        {omissions.total > 0 && <Reasons title="Left out" page={omissions} />}
        <DataSet format="JSON" text={json} />
      </div>
    </>
  );
}
