import type { ReactNode } from 'react';
import { setPresentation } from '../actions/teaching.ts';
import { IconButton } from '../widgets/buttons.tsx';
import { useApp } from '../workspace/store.ts';

export function TeachersNote(): ReactNode {
  const { title, note } = useApp((state) => state.presentation);
  if (!title && !note) return null;
  return (
    <section className="banner" aria-label="Title and note">
      <div className="banner-words">
        {title && <h2 className="note">{title}</h2>}
        {note && (
          <p className="note" tabIndex={0}>
            {note}
          </p>
        )}
      </div>
      <IconButton icon="close" label="Remove the title and note" run={() => setPresentation({ title: '', note: '' })} />
    </section>
  );
}
