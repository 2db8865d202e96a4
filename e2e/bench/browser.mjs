// Measures the built app in Chromium. Usage: npm run bench:browser [-- name of a part…]
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { startBench } from './browser-bench.mjs';
import { median } from './median.mjs';
import { loadPages } from './pages.mjs';

const pages = await loadPages();
const bench = await startBench();
const TABS = ['Text', 'Edits', 'Find', 'Forms', 'Browser', 'Steps', 'Problems'];

function realPages(length) {
  let text = '';
  for (let at = 0; text.length < length; at++) text += pages[at % pages.length].text;
  return text.slice(0, text.lastIndexOf('>', length) + 1);
}

/** Typing in this id changes a row of the tree, and moves the problem that follows it. */
const PROBE = '<hr id="x" a a>\n';
const IN_PROBE = 9;
const [TREE, PROBLEMS] = ['[role=tree]', '[role=listbox]'];

/** Times each key until every one of `lists` has changed. */
async function keystrokes(title, pos, keys, lists) {
  const app = await bench.open(PROBE + realPages(1e6));
  await app.goTo(pos);
  // The page keeps the times itself, as asking it for each would take processor time from what is measured.
  await app.page.evaluate((selectors) => {
    window.latencies = [];
    const timeToChange = (selector, since) =>
      new Promise((resolve) => {
        const list = document.querySelector(selector);
        const before = list.textContent;
        const observer = new MutationObserver(() => {
          if (list.textContent === before) return;
          observer.disconnect();
          resolve(performance.now() - since);
        });
        observer.observe(list, { subtree: true, childList: true, characterData: true });
      });
    const record = ({ timeStamp }) =>
      window.latencies.push(Promise.all(selectors.map((list) => timeToChange(list, timeStamp))));
    addEventListener('keydown', record, true);
  }, Object.values(lists));
  for (let round = 0; round < 60; round++) {
    await app.page.keyboard.press(keys[round % keys.length]);
    await app.page.waitForTimeout(250);
  }
  const latencies = await app.page.evaluate(() => Promise.all(window.latencies));
  Object.keys(lists).forEach((name, at) => {
    const times = latencies.map((each) => each[at]);
    console.log(
      `1 MB, ${title} to ${name}: ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
    );
  });
  await app.close();
}

/** Times each key until both frames have its letter and are laid out, on the real pages that are nearest to 200 kB. */
async function frames() {
  const nearest = pages.toSorted((a, b) => Math.abs(a.text.length - 2e5) - Math.abs(b.text.length - 2e5)).slice(0, 5);
  for (const { text } of nearest) {
    // The unclosed b gives every page a repair.
    const probed = text.replace(/<body[^>]*>/i, '$&<p><b id="probe">x</p>');
    const app = await bench.open(probed);
    await app.page.getByRole('tab', { name: 'Browser' }).click();
    await app.goTo(probed.indexOf('id="probe">') + 'id="probe">'.length + 1);
    await app.untilIdle();
    await app.page.evaluate(() => {
      window.latencies = [];
      const timeToChange = ({ contentDocument }, since) =>
        new Promise((resolve) => {
          const read = () => contentDocument.getElementById('probe').textContent;
          const before = read();
          const observer = new MutationObserver(() => {
            if (read() === before) return;
            observer.disconnect();
            contentDocument.body.getBoundingClientRect();
            resolve(performance.now() - since);
          });
          observer.observe(contentDocument, { subtree: true, childList: true, characterData: true });
        });
      const both = ['As it is', 'As repaired'].map((title) => document.querySelector(`iframe[title="${title}"]`));
      const record = ({ timeStamp }) =>
        window.latencies.push(Promise.all(both.map((frame) => timeToChange(frame, timeStamp))));
      addEventListener('keydown', record, true);
    });
    for (let round = 0; round < 20; round++) {
      await app.page.keyboard.press('y');
      await app.page.waitForTimeout(round % 2 ? 250 : 450);
    }
    const times = (await app.page.evaluate(() => Promise.all(window.latencies))).map((both) => Math.max(...both));
    console.log(
      `${Math.round(text.length / 1000)} kB, key to both frames: ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
    );
    await app.close();
  }
}

async function longestTasks(title, text) {
  const app = await bench.open(text);
  const { page } = app;
  const type = () => page.keyboard.type('<b>some words</b>', { delay: 80 });
  const scroll = async (where) => {
    await where.hover();
    for (const distance of [400, 400, 4000, 40_000, -2000]) {
      await page.mouse.wheel(text.includes('\n') || where !== app.scroller ? 0 : distance, distance);
      await page.waitForTimeout(100);
    }
  };
  await app.goTo(text.indexOf('<', text.length / 2));
  const work = {
    typing: type,
    scrolling: () => scroll(app.scroller).then(() => scroll(app.tree)),
    async selecting() {
      for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'Shift+End', 'ControlOrMeta+a', 'ArrowLeft'])
        await app.editor.press(key);
      for (const key of ['End', 'PageUp', 'ArrowUp', 'Home', 'ArrowDown']) await app.tree.press(key);
    },
  };
  for (const tab of TABS) {
    work[tab] = async () => {
      await page.getByRole('tab', { name: tab }).click();
      if (tab === 'Find') await page.getByLabel('CSS selector').fill('a');
      if (tab === 'Edits') await page.getByRole('button', { name: 'Insert after' }).click();
      await app.untilIdle();
      await app.goTo(text.indexOf('<', text.length / 2));
      await type();
    };
  }
  console.log(`${title}, longest task: ${await app.longestTasks(work)}`);
  await app.close();
}

