import { create } from 'zustand';
import { messageOf } from '../wording.ts';

export interface Notice {
  /** A new notice takes the place of the last on its topic. */
  readonly topic:
    'action' | 'opened' | 'disk' | 'folder' | 'settings' | 'folder-sample' | 'storage' | 'worker' | 'version';
  readonly isAlert: boolean;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(...topics: Notice['topic'][]): void {
  dismissIf(({ topic }) => topics.includes(topic));
}

export function dismissIf(test: (notice: Notice) => boolean): void {
  const { notices } = useNotices.getState();
  if (notices.some(test)) useNotices.setState({ notices: notices.filter((notice) => !test(notice)) });
}

function show(notice: Notice): void {
  // Two parts of the app may meet the same failure.
  dismissIf(({ topic, text }) => topic === notice.topic || notice.text.startsWith(text));
  if (useNotices.getState().notices.some(({ text }) => text.startsWith(notice.text))) return;
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

export function inform(text: string, topic: Notice['topic'] = 'action', action?: Notice['action']): void {
  show({ topic, isAlert: false, text, action });
}

export function warn(text: string, topic: Notice['topic'] = 'action', action?: Notice['action']): void {
  show({ topic, isAlert: true, text, action });
}

/** Runs something that the user asked for, and shows its failure as an alert. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    warn(messageOf(error));
  }
}
