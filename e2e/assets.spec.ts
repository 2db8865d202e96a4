import { symlinkSync } from 'node:fs';
import { eagerSheet } from './support/eager-page.mjs';
import { expect } from './support/inspector.ts';
import { serve } from './support/launch.mjs';
import { drop, show, test } from './support/site.ts';

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="33" height="11"/>';
const PAGE = `<!doctype html><link rel="stylesheet" href="css/site.css?v=2"><link rel="stylesheet" href="/vendor/base.css">
<link rel="stylesheet" href="https://example.org/a.css"><link rel="stylesheet" href="//example.org/b.css">
<h1>Tea</h1><img src="img/a b.svg"><img src="img/gone.png"><img src="../above.svg">`;
const SITE = {
  'above.svg': IMAGE,
  'www/index.html': PAGE,
  'www/css/site.css':
    '@import "more.css"; @font-face { font-family: f; src: url(f.woff2) } h1 { background: url(../img/back.svg) }',
  'www/css/more.css': 'h1 { color: rgb(1, 2, 3) }',
  'www/css/f.woff2': 'wOF2',
  'www/vendor/base.css': 'h1 { margin-left: 7px }',
  'www/img/a b.svg': IMAGE,
  'www/img/back.svg': IMAGE,
  'www/img/unnamed.svg': IMAGE,
  'www/notes.txt': 'secret',
  'www/.hidden/a.css': 'secret',
};

