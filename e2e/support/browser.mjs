import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

// The headless shell comes first: it has no window of its own to build for each test, which saves over a third of the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

// Being there is not enough: Ubuntu's chromium-browser may be a stub that only says to install a snap.
const runs = (path) => spawnSync(path, ['--version'], { timeout: 30_000 }).status === 0;

/** The browser of the setting TAGSCOPE_BROWSER, else one on PATH, else Playwright's own, else `undefined`. */
export function findBrowser() {
  const { TAGSCOPE_BROWSER: setting, PATH = '' } = process.env;
  if (setting && !runs(setting)) throw new Error(`TAGSCOPE_BROWSER is ${setting}, which cannot be run.`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find(runs);
}

export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: [
      // Nothing but loopback can be reached, by a page or by the browser itself.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}
