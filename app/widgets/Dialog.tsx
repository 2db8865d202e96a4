import { Suspense, useId, type ReactElement, type ReactNode } from 'react';
import { setApp } from '../workspace/store.ts';
import { IconButton } from './buttons.tsx';
import { Boundary, Waiting } from './states.tsx';

const close = (): void => setApp({ dialog: null });

/** Closing it before it is removed hands the focus back to where it was. */
function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <dialog ref={showModal} className="dialog" aria-labelledby={id} closedby="any" onClose={close}>
      <div className="bar">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" run={close} />
      </div>
      <div className="dialog-body" tabIndex={0} role="group" aria-labelledby={id}>
        <Boundary>
          <Suspense fallback={<Waiting />}>{children}</Suspense>
        </Boundary>
      </div>
    </dialog>
  );
}
