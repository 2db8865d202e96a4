import { lazy, Suspense, useEffect, useLayoutEffect, useSyncExternalStore, type ReactElement } from 'react';
import { useIsPredicting } from '../actions/teaching.ts';
import { DetailsPane } from '../panels/details/DetailsPane.tsx';
import { ElementsPane } from '../panels/elements/ElementsPane.tsx';
import { SourcePane } from '../panels/source/SourcePane.tsx';
import { Split } from '../widgets/Split.tsx';
import { Boundary, Empty } from '../widgets/states.tsx';
import { useDisk } from '../workspace/disk.ts';
import { usePreferences } from '../workspace/preferences.ts';
import { useApp } from '../workspace/store.ts';
import { Notices } from './Notices.tsx';
import { SampleBanner } from './SampleBanner.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TeachersNote } from './TeachersNote.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Workbench } from './Workbench.tsx';

const Dialogs = lazy(() => import('./Dialogs.tsx'));
const Presentation = lazy(() => import('../panels/steps/Presentation.tsx'));

type Width = 'narrow' | 'medium' | 'wide';

const widthOf = (pixels: number): Width => (pixels < 760 ? 'narrow' : pixels < 1200 ? 'medium' : 'wide');

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

/** In pixels: a line of the usual 76 columns in the type of the source, with its ruler and a scroll bar. */
const TEXT_ROOM = 610;
/** Of the window: for the drawn page, and for a mail beside its text. */
const PAGE_SHARE = 0.48;
const MAIL_SHARE = 0.6;

function Panes({ width }: { width: Width }): ReactElement {
  const tab = useApp((state) => state.tab);
  const showsMail = usePreferences((preferences) => preferences.showsMail);
  const room =
    tab === 'Browser'
      ? PAGE_SHARE * innerWidth
      : tab === 'Text'
        ? showsMail
          ? MAIL_SHARE * innerWidth
          : TEXT_ROOM
        : 0;
  const isPredicting = useIsPredicting();
  const structure = isPredicting ? (
    <Empty title="Predict the tree first">It is shown once you have answered the question in Steps.</Empty>
  ) : (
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
      room={width === 'wide' ? Math.round(room) : 0}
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
  const fontSize = usePreferences((preferences) => preferences.fontSize);
  const isPresenting = useApp((state) => state.presentation.isOn);
  const isEnlarged = useApp((state) => state.isEnlarged);
  const documentNumber = useApp((state) => state.documentNumber);
  const name = useApp((state) => state.name);
  const dialog = useApp((state) => state.dialog);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.style.fontSize = `${fontSize}%`;
  }, [theme, fontSize]);
  useEffect(() => {
    document.title = `${name} · Tagscope`;
  }, [name]);

  return (
    <div className={isEnlarged ? 'app is-enlarged' : 'app'}>
      {!isPresenting && <Toolbar />}
      <main>
        {isPresenting ? (
          <Boundary key={documentNumber}>
            <Suspense>
              <Presentation />
            </Suspense>
          </Boundary>
        ) : (
          <>
            <SampleBanner />
            <TeachersNote />
            <div className="panes">{documentNumber > 0 && <PanesWithFiles key={fontSize} />}</div>
          </>
        )}
        <Notices />
      </main>
      {!isPresenting && <StatusBar />}
      <Suspense>{dialog && <Dialogs key={dialog} dialog={dialog} />}</Suspense>
    </div>
  );
}
