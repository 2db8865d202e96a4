import type { ReactElement } from 'react';
import { openNew, openSample } from '../actions/documents.ts';
import { downloadHtml } from '../actions/downloads.ts';
import { decodeAgain } from '../actions/encoding.ts';
import { share } from '../actions/links.ts';
import { save } from '../actions/on-disk.ts';
import { SAMPLE_GROUPS } from '../samples/samples.ts';
import { Button, IconButton } from '../widgets/buttons.tsx';
import { attempt } from '../workspace/notices.ts';
import { prefer, usePreferences } from '../workspace/preferences.ts';
import { setApp, useApp } from '../workspace/store.ts';
import { ENCODINGS } from './encodings.ts';
import { OpenFile } from './OpenFile.tsx';
import { ParserControls } from './ParserControls.tsx';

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
      <Button icon="plus" title="New" run={openNew}>
        <span className="roomy-only">New</span>
      </Button>
      <OpenFile />
      <Button icon="save" title="Save" run={save}>
        <span className="roomy-only">Save</span>
      </Button>
      <IconButton icon="clock" label="Recent documents" run={() => setApp({ dialog: 'recent' })} />
      <Samples />
      <ParserControls />
      <div className="toolbar-end">
        <Encoding />
        <Button icon="download" title="Download source" run={() => downloadHtml('source')}>
          <span className="roomy-only">Download source</span>
        </Button>
        <Button icon="link" title="Share" run={share}>
          <span className="roomy-only">Share</span>
        </Button>
        <IconButton icon="theme" label={`Theme: ${theme}`} repeats run={() => prefer({ theme: NEXT_THEME[theme] })} />
        <IconButton icon="keys" label="Keyboard shortcuts" run={() => setApp({ dialog: 'shortcuts' })} />
      </div>
    </header>
  );
}
