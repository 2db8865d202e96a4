import type { ReactElement } from 'react';
import { onDisk } from '../../actions/on-disk.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { useDisk } from '../../workspace/disk.ts';
import { setApp, useApp } from '../../workspace/store.ts';
import { WayBack } from './WayBack.tsx';

const dropWayBack = (): void => setApp(({ identity }) => ({ identity: { ...identity, returnTo: null } }));

/** What the user should know about where this document stands, for as long as it holds. */
export function DocumentNotes(): ReactElement {
  const { file, sample, returnTo } = useApp((state) => state.identity);
  const isCutOff = useDisk(({ roots, isConnected }) => !!file && isConnected && !roots[file.root]);
  return (
    <>
      {isCutOff && (
        <div className="pane-note">
          <span>This document no longer follows its file on disk, and Save does not write to that.</span>
          {window.showOpenFilePicker && (
            <Button run={async () => (await onDisk()).pickAgain()}>Choose the file again</Button>
          )}
        </div>
      )}
      {returnTo && !sample && (
        <div className="pane-note">
          <WayBack />
          <IconButton icon="close" label="Stay with this document" run={dropWayBack} />
        </div>
      )}
    </>
  );
}
