import type { ReactElement } from 'react';
import type { Search } from '../../protocol/schema.ts';
import { Button } from '../../widgets/buttons.tsx';
import { Check, Select, TextField } from '../../widgets/fields.tsx';
import { plural } from '../../wording.ts';
import { setApp, useApp } from '../../workspace/store.ts';

/** The searches that take a text: the name of each, and an example. */
const KINDS: Partial<Record<Search['by'], readonly [label: string, example: string]>> = {
  selector: ['CSS selector', 'nav a[href^="http"]'],
  name: ['Name', 'td, or a prefix such as o:'],
  type: ['Tag type', 'comment, doctype, php, /normal'],
  value: ['Attribute value', 'the whole value'],
  pattern: ['Attribute pattern', '^https?:'],
  class: ['Class', 'button'],
};

const PRESETS: Partial<Record<Search['by'], string>> = {
  links: 'Links and resources',
  comments: 'Comments',
  'server-tags': 'Server tags',
  references: 'Character references',
};

const KIND_LABELS = Object.fromEntries(Object.entries(KINDS).map(([by, [label]]) => [by, label]));

const change = (part: Partial<Search>): void => setApp(({ search }) => ({ search: { ...search, ...part } }));

export function SearchForm({ problem }: { problem: string | null }): ReactElement {
  const { by, text, attribute, matchCase, within } = useApp((state) => state.search);
  const selection = useApp((state) => state.selection);
  const kind = KINDS[by];
  const needsAttribute = by === 'value' || by === 'pattern';
  return (
    <div className="action-bar">
      <div className="search-line">
        <Select
          label="Search by"
          value={by}
          options={kind ? KIND_LABELS : { [by]: PRESETS[by]!, ...KIND_LABELS }}
          onChange={(chosen) => change({ by: chosen })}
        />
        {needsAttribute && (
          <TextField
            hidesLabel
            className="search-attribute"
            label="Attribute name"
            placeholder="href"
            value={attribute}
            onChange={(value) => change({ attribute: value })}
          />
        )}
        {kind && (
          <TextField
            hidesLabel
            label={kind[0]}
            placeholder={kind[1]}
            value={text}
            problem={problem}
            onChange={(value) => change({ text: value })}
          />
        )}
      </div>
      <div className="wrapping" role="group" aria-label="Presets">
        {Object.entries(PRESETS).map(([preset, label]) => (
          <Button
            key={preset}
            aria-pressed={by === preset}
            run={() => change({ by: by === preset ? 'selector' : (preset as Search['by']) })}
          >
            {label}
          </Button>
        ))}
      </div>
      <div className="wrapping">
        {/* The range is taken when the box is ticked, because choosing a result moves the selection. */}
        <Check
          checked={within !== null}
          disabled={!within && selection.begin === selection.end}
          onChange={(isOn) => change({ within: isOn ? { ...selection, isLost: false } : null })}
        >
          Within the selection
          {within && <span className="hint">({plural(within.end - within.begin, 'character')})</span>}
        </Check>
        {needsAttribute && (
          <Check checked={matchCase} onChange={(isOn) => change({ matchCase: isOn })}>
            Match case
          </Check>
        )}
      </div>
      {!kind && problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
