// Drives and observes the built app for browser.mjs.
import { on } from 'node:events';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.mjs';
import { launch } from '../support/launch.mjs';

/** Runs in the page before the app: notes long tasks, and counts the questions that workers have not answered. */
function observe() {
  Object.assign(window, { longTasks: [], unanswered: new Map(), lastAnswer: 0 });
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  const count = (worker, change) => window.unanswered.set(worker, window.unanswered.get(worker) + change);
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.unanswered.set(this, 0);
      this.addEventListener('message', () => {
        count(this, -1);
        window.lastAnswer = performance.now();
      });
    }
    postMessage(...args) {
      count(this, 1);
      super.postMessage(...args);
    }
    terminate() {
      window.unanswered.delete(this);
      super.terminate();
    }
  };
}

/** The JavaScript heaps of the page and its workers, with their array buffers, after a collection. */
async function heapBytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let bytes = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'page' || type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const send = async (method) => {
      const messages = on(session, 'Target.receivedMessageFromTarget');
      await session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
      for await (const [{ message }] of messages) if (JSON.parse(message).id) return JSON.parse(message).result;
    };
    await send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  await session.detach();
  return bytes;
}

async function open(browser, url, text) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.addInitScript(observe);

  async function untilIdle() {
    await page.waitForTimeout(400);
    const isIdle = () =>
      [...window.unanswered.values()].every((open) => open === 0) && performance.now() - window.lastAnswer > 1000;
    while (!(await page.evaluate(isIdle))) await page.waitForTimeout(200);
  }

  await page.goto(url);
  await page.getByRole('tree').waitFor();
  await untilIdle();
  if (text !== null) {
    await page
      .getByLabel('Open file')
      .setInputFiles({ name: 'large.html', mimeType: 'text/html', buffer: Buffer.from(`\ufeff${text}`) });
    await page.getByRole('heading', { name: 'large.html' }).waitFor();
    await untilIdle();
  }
  return {
    page,
    requested,
    untilIdle,
    editor: page.locator('.source .cm-content'),
    scroller: page.locator('.source .cm-scroller'),
    tree: page.locator('.elements [role=tree]'),
    heapBytes: () => heapBytes(browser),
    close: () => context.close(),
    async goTo(pos) {
      await page.locator('#go-to').fill(String(pos));
      await page.keyboard.press('Enter');
    },
    /** Does each piece of work, and names its longest main-thread task. Chromium reports those from 50 ms. */
    async longestTasks(work) {
      const results = [];
      for (const [name, run] of Object.entries(work)) {
        await page.evaluate(() => (window.longTasks = []));
        await run();
        await untilIdle();
        const longest = await page.evaluate(() => Math.max(0, ...window.longTasks));
        results.push(`${name} ${longest ? Math.round(longest) : '<50'} ms`);
      }
      return results.join(', ');
    },
  };
}

export async function startBench() {
  const server = await launch();
  const browser = await chromium.launch(launchOptions());
  console.log(`Chromium ${browser.version()}`);
  return {
    open: (text) => open(browser, server.url, text),
    async stop() {
      await browser.close();
      server.stop();
    },
  };
}
