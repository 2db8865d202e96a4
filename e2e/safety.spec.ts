import { expect, test } from './support/inspector.ts';
import { serve } from './support/launch.mjs';

const eagerPage = (url) => `<!doctype html>
<base href="${url}"><meta http-equiv="refresh" content="0;url=${url}refresh">
<link rel="stylesheet" href="${url}css"><link rel="preconnect" href="${url}"><link rel="prefetch" href="${url}pre">
<style>@import "${url}import"; @font-face { font-family: f; src: url(${url}font) }
body { font-family: f; background: u\\72l(${url}escaped) }</style>
<script src="${url}script"></script><script>top.ran = true; fetch('${url}fetch')</script>
<body onload="top.ran = true" background="${url}background"><h1>Shown</h1>
<a href="${url}link" ping="${url}ping" style="display: block; height: 200px">link</a>
<img src="${url}img" srcset="${url}srcset 2x" onerror="top.ran = true"><video src="${url}video" poster="${url}poster" autoplay></video>
<iframe src="${url}frame"></iframe><iframe srcdoc="<img src='${url}inner'>"></iframe>
<object data="${url}object"></object><embed src="${url}embed">
<svg onload="top.ran = true"><image href="${url}svg"/><use href="${url}use#a"/></svg>
<form action="${url}form"><input type="image" name="go" src="${url}input">
<select name="<img src=${url}name>"><option>&lt;img src=${url}option></select></form>
<p id="<img src=${url}id>" id=twice>&lt;img src=${url}text onerror="top.ran = true"></p>`;

test('a document runs nothing and requests nothing, in any panel', async ({ app, page, address }) => {
  const trap = await serve((_request, response) => response.end());
  let connections = 0;
  trap.server.on('connection', () => connections++);
  const origins = new Set();
  page.on('requestfinished', (request) => origins.add(new URL(request.url()).origin));

  await app.open(eagerPage(trap.url), '<img src=x onerror=top.ran=true>.html');
  await app.field('All nodes').check();
  await app.node('img').click();
  const shows = {
    Problems: 'twice|once',
    Text: 'Shown',
    Edits: 'No edits',
    Find: 'Presets|preset',
    Forms: 'URL-encoded',
    Steps: 'Step 1',
    Browser: 'difference',
  };
  for (const [tab, text] of Object.entries(shows)) {
    await app.tab(tab);
    await expect(app.panel).toContainText(new RegExp(text));
  }
  await app.field('Show the page').check();
  const frame = app.panel.locator('iframe');
  await expect(frame).toHaveAttribute('sandbox', '');
  await expect(frame.contentFrame().locator('h1')).toHaveText('Shown');
  await frame.click({ position: { x: 100, y: 150 } });
  await page.frames()[1].waitForLoadState('load');
  await expect(frame.contentFrame().locator('h1')).toHaveText('Shown');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect([...origins]).toEqual([new URL(address).origin]);

  // Connections are taken in order, so once the test's own has come, any earlier one has too.
  await fetch(trap.url);
  expect(connections).toBe(1);
  trap.stop();
});

test('the page’s policy stops inline scripts and requests to others', async ({ app, page }) => {
  const trap = await serve((_request, response) => response.end());
  const violated = await page.evaluate(async (url) => {
    const directives = new Set();
    const allSeen = new Promise((resolve) =>
      document.addEventListener(
        'securitypolicyviolation',
        (event) => directives.add(event.effectiveDirective).size === 3 && resolve(),
      ),
    );
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    new Image().src = url;
    await fetch(url).catch(() => {});
    await allSeen;
    return [...directives].sort();
  }, trap.url);
  expect(violated).toEqual(['connect-src', 'img-src', 'script-src-elem']);
  await expect(app.editor).toBeVisible();
  trap.stop();
});
