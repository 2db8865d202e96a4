import { useEffect, type ReactNode } from 'react';
import { Button } from '../../widgets/buttons.tsx';
import { app, setApp, useApp } from '../../workspace/store.ts';

/** Tagscope's steps build the tree as written, so the tree shows that while they are shown, and goes back afterwards. */
export function useTreeAsWritten(isWanted: boolean): void {
  useEffect(() => {
    const { view, documentNumber } = app();
    if (!isWanted || view === 'written') return;
    setApp({ view: 'written', alternative: null });
    return () => {
      if (app().documentNumber === documentNumber && app().view === 'written') setApp({ view });
    };
  }, [isWanted]);
}

export function OtherViewNote(): ReactNode {
  return (
    useApp((state) => state.view !== 'written') && (
      <p className="pane-note">
        These steps build the tree as written, and the tree has another view.
        <Button run={() => setApp({ view: 'written', alternative: null })}>Show it</Button>
      </p>
    )
  );
}
