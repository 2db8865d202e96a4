import * as v from 'valibot';
import { saveTabState } from '../workspace/storage/tab-state.ts';
import { app } from '../workspace/store.ts';

/* Each entry of the browser's history names the document that was open in it, so Back leads to that and not to a copy. */

export function setLink(link: string): void {
  saveTabState({ link });
  history.replaceState({ document: app().identity.id }, '', link || location.pathname + location.search);
}

export function documentOfEntry(): string | null {
  const state: unknown = history.state;
  return v.is(v.object({ document: v.string() }), state) ? state.document : null;
}
