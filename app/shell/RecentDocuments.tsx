import { useEffect, useState, type ReactElement } from 'react';
import { openStored, openText } from '../actions/documents.ts';
import { Button, IconButton } from '../widgets/buttons.tsx';
import { plural } from '../wording.ts';
import { isOpenInATab } from '../workspace/storage/locks.ts';
import { deleteRecord, listHeads, type Head } from '../workspace/storage/records.ts';
import { setApp, useApp } from '../workspace/store.ts';

async function closeAnd(open: () => Promise<void>): Promise<void> {
  setApp({ dialog: null });
  await open();
}

function Entry({ head, onDeleted }: { head: Head; onDeleted: () => void }): ReactElement {
  const { identity, work, savedAt, length } = head;
  const [stage, setStage] = useState<'listed' | 'confirming' | 'in use'>('listed');
  const remove = async (): Promise<void> => {
    if (await isOpenInATab(identity.id)) return setStage('in use');
    if (identity.isChanged && stage !== 'confirming') return setStage('confirming');
    await deleteRecord(identity.id);
    onDeleted();
  };
  return (
    <li>
      <Button className="recent-open" run={() => closeAnd(() => openStored(identity.id))}>
        <strong>{work.name}</strong>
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
    listHeads().then(
      (found) => setHeads(found.heads),
      () => setHeads([]),
    );
  }, []);
  const others = heads?.filter(({ identity: { id, sample, isChanged } }) => id !== currentId && (isChanged || !sample));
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
