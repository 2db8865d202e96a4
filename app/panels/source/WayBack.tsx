import type { ReactNode } from 'react';
import { openStored } from '../../actions/documents.ts';
import { Button } from '../../widgets/buttons.tsx';
import { clip } from '../../wording.ts';
import { useApp } from '../../workspace/store.ts';

/** Leads from a sample or a link, or what was pasted over one, to the document that was open before. */
export function WayBack(): ReactNode {
  const returnTo = useApp((state) => state.identity.returnTo);
  return (
    returnTo && (
      <Button icon="left" run={() => openStored(returnTo.id)}>
        Back to {clip(returnTo.name, 24)}
      </Button>
    )
  );
}
