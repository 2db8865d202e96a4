import { expect, test } from './support/inspector.ts';

test('New puts the caret in the editor, Enter keeps the indent, and </ completes the open element', async ({
  app,
  page,
}) => {
  await app.button('New').click();
  await expect(app.editor).toBeFocused();
  await page.keyboard.type('<Main>\n  <p><br><b>a</');
  await expect(app.editor).toContainText('a</b>');
  // An end tag that is typed out stands once, whether the completion came before its name or not.
  await page.keyboard.type(' <i>b</i><u>c</');
  await expect(app.editor).toContainText('c</u>');
  await page.keyboard.type('u></p>\n<!-- </ --></');
  await expect(app.editor).toContainText('</Main>');
  expect(await app.source()).toBe('<Main>\n  <p><br><b>a</b> <i>b</i><u>c</u></p>\n  <!-- </ --></Main>');
});

test('Ctrl+/ comments in the language of the file, and Problems honours a silencing comment', async ({ app, page }) => {
  const text = 'tagscope-ignore\r\n  </div>\r\n<script>\r\n  go();\r\n</script>';
  await app.open(text, 'page.twig');
  await expect(app.panel).toContainText('</div>');
  await app.editor.press('ControlOrMeta+/');
  await expect(app.panel).toContainText('No problems');
  await app.goTo('4:1');
  await page.keyboard.press('ControlOrMeta+/');
  await expect(app.editor).toContainText('/* go(); */');
  await page.keyboard.press('ControlOrMeta+/');
  await expect(app.editor).not.toContainText('/*');
  expect(await app.source()).toBe(text.replace('tagscope-ignore', '{# $& #}'));
});

test('a page on one long line opens wrapped, and the next does not', async ({ app }) => {
  await app.open(`<!DOCTYPE html>\n${'<p>word</p>'.repeat(100)}`, 'long.html');
  await expect(app.editor).toHaveClass(/cm-lineWrapping/);
  await app.open('<p>word</p>\n'.repeat(100));
  await expect(app.editor).not.toHaveClass(/cm-lineWrapping/);
});
