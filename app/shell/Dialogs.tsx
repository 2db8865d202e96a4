import type { ReactElement } from 'react';
import { Dialog } from '../widgets/Dialog.tsx';
import type { AppState } from '../workspace/store.ts';
import { QuestionDialog } from './QuestionDialog.tsx';
import { RecentDocuments } from './RecentDocuments.tsx';
import { ShortcutList } from './ShortcutList.tsx';

export default function Dialogs({ dialog }: { dialog: NonNullable<AppState['dialog']> }): ReactElement {
  if (dialog === 'question') return <QuestionDialog />;
  return dialog === 'recent' ? (
    <Dialog title="Recent documents">
      <RecentDocuments />
    </Dialog>
  ) : (
    <Dialog title="Keyboard shortcuts">
      <ShortcutList />
    </Dialog>
  );
}
