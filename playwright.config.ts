import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.mjs';

/** These would take `npm test` past ten minutes on two cores. CI runs them after it, as `npm run test:long`. */
const LONG =
  /(?:accessibility|package|command|format-engines|offline|launcher|teaching|plain-http|form-data|steps|keeping|projects|lessons|classroom|drawn-page|assets)\.spec|@long/;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  projects: [
    { name: 'everyday', grepInvert: LONG },
    { name: 'long', grep: LONG },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  // No test measures time. These limits only have to outlast a busy machine.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
});
