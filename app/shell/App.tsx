import { lazy, Suspense, useEffect, useLayoutEffect, useSyncExternalStore, type ReactElement } from 'react';
import { DetailsPane } from '../panels/details/DetailsPane.tsx';
import { ElementsPane } from '../panels/elements/ElementsPane.tsx';
import { SourcePane } from '../panels/source/SourcePane.tsx';
import { Split } from '../widgets/Split.tsx';
import { useDisk } from '../workspace/disk.ts';
import { usePreferences } from '../workspace/preferences.ts';
import { useApp } from '../workspace/store.ts';
import { Notices } from './Notices.tsx';
import { SampleBanner } from './SampleBanner.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Workbench } from './Workbench.tsx';

const Dialogs = lazy(() => import('./Dialogs.tsx'));

type Width = 'narrow' | 'medium' | 'wide';

const widthOf = (pixels: number): Width => (pixels < 760 ? 'narrow' : pixels < 1200 ? 'medium' : 'wide');

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

/** In pixels: a line of the usual 76 columns in the type of the source, with its ruler and a scroll bar. */
const TEXT_ROOM = 610;

function Panes({ width }: { width: Width }): ReactElement {
  const showsText = useApp((state) => state.tab === 'Text');
  const structure = (
    <Split
      direction={width === 'medium' ? 'row' : 'column'}
      share={width === 'medium' ? 54 : 58}
      label="Resize the tree"
    >
      <ElementsPane />
      <DetailsPane />
    </Split>
  );
  if (width === 'narrow') return <Workbench panes={{ Source: <SourcePane />, Elements: structure }} />;
  return (
    <Split
      direction="row"
      share={width === 'medium' ? 50 : 63}
      room={showsText && width === 'wide' ? TEXT_ROOM : 0}
      label="Resize the workbench"
    >
      <Split
        direction={width === 'medium' ? 'column' : 'row'}
        share={width === 'medium' ? 58 : 64}
        label="Resize the editor"
      >
        <SourcePane />
        {structure}
      </Split>
      <Workbench />
    </Split>
  );
}

const FilesPane = lazy(() => import('../panels/files/FilesPane.tsx'));

/** In pixels. */
const FILES_ROOM = 270;

function PanesWithFiles(): ReactElement {
  const hasFolder = useDisk((state) => state.folder !== null);
  const whole = useSyncExternalStore(onResize, () => widthOf(innerWidth));
  const rest = useSyncExternalStore(onResize, () => widthOf(innerWidth - FILES_ROOM));
  if (!hasFolder) return <Panes key={whole} width={whole} />;
  const isNarrow = whole === 'narrow';
  const width = rest === 'wide' || isNarrow ? rest : 'medium';
  return (
    <Split
      key={whole}
      direction={isNarrow ? 'column' : 'row'}
      share={isNarrow ? 28 : (100 * FILES_ROOM) / innerWidth}
      label="Resize the list of files"
    >
      <Suspense>
        <FilesPane />
      </Suspense>
      <Panes key={width} width={width} />
    </Split>
  );
}

export function App(): ReactElement {
  const theme = usePreferences((preferences) => preferences.theme);
  const name = useApp((state) => state.name);
  const dialog = useApp((state) => state.dialog);
  const isStarted = useApp((state) => state.documentNumber > 0);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(() => {
    document.title = `${name} · Tagscope`;
  }, [name]);

  return (
    <div className="app">
      <Toolbar />
      <main>
        <SampleBanner />
        <div className="panes">{isStarted && <PanesWithFiles />}</div>
        <Notices />
      </main>
      <StatusBar />
      <Suspense>{dialog && <Dialogs key={dialog} dialog={dialog} />}</Suspense>
    </div>
  );
}
