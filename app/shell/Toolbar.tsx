import type { ChangeEvent, ReactElement } from 'react';
import { decodeAgain, openFile, openSample } from '../actions/documents.ts';
import { downloadHtml } from '../actions/downloads.ts';
import { share } from '../actions/links.ts';
import { SAMPLE_GROUPS } from '../samples/samples.ts';
import { Button, IconButton } from '../widgets/buttons.tsx';
import { Icon } from '../widgets/Icon.tsx';
import { attempt } from '../workspace/notices.ts';
import { prefer, usePreferences } from '../workspace/preferences.ts';
import { setApp, useApp } from '../workspace/store.ts';
import { ENCODINGS } from './encodings.ts';
import { ReadingControls } from './ReadingControls.tsx';

function onFileChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const file = target.files?.[0];
  // So that choosing the same file again, after it has changed, opens it again.
  target.value = '';
  if (file) void attempt(() => openFile(file, file.name));
}

function Samples(): ReactElement {
  const sample = useApp((state) => state.identity.sample);
  return (
    <select
      className="samples"
      aria-label="Samples"
      value={sample ?? ''}
      onChange={({ target: { value } }) => void attempt(() => openSample(value))}
    >
      <option value="" disabled>
        Samples
      </option>
      {Object.entries(SAMPLE_GROUPS).map(([label, samples]) => (
        <optgroup key={label} label={label}>
          {samples.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function Encoding(): ReactElement {
  const encoding = useApp((state) => state.origin?.encoding);
  return (
    <select
      aria-label="Encoding"
      title={encoding ? 'Decode the file’s bytes again' : 'Only a file has bytes to decode again'}
      disabled={!encoding}
      value={encoding?.name ?? 'utf-8'}
      onChange={({ target: { value } }) => void attempt(() => decodeAgain(value || null))}
    >
      {encoding?.from === 'user' && <option value="">Detect</option>}
      {encoding && !ENCODINGS.includes(encoding.name) && <option>{encoding.name}</option>}
      {ENCODINGS.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

const NEXT_THEME = { system: 'light', light: 'dark', dark: 'system' } as const;

export function Toolbar(): ReactElement {
  const theme = usePreferences((preferences) => preferences.theme);
  return (
    <header className="toolbar">
      <h1>
        <img src="icon.svg" alt="" width="20" height="20" />
        <span>Tagscope</span>
      </h1>
      <label className="button file-button">
        <Icon name="open" />
        <span className="wide-only">Open file</span>
        <input id="open-file" type="file" aria-label="Open file" onChange={onFileChosen} />
      </label>
      <IconButton icon="clock" label="Recent documents" run={() => setApp({ dialog: 'recent' })} />
      <Samples />
      <ReadingControls />
      <div className="toolbar-end">
        <Encoding />
        <Button icon="download" title="Download source" run={() => downloadHtml('source')}>
          <span className="roomy-only">Download source</span>
        </Button>
        <Button icon="link" title="Share" run={share}>
          <span className="roomy-only">Share</span>
        </Button>
        <IconButton icon="theme" label={`Theme: ${theme}`} run={() => prefer({ theme: NEXT_THEME[theme] })} />
        <IconButton icon="keys" label="Keyboard shortcuts" run={() => setApp({ dialog: 'shortcuts' })} />
      </div>
    </header>
  );
}
