import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, Inspector, test } from './support/inspector.ts';

const fixture = (name) => readFileSync(new URL(`../app/workspace/fixtures/${name}`, import.meta.url), 'utf8').trim();

async function makeWork(app) {
  await app.open('<p>one</p>\r\n<b>two</b>');
  await app.field('Dialect').selectOption('jericho');
  await app.tab('Text');
  await app.field('Line length').fill('33');
  await app.node('b').click();
  await app.tab('Edits');
  await app.button('Rename').click();
  await app.field('New name').fill('strong');
}

async function expectWork(app) {
  await expect(app.position).toHaveText('Row 2, column 1, position 12');
  await expect(app.field('Dialect')).toHaveValue('jericho');
  await expect(app.field('New name')).toHaveValue('strong');
  expect(await app.output()).toBe('<p>one</p>\r\n<strong>two</strong>');
  await app.tab('Text');
  await expect(app.field('Line length')).toHaveValue('33');
}

/** Replaces all that is stored, from a page of the same origin that is not the app. */
async function store(page, address, entries, bytesAs = 'Blob') {
  await page.goto(`${address}icon.svg`);
  await page.evaluate(
    async ([all, type]) => {
      const opening = indexedDB.open('tagscope');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const documents = opening.result.transaction('documents', 'readwrite').objectStore('documents');
      documents.clear();
      const bytesOf = (value) => (type === 'Blob' ? new Blob([new Uint8Array(value)]) : new Uint8Array(value));
      for (const [key, value] of all) documents.put(key[0] === 'bytes' ? bytesOf(value) : value, key);
      await new Promise((resolve) => (documents.transaction.oncomplete = resolve));
    },
    [entries, bytesAs],
  );
}

test('the document, options, edits and selection survive a reload', async ({ app, page }) => {
  await makeWork(app);
  await app.untilStored('"name":"strong"');
  await page.reload();
  await expectWork(app);
});

test('a stored record of format 1 opens whole', async ({ app, page, address }) => {
  await store(page, address, JSON.parse(fixture('record-1.json')));
  await app.visit(address);
  await expectWork(app);
  await expect(app.statusBar).toContainText('utf-8 (valid throughout)');
});

test('a stored record of format 1 with its optional fields opens whole', async ({ app, page, address }) => {
  await store(page, address, JSON.parse(fixture('record-1-with-steps.json')), 'Uint8Array');
  await app.visit(address);
  await expect(app.editor).toHaveText('<ul>{% for a in b %}<li>{{ a }}</li>{% endfor %}</ul>');
  await expect(app.field('View')).toHaveValue('written');
  await expect(app.field('Parser')).toHaveValue('browser');
  await expect(app.panel).toContainText('Step 3 of');
  await expect(page.getByRole('region', { name: 'Title and note' })).toContainText('Why a list?');
  await app.tab('Edits');
  expect(await app.output()).toBe('<ul>\n    {% for a in b %}\n        <li>{{ a }}</li>\n    {% endfor %}\n</ul>');
});

test('a stored record of format 1 with edits by view and by control opens whole', async ({ app, page, address }) => {
  await store(page, address, JSON.parse(fixture('record-1-with-views.json')), 'Uint8Array');
  await app.visit(address);
  await expect(page.getByText('unsaved')).toBeVisible();
  expect(await app.output()).toMatch(/<option selected="selected">a<\/select>.*<table><\/table>.*menu>\s+1\s/s);
  await app.button('Revert').click();
  await expect(app.editor).toHaveText(/^<form>/);
  await expect(page.getByText('unsaved')).toBeHidden();
});

test('a stored record of format 1 with a prediction and a character’s step opens whole', async ({
  app,
  page,
  address,
}) => {
  await store(page, address, JSON.parse(fixture('record-1-with-characters.json')), 'Uint8Array');
  await app.visit(address);
  await expect(app.field('Your prediction')).toContainText('Not B, but A.');
  await expect(page.getByRole('status', { name: 'Tokenizer state' })).toHaveText('markup declaration open');
  await expect(app.panel).toContainText('Step 3 of');
});

