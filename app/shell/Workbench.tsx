import {
  lazy,
  Suspense,
  useEffect,
  type ComponentType,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ProblemsPanel } from '../panels/problems/ProblemsPanel.tsx';
import { IconButton } from '../widgets/buttons.tsx';
import { Boundary, Waiting } from '../widgets/states.tsx';
import { formatCount } from '../wording.ts';
import { TABS, type Tab } from '../workspace/schema.ts';
import { setApp, showTab, useApp, type AppState } from '../workspace/store.ts';

const PANELS: Readonly<Record<Tab, ComponentType>> = {
  Problems: ProblemsPanel,
  Text: lazy(() => import('../panels/text/TextPanel.tsx')),
  Edits: lazy(() => import('../panels/edits/EditsPanel.tsx')),
  Find: lazy(() => import('../panels/find/FindPanel.tsx')),
  Forms: lazy(() => import('../panels/forms/FormsPanel.tsx')),
  Browser: lazy(() => import('../panels/browser/BrowserPanel.tsx')),
  Steps: lazy(() => import('../panels/steps/StepsPanel.tsx')),
};

type Pane = NonNullable<AppState['pane']>;
const isPane = (name: Pane | Tab): name is Pane => !(name in PANELS);

function Count({ tab }: { tab: Pane | Tab }): ReactNode {
  const count = useApp(({ problemCount, edits }) =>
    tab === 'Problems' ? problemCount : tab === 'Edits' ? edits.length : 0,
  );
  return (
    count > 0 && (
      <>
        {' '}
        <span className="count">{formatCount(count)}</span>
      </>
    )
  );
}

/** On a narrow screen the other `panes` join its tabs. */
export function Workbench({ panes }: { panes?: Record<Pane, ReactNode> }): ReactElement {
  const shown = useApp(({ pane, tab }) => (panes && pane) ?? tab);
  const documentNumber = useApp((state) => state.documentNumber);
  const isEnlarged = useApp((state) => state.isEnlarged);
  const hasProblems = useApp((state) => state.problemCount > 0);
  const names: (Pane | Tab)[] = panes ? ['Source', 'Elements', ...TABS] : [...TABS];
  const show = (name: Pane | Tab): void => (isPane(name) ? setApp({ pane: name }) : showTab(name));
  const Content = isPane(shown) ? null : PANELS[shown];

  // On a small screen the tabs are one row that scrolls, and a count makes it longer.
  useEffect(
    () => void document.getElementById(`tab-${shown}`)?.scrollIntoView({ block: 'nearest', inline: 'center' }),
    [shown, hasProblems],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const at = names.indexOf(shown);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const name = names.at(next % names.length)!;
    show(name);
    document.getElementById(`tab-${name}`)!.focus();
  }

  return (
    <div className="pane workbench">
      <div className="tab-bar">
        <div className="tabs" role="tablist" aria-label="Workbench">
          {names.map((name) => (
            <button
              key={name}
              id={`tab-${name}`}
              type="button"
              role="tab"
              aria-selected={name === shown}
              aria-controls={name === shown ? 'tab-panel' : undefined}
              tabIndex={name === shown ? 0 : -1}
              onClick={() => show(name)}
              onKeyDown={onKeyDown}
            >
              {name}
              <Count tab={name} />
            </button>
          ))}
        </div>
        <IconButton
          icon={isEnlarged ? 'shrink' : 'enlarge'}
          label="Enlarge the workbench"
          title={isEnlarged ? 'Show the other panes again (Esc)' : 'Enlarge the workbench to fill the window'}
          aria-pressed={isEnlarged}
          run={() => setApp({ isEnlarged: !isEnlarged })}
        />
      </div>
      <div id="tab-panel" className="panel" role="tabpanel" tabIndex={-1} aria-label={shown}>
        {Content ? (
          <Boundary key={`${shown} ${documentNumber}`}>
            <Suspense fallback={<Waiting />}>
              <Content />
            </Suspense>
          </Boundary>
        ) : (
          panes![shown as Pane]
        )}
      </div>
    </div>
  );
}
