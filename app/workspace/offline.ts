import { registerSW } from 'virtual:pwa-register';
import { inform } from './notices.ts';
import { saveNow } from './storage/autosave.ts';

/** Caches the app for use offline. A new version waits until the user asks for it, so no page mixes two. */
export function keepForOffline(): void {
  const activate = registerSW({
    onNeedRefresh() {
      const run = async (): Promise<void> => {
        await saveNow();
        navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
        await activate();
      };
      inform('A new version of Tagscope is ready. Your work is kept.', 'version', { label: 'Reload', run });
    },
  });
}