test('a stored record of format 1 with Markdown opens whole', async ({ app, page, address }) => {
  await store(page, address, JSON.parse(fixture('record-1-with-markdown.json')), 'Uint8Array');
  await app.visit(address);
  await expect(app.field('Markdown text')).toHaveText('[Tea](https://example.org/tea)');
});

test('two tabs do not overwrite each other', async ({ app, context, address }) => {
  await app.open('<p></p>');
  await app.untilStored('<p></p>');
  const other = new Inspector(await context.newPage());
  await other.visit(address);
  for (const [tab, word] of [
    [app, 'first'],
    [other, 'second'],
  ]) {
    await tab.editor.pressSequentially(word);
    await tab.untilStored(`${word}<p></p>`);
  }
  for (const [tab, word] of [
    [app, 'first'],
    [other, 'second'],
  ]) {
    await tab.page.reload();
    await expect(tab.editor).toHaveText(`${word}<p></p>`);
  }
});

test('opening over unsaved work can be undone, and the work stays under Recent', async ({ app, page, address }) => {
  await app.open('<p>mine</p>', 'mine.html');
  await app.editor.press('x');
  const openers = [
    () => app.open('<hr>'),
    () => app.field('Samples').selectOption('mail-receipt'),
    () => page.goto(`${address}#share=${fixture('share-1.txt')}`),
  ];
  for (const open of openers) {
    await open();
    await expect(app.editor).not.toContainText('mine');
    await app.button('Undo').click();
    await expect(app.editor).toHaveText('x<p>mine</p>');
  }
  await app.open('<hr>', 'other.html');
  await app.button('Recent documents').click();
  await page.getByRole('button', { name: /^mine\.html/ }).click();
  await expect(app.editor).toHaveText('x<p>mine</p>');
});

test('a damaged or newer record gives a notice and a working app, and is left alone', async ({
  app,
  page,
  address,
}) => {
  const record = JSON.parse(fixture('record-1.json'));
  const cases = {
    'newer version': [[['head', 'x'], { format: 99, kept: 'as it was' }]],
    damaged: record.map(([key, value]) => [key, key[0] === 'text' ? 'as it was' : value]),
  };
  for (const [notice, entries] of Object.entries(cases)) {
    await store(page, address, entries);
    await app.visit(address);
    await expect(app.alert).toContainText(notice);
    await app.open('<hr>');
    await app.untilStored('<hr>');
    await app.untilStored('as it was');
  }
});

const BROKEN_STORAGE = {
  'is full': () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  'is switched off': () => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: refuse });
  },
};
for (const [cause, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`storage that ${cause} gives a notice and a working app`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await app.open('<p>mine</p>', 'mine.html');
    await expect(app.alert).toContainText(cause);
    await app.field('Samples').selectOption('overlap');
    await app.button('Back to mine.html').click();
    await expect(app.node('p')).toBeVisible();
    await expect(app.editor).toHaveText('<p>mine</p>');
  });
}

test('a share link brings the work to another browser, and no server sees it', async ({ app, page, browser }) => {
  await makeWork(app);
  const link = await app.copied('Share');
  expect(page.url()).toBe(link);
  const elsewhere = await browser.newContext();
  const requests = [];
  elsewhere.on('request', (request) => requests.push(request.url().split('#')[0] + (request.postData() ?? '')));
  const other = new Inspector(await elsewhere.newPage());
  await other.visit(link);
  await expectWork(other);
  expect(requests.join()).not.toContain(link.slice(-20));
  await other.editor.press('x');
  await expect(other.page).not.toHaveURL(/#/);
  await elsewhere.close();
});

test('a link that would be too long, or is damaged, gets a clear message', async ({ app, page, address }) => {
  await app.open(`<p>${randomBytes(40_000).toString('hex')}</p>`);
  await app.button('Share').click();
  await expect(app.alert).toContainText('too long for a link');
  await page.goto(`${address}#share=${fixture('share-1.txt').slice(0, -9)}`);
  await expect(app.alert).toContainText('link is damaged');
  await expect(page).toHaveTitle(/^page\.html/);
});
