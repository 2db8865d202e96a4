import { useEffect, useState, type ReactElement } from 'react';
import { openStored, openText } from '../actions/documents.ts';
import { Button, IconButton } from '../widgets/buttons.tsx';
import { plural } from '../wording.ts';
import { forget, listDocuments } from '../workspace/left-documents.ts';
import { isOpenInATab } from '../workspace/storage/locks.ts';
import { deleteRecord, isWorthListing, type Head } from '../workspace/storage/records.ts';
import { setApp, useApp } from '../workspace/store.ts';

async function closeAnd(open: () => Promise<void>): Promise<void> {
  setApp({ dialog: null });
  await open();
}

function Entry({ head, onDeleted }: { head: Head; onDeleted: () => void }): ReactElement {
  const { identity, work, savedAt, length } = head;
  const path = identity.file?.location ?? identity.file?.path;
  const [stage, setStage] = useState<'listed' | 'confirming' | 'in use'>('listed');
  const remove = async (): Promise<void> => {
    if (await isOpenInATab(identity.id)) return setStage('in use');
    if (identity.isChanged && stage !== 'confirming') return setStage('confirming');
    forget(identity.id);
    await deleteRecord(identity.id);
    onDeleted();
  };
  return (
    <li>
      <Button className="recent-open" run={() => closeAnd(() => openStored(identity.id))}>
        <strong>{work.name}</strong>
        {path && path !== work.name && <span className="hint recent-path">{path}</span>}
        <span className="hint">
          {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })} ·{' '}
          {plural(length, 'character')}
          {identity.isChanged && ' · changed'}
          {stage === 'in use' && ' · open in another tab, so it cannot be deleted'}
        </span>
      </Button>
      {stage === 'confirming' ? (
        <Button run={remove}>Delete with its changes</Button>
      ) : (
        <IconButton icon="trash" label={`Delete ${work.name}`} run={remove} />
      )}
    </li>
  );
}

export function RecentDocuments(): ReactElement {
  const currentId = useApp((state) => state.identity.id);
  const [heads, setHeads] = useState<Head[] | null>(null);
  useEffect(() => {
    void listDocuments().then((found) => setHeads(found.sort((a, b) => b.savedAt - a.savedAt)));
  }, []);
  const others = heads?.filter((head) => head.identity.id !== currentId && isWorthListing(head));
  return (
    <>
      <p className="hint">These are kept in this browser only. A document with changes stays until you delete it.</p>
      {others?.length === 0 && <p>There are no other documents yet.</p>}
      <ul className="recent">
        {others?.map((head) => (
          <Entry
            key={head.identity.id}
            head={head}
            onDeleted={() => setHeads(others.filter((other) => other !== head))}
          />
        ))}
      </ul>
      <Button run={() => closeAnd(() => openText('untitled.html', ''))}>New empty document</Button>
    </>
  );
}