async function expectStyled(app) {
  await app.tab('Browser');
  const frame = app.frame('As it is');
  await expect(frame.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(frame.locator('h1')).toHaveCSS('margin-left', '7px');
  await expect(frame.locator('h1')).toHaveCSS('background-image', /^url\("data:image\/svg\+xml;base64,/);
  await expect(frame.locator('img').first()).toHaveJSProperty('naturalWidth', 33);
  expect(await frame.locator('style').first().textContent()).toContain('data:font/woff2;base64,');
  await expect(app.panel).toContainText(
    '2 style sheets on other sites were not loaded. 1 image was not found in the folder. 1 image lies above',
  );
}

for (const path of ['www', 'www/index.html']) {
  test(`the command on ${path} gives a page its style sheets, images and fonts`, async ({ page, site }) => {
    site.write(SITE);
    const app = await show(page, await site.start(path), 'index.html');
    await expectStyled(app);
    site.write({ 'www/css/more.css': 'h1 { color: rgb(4, 5, 6) }' });
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(app.frame('As it is').locator('h1')).toHaveCSS('color', 'rgb(4, 5, 6)');
  });
}

test('a dropped folder gives them too', async ({ app, page, site }) => {
  site.write(SITE);
  await drop(page, site.at('www'));
  await expect(page).toHaveTitle(/^index.html/);
  await expectStyled(app);
});

test('a link, a paste and a mail get none of the folder’s files', async ({ page, site }) => {
  site.write({ ...SITE, 'www/mail.eml': `MIME-Version: 1.0\nContent-Type: text/html\n\n${PAGE}` });
  const app = await show(page, await site.start('www'), 'index.html');
  const link = await app.copied('Share');
  const asked = [];
  page.on('request', (request) => request.url().includes('/asset?') && asked.push(request.url()));

  await page.getByRole('option', { name: 'mail.eml' }).click();
  await expect(page).toHaveTitle(/^mail.eml/);
  await app.tab('Browser');
  await expect(app.panel).toContainText('are not embedded in this file');
  await app.button('New').click();
  await app.paste(PAGE);
  await expect(app.panel).toContainText('Open the page’s folder to see them.');
  await page.goto(link);
  await expect(page).toHaveTitle(/^index.html/);
  await app.tab('Browser');
  await expect(app.panel).toContainText('Open the page’s folder to see them.');
  expect(asked).toEqual([]);
});

test('a mail or archive is drawn with its own parts, also beside its text', async ({ app }) => {
  const part = (headers, body) => `--b\n${headers}\n\n${body}\n`;
  const html =
    '<link rel=stylesheet href="a.css"><h1>Tea</h1><img src="cid:logo@example"><img src="https://example.org/far.png">';
  await app.open(
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n' +
      part('Content-Type: text/html\nContent-Location: https://example.org/shop/', html) +
      part('Content-Type: text/css\nContent-Location: https://example.org/shop/a.css', 'h1 { color: rgb(1, 2, 3) }') +
      part('Content-Type: image/svg+xml\nContent-ID: <logo@example>\nContent-Transfer-Encoding: base64', btoa(IMAGE)) +
      '--b--\n',
    'page.mhtml',
  );
  await app.field('Show the mail').check();
  await expect(app.field('Plain text')).toContainText('Tea');
  await expect(app.frame('As it is').locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(app.frame('As it is').locator('img').first()).toHaveJSProperty('naturalWidth', 33);
  await expect(app.panel).toContainText('1 image on another site was not loaded.');
});

test('a folder’s style sheets and images cause no request either', async ({ page, site }) => {
  const trap = await serve((_request, response) => response.end());
  site.write({
    'index.html': '<link rel=stylesheet href=a.css><h1>Tea</h1><p><a>a</a><img src=a.svg><form></form><table></table>',
    'a.css': `@import "b.css"; ${eagerSheet(trap.url)}`,
    'b.css': `${eagerSheet(trap.url)} h1 { color: rgb(1, 2, 3) } a { content: "`,
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="33" height="9" onload="top.ran = true"><image href="${trap.url}"/></svg>`,
  });
  const tried = [];
  page.on('request', (request) => request.url().startsWith(trap.url) && tried.push(request.url()));
  page.on('console', (line) => line.text().includes('Content Security Policy') && tried.push(line.text()));
  const app = await show(page, await site.start(''), 'index.html');
  await app.tab('Browser');
  await expect(app.frame('As it is').locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(app.frame('As it is').locator('img')).toHaveJSProperty('naturalWidth', 33);
  expect([tried, await page.evaluate(() => window.ran)]).toEqual([[], undefined]);
  trap.stop();
});

test('the command hands out only assets, from its own folder, with its key, and as plain bytes', async ({ site }) => {
  site.write(SITE);
  symlinkSync(site.at('above.svg'), site.at('www/out.svg'));
  symlinkSync(site.at('www/notes.txt'), site.at('www/notes.css'));
  symlinkSync(site.at('www/img/back.svg'), site.at('www/in.svg'));
  const asker =
    ({ url }) =>
    (path, key = new URL(url).searchParams.get('key')) =>
      fetch(new URL(`asset?${new URLSearchParams({ path, key })}`, url));
  const statuses = (ask, paths) => Promise.all(paths.map(async (path) => (await ask(path)).status));

  const folder = asker(await site.start('www'));
  const { headers } = await folder('img/unnamed.svg');
  expect([headers.get('content-type'), headers.get('content-security-policy')]).toEqual([
    'application/octet-stream',
    'sandbox',
  ]);
  expect(await statuses(folder, ['in.svg', 'img/gone.png'])).toEqual([200, 404]);
  const refused = [
    '../above.svg',
    'img/../../above.svg',
    'out.svg',
    'notes.css',
    'notes.txt',
    'index.html',
    '.hidden/a.css',
    'a\0.css',
  ];
  expect(await statuses(folder, refused)).toEqual(refused.map(() => 403));
  expect((await folder('img/back.svg', '')).status).toBe(403);

  const file = asker(await site.start('www/index.html'));
  expect(await statuses(file, ['img/back.svg', 'css/more.css', 'img/unnamed.svg', '../above.svg'])).toEqual([
    200, 200, 403, 403,
  ]);
  expect((await file('img/back.svg', '')).status).toBe(403);
  site.write({ 'www/css/more.css': 'a { background: url(../img/unnamed.svg) }' });
  expect(await statuses(file, ['img/unnamed.svg'])).toEqual([200]);
});
