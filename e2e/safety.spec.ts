import { eagerPage } from './support/eager-page.mjs';
import { expect, test } from './support/inspector.ts';
import { serve } from './support/launch.mjs';

test('a document runs nothing and requests nothing, in any panel', async ({ app, page, address }) => {
  const trap = await serve((_request, response) => response.end());
  let connections = 0;
  trap.server.on('connection', () => connections++);
  const origins = new Set();
  // A request that the policy stops is heard here too, so the page must not even try one.
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  const violations = [];
  page.on('console', (line) => /Content Security Policy|sandboxed/.test(line.text()) && violations.push(line.text()));

  await app.open(eagerPage(trap.url), '<img src=x onerror=top.ran=true>.html');
  await app.field('All nodes').check();
  await app.tree.getByRole('treeitem', { name: /^link/ }).first().click();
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
  for (const title of ['As it is', 'As repaired']) {
    const frame = page.getByTitle(title, { exact: true });
    await expect(frame).toHaveAttribute('sandbox', 'allow-same-origin');
    await expect(app.frame(title).locator('h1')).toHaveText('Shown');
    await expect(app.frame(title).locator('meta')).toHaveAttribute(
      'content',
      /^default-src 'none'(?!.*(?:self|\/|\*))/,
    );
    const { x, y } = await frame.boundingBox();
    await page.mouse.click(x + 100, y + 150);
    await expect(app.selectedNode).toHaveAccessibleName(/^a/);
    await expect(app.frame(title).locator('h1')).toHaveText('Shown');
  }
  await app.tab('Text');
  await app.field('Show the page').check();
  await expect(app.frame('As it is').locator('h1')).toHaveText('Shown');
  expect(violations).toEqual([]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect([...origins]).toEqual([new URL(address).origin]);

  // Connections are taken in order, so once the test's own has come, any earlier one has too.
  await fetch(trap.url);
  expect(connections).toBe(1);
  trap.stop();
});

test('the frame stops whatever the worker may have missed', async ({ app, page, address }) => {
  await app.open('<p>a</p>');
  await app.tab('Browser');
  await expect(app.frame('As it is').locator('p')).toHaveText('a');
  // The app's own policy would allow an image from its origin.
  const directive = await page.getByTitle('As it is').evaluate(({ contentDocument }, url) => {
    const violation = new Promise((resolve) => contentDocument.addEventListener('securitypolicyviolation', resolve));
    contentDocument.body.append(
      Object.assign(contentDocument.createElement('script'), { textContent: 'top.ran = true' }),
    );
    contentDocument.body.append(Object.assign(contentDocument.createElement('img'), { src: url }));
    return violation.then((event) => event.effectiveDirective);
  }, new URL('icon.svg', address).href);
  expect([directive, await page.evaluate(() => window.ran)]).toEqual(['img-src', undefined]);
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
