// Makes sure that there is a browser for the tests, or fails and says what to install.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.mjs';

function attempt(command, minutes) {
  console.log(`No browser yet. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: minutes * 60_000 });
  return findBrowser();
}

const isRoot = process.getuid?.() === 0;
const browser =
  findBrowser() ??
  attempt('playwright install --no-shell chromium', 3) ??
  (isRoot ? attempt('sh e2e/support/install-debian-browser.sh', 6) : undefined);

if (!browser) {
  console.error(
    'The browser tests need Chrome or Chromium, and none could be found or installed.\n' +
      'Install one (on Debian: sudo apt-get install chromium), or set TAGSCOPE_BROWSER to the path of yours.',
  );
  process.exit(1);
}
console.log(`Testing with ${browser}`);
