import { expect, test } from './support/inspector.ts';

const TEMPLATE = `<form{% if wide %} class="wide"{% endif %}>
  {# <i>not a tag</i> #}
  {% if user %}
    <b>{{ user }}</b>
  {% else %}
    <input name="user" value="{{ last }}">
  {% endif %}
</form>
`;
const ROWS = ['form.wide', '{% if user %}', '{% if user %}', 'b', '{% else %}', 'input'];

test('the language is detected by name or content, and can be chosen', async ({ app }) => {
  const language = app.field('Language');
  await app.open(TEMPLATE);
  await expect(language.locator(':checked')).toHaveText('Automatic: Jinja and Django');
  await app.expectRows(ROWS);
  await language.selectOption('html');
  await expect(app.node('i')).toBeVisible();
  await app.open('<Card />', 'Page.vue');
  await expect(language.locator(':checked')).toHaveText('Automatic: Vue');
  await app.expectRows(['Card']);
});

test('the language and the view are saved and shared', async ({ app, page }) => {
  async function expectChoices() {
    await expect(app.field('Language')).toHaveValue('twig');
    await expect(app.field('View')).toHaveValue('written');
    await app.expectRows(ROWS);
  }
  await app.open(TEMPLATE);
  await app.field('Language').selectOption('twig');
  await app.field('View').selectOption('As written');
  await app.untilStored('"view":"written"');
  await page.reload();
  await expectChoices();
  const link = await app.copied('Share');
  await app.field('Samples').selectOption('forms');
  await expect(app.field('Language')).toHaveValue('auto');
  await page.goto(link);
  await expectChoices();
});

test('code has its colour, and blocks light up their partners and fold', async ({ app, page }) => {
  await app.open(TEMPLATE);
  await expect(app.editor.locator('.syntax-server', { hasText: '{{ last }}' })).toBeVisible();
  await expect(app.editor.locator('.syntax-comment')).toHaveText('{# <i>not a tag</i> #}');
  await app.node('{% else %}').click();
  await expect(app.editor.locator('.mark-pair')).toHaveText(['{% if user %}', '{% else %}', '{% endif %}']);
  await expect(app.details).toContainText('Branch {% else %}');
  await page.keyboard.press('ArrowLeft');
  await app.expectRows(ROWS.slice(0, -1));
  await app.goTo('3:3');
  await page.keyboard.press('Control+Shift+BracketLeft');
  await expect(app.editor).not.toContainText('{{ user }}');
  await expect(app.editor).toContainText('{{ last }}');
});

test('a browser gets one branch, and the interface says so', async ({ app, page }) => {
  await app.open(TEMPLATE);
  await app.field('View').selectOption('In a browser');
  await app.expectRows(['html implied', 'head implied', 'body implied', 'form.wide', 'b']);
  await expect(page.locator('.elements')).toContainText('first branch of each choice');
  await app.tab('Browser');
  await expect(app.panel).toContainText('first branch of each choice');
  const frame = app.frame('As it is');
  await expect(frame.locator('b')).toBeAttached();
  await expect(frame.locator('input')).toHaveCount(0);
});
