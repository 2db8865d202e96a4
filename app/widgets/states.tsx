import { Component, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../wording.ts';
import type { Query } from '../workspace/requests/use-query.ts';

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="empty">
      <p className="empty-title">{title}</p>
      {children && <p>{children}</p>}
    </div>
  );
}

/** Stands in for an answer that has not come, or has failed. */
export function Waiting({ query }: { query?: Query<unknown> }): ReactElement {
  if (query?.error) {
    return (
      <div className="empty" role="alert">
        {query.error}
      </div>
    );
  }
  return <div className="empty is-waiting">Working…</div>;
}

/** Keeps a fault in one panel from taking the editor, and the user's text, off the screen. */
export class Boundary extends Component<{ children: ReactNode }, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <div className="empty" role="alert">
        This panel could not be shown: {this.state.message}. Your text is intact; reload the page to try again.
      </div>
    );
  }
}
