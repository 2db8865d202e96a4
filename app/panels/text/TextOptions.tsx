import type { ReactElement } from 'react';
import { defaultBlockStyles, defaultRuleLength, RENDERER_DEFAULTS } from '../../../core/tables.ts';
import { Check, Select, TextField } from '../../widgets/fields.tsx';
import { setApp, useApp } from '../../workspace/store.ts';
import { asTyped, blockField, defaultsFor, LINE_ENDS, type ReadFields } from './option-fields.ts';

const TEXT_LABELS: Readonly<Record<string, string>> = {
  hrLineLength: 'Rule length',
  blockIndentSize: 'Block indent',
  listIndentSize: 'List indent',
  listBullets: 'Bullets',
  tableCellSeparator: 'Cell separator',
};

const SWITCH_LABELS: Readonly<Record<string, string>> = {
  includeHidden: 'Hidden content',
  includeHyperlinkURLs: 'Link addresses',
  includeAlternateText: 'Alternate text of images',
  decorateFontStyles: 'Decorate *bold* and /italic/',
  convertNonBreakingSpaces: 'Convert non-breaking spaces',
  includeFirstElementTopMargin: 'First element’s top margin',
  includeAttributes: 'Title, alt and label attributes',
  excludeNonHTMLElements: 'Leave out non-HTML elements',
};

const MAIL_LABELS: Readonly<Record<string, string>> = {
  flowed: 'format=flowed',
  linkFootnotes: 'Addresses as footnotes',
  keepAllLinks: 'Keep every link',
  readStyleSheets: 'Read style sheets',
  tablesByContent: 'Tell data tables by their content',
  markQuotations: 'Mark quotations with >',
  markSuperscripts: 'Mark superscripts with ^',
  markStruckText: 'Mark ~~struck~~ text',
  mapWingdings: 'Map Wingdings',
  markCheckboxes: 'Mark checkboxes with [x]',
  markRuby: 'Put ruby readings in brackets',
  dropInvisibleCharacters: 'Drop invisible characters',
  wrapCJK: 'Wrap Chinese and Japanese',
  keepSignatureSpace: 'Keep the space of “-- ”',
};

/** A field that is back at its default is forgotten. */
export function setField(field: string, typed: string | boolean, usual: string | boolean): void {
  setApp(({ textView }) => {
    const { [field]: _before, ...others } = textView.fields;
    return { textView: { ...textView, fields: typed === usual ? others : { ...others, [field]: typed } } };
  });
}

interface OptionProps {
  readonly field: string;
  readonly label: string;
  readonly usual: unknown;
  readonly problem?: string | null;
  readonly hidesLabel?: boolean;
  readonly placeholder?: string;
  readonly className?: string;
}

export function OptionField({ field, usual, ...rest }: OptionProps): ReactElement {
  const typed = useApp((state) => state.textView.fields[field]);
  const shown = asTyped(usual);
  const isPlain = shown === '' || (rest.hidesLabel && typed === undefined);
  return (
    <TextField
      name={field}
      value={String(typed ?? shown)}
      hint={isPlain ? undefined : `default ${typeof usual === 'string' ? `“${shown}”` : shown}`}
      inputMode={typeof usual === 'number' ? 'numeric' : undefined}
      onChange={(value) => setField(field, value, shown)}
      {...rest}
    />
  );
}

function OptionSwitch({ field, label, usual, hidesLabel }: OptionProps): ReactElement {
  const typed = useApp((state) => state.textView.fields[field]);
  return (
    <Check checked={Boolean(typed ?? usual)} onChange={(isOn) => setField(field, isOn, Boolean(usual))}>
      <span className={hidesLabel ? 'visually-hidden' : undefined}>{label}</span>
      {(!hidesLabel || typed !== undefined) && <span className="hint">default {usual ? 'on' : 'off'}</span>}
    </Check>
  );
}

function BlockStyles({ problems }: Pick<ReadFields, 'problems'>): ReactElement {
  const dialect = useApp((state) => state.reading.dialect);
  const blocks = Object.entries(defaultBlockStyles(dialect)).sort(([a], [b]) => a.localeCompare(b));
  return (
    <details className="whole-row">
      <summary>Margins and indent for each element</summary>
      <table className="block-styles">
        <thead>
          <tr>
            <th>Element</th>
            <th>Lines above</th>
            <th>Lines below</th>
            <th>Indent</th>
          </tr>
        </thead>
        <tbody>
          {blocks.map(([name, style]) => (
            <tr key={name}>
              <th scope="row">
                <code>{name}</code>
              </th>
              {(['topMargin', 'bottomMargin'] as const).map((side) => (
                <td key={side}>
                  <OptionField
                    field={blockField(name, side)}
                    label={`Lines ${side === 'topMargin' ? 'above' : 'below'} ${name}`}
                    usual={style[side]}
                    problem={problems[blockField(name, side)]}
                    hidesLabel
                  />
                </td>
              ))}
              <td>
                <OptionSwitch
                  field={blockField(name, 'indent')}
                  label={`Indent ${name}`}
                  usual={style.indent}
                  hidesLabel
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

export function TextOptions({ options, problems }: ReadFields): ReactElement {
  const view = useApp((state) => state.textView);
  const dialect = useApp((state) => state.reading.dialect);
  const { mode, fields } = view;
  const hrLineLength = defaultRuleLength(options.maxLineLength ?? RENDERER_DEFAULTS.maxLineLength);
  const defaults = defaultsFor(view, dialect);
  const lineEnds = mode === 'markdown' ? 'LF' : 'CRLF';
  const known = (labels: Readonly<Record<string, string>>): [string, string][] =>
    Object.entries(labels).filter(([field]) => field in defaults);
  return (
    <div id="text-options" className="text-options" role="group" aria-label="Options">
      {known(TEXT_LABELS).map(([field, label]) => (
        <OptionField
          key={field}
          field={field}
          label={label}
          usual={field === 'hrLineLength' ? hrLineLength : defaults[field]}
          problem={problems[field]}
        />
      ))}
      {mode !== 'extracted' && (
        <div className="field">
          <span aria-hidden="true">Line ends</span>
          <Select
            label="Line ends"
            value={String(fields.newLine ?? lineEnds)}
            options={Object.fromEntries(Object.keys(LINE_ENDS).map((name) => [name, name]))}
            onChange={(name) => setField('newLine', name, lineEnds)}
          />
          <span className="hint">default {lineEnds}</span>
        </div>
      )}
      <OptionField
        className="whole-row"
        field="select"
        label="Only the element"
        usual=""
        placeholder="main, or another selector"
        problem={problems.select}
      />
      {mode !== 'extracted' && (
        <OptionField
          className="whole-row"
          field="baseURL"
          label="Base address"
          usual=""
          placeholder="https://example.org/page.html"
          problem={problems.baseURL}
        />
      )}
      <OptionField
        className="whole-row"
        field="exclude"
        label="Exclude by selector"
        usual=""
        placeholder="nav, .footer"
        problem={problems.exclude}
      />
      {mode === 'rendered' && <BlockStyles problems={problems} />}
      <div className="whole-row switches">
        {known({ ...SWITCH_LABELS, ...MAIL_LABELS }).map(([field, label]) => (
          <OptionSwitch key={field} field={field} label={label} usual={defaults[field]} />
        ))}
      </div>
    </div>
  );
}
