// The whole path through the built app in Firefox and WebKit. Usage: npm run test:engines
import assert from 'node:assert/strict';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { eagerPage, eagerSheet } from '../support/eager-page.mjs';
import { launch, serve } from '../support/launch.mjs';
import { startFirefox } from './firefox.mjs';
import { until } from './until.mjs';
import { startWebKit } from './webkit.mjs';

/**
 * Starts a browser that saves downloads in `folder`, and sends all but loopback to the proxy. Elements are given by XPath.
 * @typedef {(options: { folder: string, proxyPort: number }) => Promise<Record<string, Function>>} StartEngine
 */

// In windows-1252, so the download is right only if the file's own bytes were kept.
const PAGE = Buffer.from(
  '<div>\r\n  <h1>Caf\xe9</h1>\r\n  <table><tr><td><a href="/menu">Menu</a></td></tr></table>\r\n' +
    '  <form><input name="guest" value="Ada"></form>\r\n',
  'latin1',
);
const PANEL = '//*[@role="tabpanel"]';
const labelled = (name) => `//*[@aria-label="${name}"] | //*[@id=//label[.="${name}"]/@for]`;

function underlineOf(selector) {
  const style = getComputedStyle(document.querySelector(selector));
  return `${style.textDecorationLine} ${style.textDecorationStyle}`;
}

async function isStored(text) {
  const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await answer(indexedDB.open('tagscope'));
  const values = await answer(database.transaction('documents').objectStore('documents').getAll());
  database.close();
  return JSON.stringify(values).includes(text);
}

async function useEverything(browser, url, folder) {
  const textOf = (xpath) =>
    browser.evaluate((path) => document.evaluate(`string(${path})`, document).stringValue, xpath);
  const shows = (xpath, pattern) => until(async () => assert.match(await textOf(xpath), pattern));
  const tab = (name) => browser.click(`//*[@role="tab"][starts-with(., "${name}")]`);
  const downloads = (name, bytes) => until(async () => assert.deepEqual(await readFile(join(folder, name)), bytes));
  const file = join(folder, 'given', 'page.html');
  await mkdir(join(folder, 'given'));
  await writeFile(file, PAGE);

  await browser.visit(url);
  await shows('//footer', /Parsed in/);
  await browser.chooseFile(labelled('Open file'), file);
  await shows(labelled('HTML source'), /Café/);
  await shows(labelled('Elements'), /div.*h1.*table/);
  await shows(PANEL, /This <div> has no <\/div>/);
  await until(async () => assert.equal(await browser.evaluate(underlineOf, '.cm-lintRange'), 'underline wavy'));

  await tab('Text');
  await shows(labelled('Plain text'), /Café.*Menu/);
  await tab('Browser');
  await shows(PANEL, /tbody/);
  await tab('Steps');
  await browser.click(labelled('Next step'));
  await shows(PANEL, /Step 2 of/);
  await tab('Forms');
  await shows(PANEL, /guest.*Ada/s);
  await tab('Find');
  await browser.type(labelled('CSS selector'), 'td > a');
  await shows(PANEL, /1 result/);
  await browser.click(labelled('Edit all results'));
  await browser.click('//*[@role="menuitem"][.="Unwrap"]');
  await shows(`${PANEL}//del`, /<a href="\/menu">/);

  await until(async () => assert.ok(await browser.evaluate(isStored, '"tab":"Edits"')));
  await browser.reload();
  await shows(`${PANEL}//del`, /<a href="\/menu">/);
  await browser.click('//button[@title="Download source"]');
  await downloads('page.html', PAGE);
  await rm(join(folder, 'page.html'));
  await browser.click(labelled('Download output'));
  await downloads('page.html', Buffer.from(PAGE.toString('latin1').replace(/<a .*?>|<\/a>/g, ''), 'latin1'));
  assert.equal(await textOf('//*[@role="alert"]'), '');
}

/** For each frame: its mode, the colour of its heading, the width of its first image, and where the heading is. */
function framesNow() {
  return [...document.querySelectorAll('iframe')].map((frame) => {
    const heading = frame.contentDocument.querySelector('h1');
    const [outer, inner] = [frame, heading].map((element) => element.getBoundingClientRect());
    const { compatMode, images } = frame.contentDocument;
    const { scrollY } = frame.contentWindow;
    const place = [outer.left + inner.left + 9, outer.top + inner.top + 9].map(Math.round);
    return {
      looks: [compatMode, frame.contentWindow.getComputedStyle(heading).color, images[0].naturalWidth],
      place,
      scrollY,
    };
  });
}

async function drawPages(browser, folder) {
  const trap = await serve((_request, response) => response.end());
  let connections = 0;
  trap.server.on('connection', () => connections++);
  const files = {
    'a.css': `${eagerSheet(trap.url)} h1 { color: rgb(1, 2, 3) }`,
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="33" height="9"><image href="${trap.url}"/></svg>`,
    'quirks.html': eagerPage(trap.url)
      .replace('<!doctype html>', '')
      .replace(/<base .*?>/, '')
      .replace('</h1>', '</h1><link rel=stylesheet href=a.css><img src=a.svg>'),
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  const app = await launch([join(folder, 'quirks.html')]);
  const holds = (read, expected) => until(async () => assert.deepEqual(await read(), expected));
  const ofFrames = async (key) => (await browser.evaluate(framesNow)).map((frame) => frame[key]);
  try {
    await browser.visit(app.url);
    await holds(() => browser.evaluate(() => document.title), 'quirks.html · Tagscope');
    await browser.click('//*[@role="tab"][.="Browser"]');
    const looks = ['BackCompat', 'rgb(1, 2, 3)', 33];
    await holds(() => ofFrames('looks'), [looks, looks]);
    await browser.clickAt(...(await ofFrames('place'))[1]);
    await holds(
      () =>
        browser.evaluate(() =>
          [...document.querySelectorAll('.page-mark.is-selected')].map((mark) => mark.textContent),
        ),
      ['h1', 'h1'],
    );
    await browser.evaluate(() => document.querySelector('.page-overlay').scrollTo(0, 40));
    await holds(() => ofFrames('scrollY'), [40, 40]);
    assert.ok(!(await browser.evaluate(() => window.ran)));
    // Connections are taken in order, so once the test's own has come, any earlier one has too.
    await fetch(trap.url);
    assert.equal(connections, 1);
  } finally {
    app.stop();
    trap.stop();
  }
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`${name} opens a file, uses every tab, reloads, downloads, and draws a page that reaches nothing`, async () => {
    const folder = await mkdtemp(join(tmpdir(), 'tagscope-'));
    const proxy = await serve((_request, response) => response.writeHead(403).end());
    const app = await launch();
    let browser;
    try {
      browser = await start({ folder, proxyPort: proxy.port });
      await useEverything(browser, app.url, folder);
      await drawPages(browser, folder);
    } catch (error) {
      await mkdir('test-results', { recursive: true });
      if (browser) await writeFile(`test-results/${name}.png`, await browser.screenshot());
      throw error;
    } finally {
      await browser?.stop();
      app.stop();
      proxy.stop();
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  });
}
