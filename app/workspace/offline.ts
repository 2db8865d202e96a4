import { registerSW } from 'virtual:pwa-register';
import { inform } from './notices.ts';
import { saveNow } from './storage/autosave.ts';

/*
 * A new version waits until the user asks for it. It then takes over in all tabs at once, and deletes the files of the
 * old one. Tabs that still run that load their panels on demand, so its files are put in a cache of their own first.
 */

/** vite.config.ts has the service worker look here for any file that it does not know. */
const OLD_FILES = 'tagscope-old-files';
const PAGE_LOCK = 'tagscope-page';

async function keepOldFiles(): Promise<void> {
  const kept = await caches.open(OLD_FILES);
  const scope = new URL('.', location.href).href;
  for (const name of await caches.keys()) {
    if (name === OLD_FILES || !name.endsWith(scope)) continue;
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const response = request.url.startsWith(`${scope}assets/`) && (await cache.match(request));
      if (response) await kept.put(request, response);
    }
  }
}

/** Each page holds a shared lock for as long as it lives, so the first one to start can tell that it is alone. */
async function dropUnusedFiles(): Promise<void> {
  await navigator.locks.request(PAGE_LOCK, { ifAvailable: true }, (lock) => lock && caches.delete(OLD_FILES));
  await navigator.locks.request(PAGE_LOCK, { mode: 'shared' }, () => new Promise(() => {}));
}

/** Caches the app for use offline. No tab reloads unless its user asks. */
export function keepForOffline(): void {
  if (!('serviceWorker' in navigator)) return;
  // Caches that are full or switched off must not keep a new version out.
  dropUnusedFiles().catch(() => {});
  const activate = registerSW({
    onNeedReload() {},
    onNeedRefresh() {
      const keeping = keepOldFiles().catch(() => {});
      const run = async (): Promise<void> => {
        await Promise.all([saveNow(), keeping]);
        navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
        // Another tab may have let the new version in already.
        if ((await navigator.serviceWorker.getRegistration())?.waiting) await activate();
        else location.reload();
      };
      inform('A new version of Tagscope is ready. Your work is kept.', 'version', { label: 'Reload', run });
    },
  });
}
