import { fileURLToPath } from 'node:url';
import { expect, Inspector, test } from './support/inspector.ts';

const HOST = 'http://plain.test/';

test('on plain http, which has no locks, only a second tab makes a copy of the document', async ({ context }) => {
  await context.route(`${HOST}**`, (route) => {
    const path = route.request().url().slice(HOST.length) || 'index.html';
    return route.fulfill({ path: fileURLToPath(new URL(`../dist/app/${path}`, import.meta.url)) });
  });
  const [first, second] = [new Inspector(await context.newPage()), new Inspector(await context.newPage())];
  const visitAndType = async (app, text) => {
    await app.visit(HOST);
    await app.goTo(0);
    await app.page.keyboard.press(text[0]);
    await app.untilStored(text);
  };
  await first.visit(HOST);
  expect(await first.page.evaluate(() => 'locks' in navigator)).toBe(false);
  await first.open('<p>');
  await first.untilStored('page.html');
  await visitAndType(first, 'a<p>');
  await first.page.goto('about:blank');
  await visitAndType(second, 'ba<p>');
  await visitAndType(first, 'cba<p>');
  await first.button('Recent documents').click();
  await expect(first.page.getByRole('dialog').getByRole('listitem')).toHaveText([/page.html.*5 characters/]);
});