async function manyEdits() {
  const rows = Array.from({ length: 5000 }, (_, at) => `<x-mark n=${at}>row</x-mark>\n`).join('');
  const app = await bench.open(rows + realPages(1e6 - rows.length));
  const { page } = app;
  await page.getByRole('tab', { name: 'Find' }).click();
  await page.getByLabel('CSS selector').fill('x-mark');
  await page.getByRole('button', { name: 'Edit all results' }).click();
  await page.getByRole('menuitem', { name: 'Replace' }).click();
  await page.getByText('5,000 changes').waitFor();
  const type = () => page.keyboard.type('some more words', { delay: 80 });
  const work = { 'typing in the edit': type, 'typing in the source': () => app.goTo(0).then(type) };
  console.log(`5,000 changes on 1 MB, longest task: ${await app.longestTasks(work)}`);
  await app.close();
}

async function nested() {
  const app = await bench.open('<div>'.repeat(100_000) + '</div>'.repeat(100_000));
  const work = {
    async tree() {
      for (const key of [
        'End',
        'ArrowUp',
        'ArrowLeft',
        'ArrowLeft',
        'PageUp',
        'Home',
        'ArrowLeft',
        'ArrowRight',
        'End',
      ])
        await app.tree.press(key);
    },
    breadcrumb: () => app.page.getByRole('button', { name: /more$/ }).click(),
    typing: () => app.editor.pressSequentially('<b>some words', { delay: 80 }),
  };
  console.log(`100,000 nested elements, longest task: ${await app.longestTasks(work)}`);
  await app.close();
}

async function memory() {
  const app = await bench.open(PROBE + realPages(1e6));
  await app.goTo(PROBE.length);
  const sizes = [];
  for (let hundreds = 1; hundreds <= 5; hundreds++) {
    await app.page.keyboard.type('<b>x y</b>'.repeat(10), { delay: 40 });
    await app.untilIdle();
    sizes.push(((await app.heapBytes()) / 1e6).toFixed(1));
  }
  console.log(`Page and worker after each 100 keystrokes on 1 MB: ${sizes.join(', ')} MB`);
  await app.close();
}

/** Times a jump of the slider until the tree so far has changed. */
async function browserSteps() {
  const app = await bench.open(realPages(1e6));
  const { page } = app;
  const tree = page.getByRole('list', { name: 'The tree so far' });
  await page.getByRole('tab', { name: 'Steps' }).click();
  await app.untilIdle();
  const timed = async (act, isDone) => {
    const start = performance.now();
    await act();
    await isDone();
    return Math.round(performance.now() - start);
  };
  const first = await timed(
    () => page.getByLabel('Parser').selectOption('browser'),
    () => tree.waitFor(),
  );
  const slider = page.getByRole('slider', { name: 'Step' });
  const count = Number(await slider.getAttribute('max'));
  const times = [];
  for (const share of [1, 0.5, 0.99, 0.25, 0.98, 0.75, 0.97]) {
    const [list, before] = [await tree.elementHandle(), await tree.textContent()];
    const hasChanged = () => page.waitForFunction(([node, text]) => node.textContent !== text, [list, before]);
    times.push(await timed(() => slider.fill(String(Math.round(count * share))), hasChanged));
  }
  console.log(`1 MB, ${count} steps of a browser: the first in ${first} ms, others in ${times.join(', ')} ms`);
  await app.close();
}

async function firstLoad() {
  const app = await bench.open(null);
  const folder = new URL('../../dist/app/', import.meta.url);
  const kilobytes = (paths) =>
    (paths.reduce((sum, path) => sum + gzipSync(readFileSync(new URL(path, folder))).length, 0) / 1000).toFixed(1);
  const all = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.js'));
  const isFirst = (path) => !path.startsWith('assets') || app.requested.some((url) => url.endsWith(path));
  console.log(`First load: ${kilobytes(all.filter(isFirst))} kB of gzipped JavaScript`);
  console.log(`Cached afterwards for offline use: ${kilobytes(all.filter((path) => !isFirst(path)))} kB`);
  await app.close();
}

const PARTS = {
  keystroke: () => keystrokes('key', IN_PROBE, ['y', 'Backspace'], { tree: TREE, problems: PROBLEMS }),
  // Not every key of a tag changes the tree, and the tree is never later than the problems.
  markup: () => keystrokes('key of half-typed markup', 0, [...'<b lang="en">ab</b> '], { problems: PROBLEMS }),
  frames,
  large: () => longestTasks('10 MB of real pages', realPages(1e7)),
  line: () => longestTasks('5 MB on one line', realPages(5e6).replace(/[\r\n]/g, ' ')),
  edits: manyEdits,
  nested,
  memory,
  steps: browserSteps,
  load: firstLoad,
};

try {
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  for (const name of wanted) {
    if (!Object.hasOwn(PARTS, name)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name]();
  }
} finally {
  await bench.stop();
}
