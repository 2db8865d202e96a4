import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source } from '../../../core/index.ts';
import { markup, SEEDED } from '../../../core/testing/markup.ts';
import { elementsOf } from '../../service/outline/elements.ts';
import { Snapshot } from '../../service/snapshot.ts';
import { ALL, edit, runProgram, search, workerFor } from '../testing/helpers.ts';

const READING = { dialect: 'html5', tagTypes: ['server', 'php'], language: 'auto' };
const MENU = '<nav>\n  <div class="menu">\n    <a>1</a>\n    <a>2</a>\n</nav>';
const rename = (name) => ({ type: 'rename', name });
const setTo = (name, value) => ({ type: 'set-attribute', name, value });

async function found(text, wanted, view) {
  const { rows, call } = await workerFor(text, { reading: READING })('find', wanted, ALL, view, []);
  return { texts: rows.map(({ begin, end }) => text.slice(begin, end)), call };
}

/** Makes a rule of a selector, and checks that the copied code gives the same output. */
async function edited(text, selector, action, view = 'meant', reading = READING) {
  const target = { kind: 'search', search: search('selector', selector), ...(view !== 'released' && { view }) };
  const call = workerFor(text, { reading, edits: [edit(target, action)] });
  const output = await call('output');
  expect(runProgram(await call('editsAsCode', null))).toBe(output);
  return { output, flag: (await call('editList', ALL, null)).rows[0].flag?.message };
}

describe('a search finds what the view shows', () => {
  test.each([
    [MENU, search('selector', '.menu a'), { meant: 2, written: 0, browser: 2 }],
    ['<table><tr><td><a>1</a></table>', search('selector', 'tbody a'), { meant: 0, written: 0, browser: 1 }],
    ['<table><tr><td><a>1</a></table>', search('name', 'tbody'), { meant: 0, written: 0, browser: 1 }],
    ['<b><i class=x>1</b>2</i>', search('class', 'x'), { meant: 1, written: 1, browser: 2 }],
    ['<p class="x>1</p>\n<p id="y">2</p>', search('selector', '.x + #y'), { meant: 1, written: 0, browser: 0 }],
    [
      '<ul>{% for a in b %}<li>1</li>{% endfor %}</ul>',
      search('selector', 'ul > li'),
      { meant: 1, written: 1, browser: 1 },
    ],
    [
      '{% if a %}<p class=a>{% else %}<p class=b>{% endif %}<i>1</i></p>',
      search('selector', '.b i'),
      { meant: 1, written: 1, browser: 0 },
    ],
    ['<p>1</p></div>', search('name', 'div'), { meant: 0, written: 0, browser: 0 }],
  ])('%s %j', async (text, wanted, counts) => {
    for (const [view, count] of Object.entries(counts))
      expect((await found(text, wanted, view)).texts, view).toHaveLength(count);
  });

  test('with the range that the view gives it', async () => {
    expect((await found(MENU, search('class', 'menu'), 'meant')).texts).toEqual([MENU.slice(8, -7)]);
    expect((await found('<b>1<p>2</b>3</p>', search('name', 'b'), 'browser')).texts).toEqual(['<b>1', '2</b>']);
  });

  test('and as written, the elements and parents of the library', () => {
    const holds = async (text, dialect) => {
      const snapshot = new Snapshot(text, { dialect, tagTypes: ['server', 'php'] }, []);
      const normal = snapshot.source.getAllElements().filter(({ startTag }) => startTag.type.id === 'normal');
      const facts = ({ begin, end, parent }) => [begin, end, parent?.begin];
      expect((await elementsOf(snapshot, 'written')).all.map(facts)).toEqual(normal.map(facts));
    };
    return fc.assert(fc.asyncProperty(markup, fc.constantFrom('html5', 'jericho'), holds), SEEDED);
  });
});

describe('an edit takes the element of its view', () => {
  test('and a released one takes it as written', async () => {
    expect((await edited(MENU, '.menu', { type: 'remove' })).output).toBe('<nav>\n  \n</nav>');
    for (const view of ['written', 'released'])
      expect((await edited(MENU, '.menu', { type: 'remove' }, view)).output).toBe(MENU.replace(/<div.*?>/, ''));
    expect((await edited(MENU, '.menu', rename('ul'), 'released')).output).toBe(MENU.replace('div', 'ul'));
  });

  test.each([
    ['<p>a<p>b', 'p', rename('blockquote'), '<blockquote>a</blockquote><blockquote>b</blockquote>'],
    ['<p>a\n<p>b\n', 'p + p', rename('span'), '<p>a</p>\n<span>b</span>\n'],
    ['<ul><li>a<li>b</ul>', 'ul', rename('ol'), '<ol><li>a<li>b</ol>'],
    ['<div><p>a</div>', 'div', rename('span'), '<span><p>a</p></span>'],
    ['<p>a<br/><p>b', '*', rename('i'), '<i>a<i></i></i><i>b</i>'],
    ['<div></div>', 'div', rename('hr'), '<hr>'],
    ['<h1>a</h2>', 'h1', rename('p'), '<p>a</p>'],
    ['<b><i>a</b></i>', 'i', rename('u'), '<b><u>a</b></u>'],
    ['<b><i>a</b></i>', 'i', { type: 'remove' }, '<b></b>'],
    ['<ul><li>a<li>b<li>c</ul>', 'li:nth-child(2)', { type: 'remove' }, '<ul><li>a<li>c</ul>'],
    ['<ul><li>a<li>b</ul>c', 'li', { type: 'remove' }, '<ul></ul>c'],
    ['<p>a<hr>b', 'hr', { type: 'remove' }, '<p>a</p>b'],
    ['<div><p>a</div>b', 'div', { type: 'unwrap' }, '<p>a</p>b'],
    ['<p>a<p>b', 'p:first-child', { type: 'insert-after', text: 'x', isHtml: false }, '<p>a</p>x<p>b'],
    ['<ul>{% for a in b %}<li>a{% endfor %}</ul>', 'li', rename('b'), '<ul>{% for a in b %}<b>a</b>{% endfor %}</ul>'],
  ])('and writes the end tags that it needs: %s, %s, %j', async (text, selector, action, expected) => {
    for (const view of text === '<h1>a</h2>' || text.startsWith('<b>') ? ['meant'] : ['meant', 'written'])
      expect((await edited(text, selector, action, view)).output, view).toBe(expected);
  });

  test('also one that has no tag', async () => {
    const text = '<table><tr><td>a</table>';
    const target = { kind: 'element', begin: 7, end: 7, view: 'browser', tagless: { name: 'tbody', nth: 0 } };
    const outputOf = (action) => workerFor(text, { edits: [edit(target, action)] })('output');
    expect([await outputOf({ type: 'remove' }), await outputOf(setTo('id', 'a'))]).toEqual(['<table></table>', text]);
    expect(await edited(text, 'table *', setTo('id', 'a'), 'browser')).toEqual({
      output: '<table><tr id="a"><td id="a">a</table>',
      flag: 'In 1 place it is left out. It has no start tag in the source.',
    });
  });

  test('but not where it would take other content with it', async () => {
    const text = '<table><div>moved</div><tr><td>a</table>';
    expect(await edited(text, 'table', { type: 'remove' }, 'browser')).toEqual({
      output: text,
      flag: expect.stringContaining('moves content'),
    });
    expect((await edited('<b><i>1</b>2</i>3', 'i', { type: 'remove' }, 'browser')).output).toBe('<b></b>3');
  });

  test('whatever the document, with code that gives the same output', () => {
    const actions = fc.constantFrom(
      rename('x'),
      rename('br'),
      setTo('id', 'a'),
      { type: 'remove' },
      { type: 'unwrap' },
      { type: 'replace', text: 'a', isHtml: false },
      { type: 'insert-after', text: 'a', isHtml: false },
    );
    const code = fc.constantFrom('{% if a %}', '{% else %}', '{% endif %}');
    const texts = fc.array(fc.oneof(markup, code), { maxLength: 4 }).map((parts) => parts.join(''));
    const selectors = fc.constantFrom('*', 'p', 'div > *', ':last-child');
    const holds = async (...args) => void (await edited(...args));
    return fc.assert(fc.asyncProperty(texts, selectors, actions, fc.constantFrom('meant', 'browser'), holds), SEEDED);
  });
});

describe('in a template', () => {
  test.each([
    ['jinja', '<a href="x">', '{% url "home" %}?a="1"', '<a href="{% url "home" %}?a=&quot;1&quot;">'],
    ['jinja', '<a>', "{{ f('a' > b) }}&copy", `<a href="{{ f('a' > b) }}&amp;copy">`],
    ['jinja', '<a href=x>', '{{ a }} b', '<a href="{{ a }} b">'],
    ['jinja', '<a href=x>', '{{ a }}', '<a href="{{ a }}">'],
    ['svelte', '<a href={x}>', '{a}', '<a href={a}>'],
    ['auto', '<a href="x">', '{% url "a" %}', '<a href="{% url "a" %}">'],
    ['html', '<a href="x">', '<?= "a" ?>', '<a href="<?= "a" ?>">'],
    ['html', '<a href="x">', '{{ "a" }}<b>', '<a href="{{ &quot;a&quot; }}&lt;b&gt;">'],
    ['astro', '<a href="x">', '{f("a")}', '<a href={f("a")}>'],
    ['vue', '<a href="x">', '{{ "a" }}', '<a href="{{ &quot;a&quot; }}">'],
    ['jinja', '<a href="x">', '" onclick="x', '<a href="&quot; onclick=&quot;x">'],
    ['jinja', '<a href="x">', '{% a " b="c', '<a href="{% a &quot; b=&quot;c">'],
  ])('of %s, the code in a value stays code: %s %s', async (language, text, value, expected) => {
    expect((await edited(text, 'a', setTo('href', value), 'meant', { ...READING, language })).output).toBe(expected);
  });

  test('an attribute is set in each branch that has it, and the edit says so', async () => {
    expect(await edited('<a {% if a %}id="a"{% else %}id="b"{% endif %}></a>', 'a', setTo('id', 'c'))).toEqual({
      output: '<a {% if a %}id="c"{% else %}id="c"{% endif %}></a>',
      flag: expect.stringContaining('2 branches'),
    });
  });

  const SPLIT = '{% if a %}<div class=a>{% else %}<div class=b>{% endif %}x</div>';
  test('an element with a start tag in each branch is edited whole', async () => {
    expect((await edited(SPLIT, '.a', rename('p'))).output).toBe(SPLIT.replaceAll('div', 'p'));
    expect((await edited(SPLIT, 'div', { type: 'remove' })).output).toBe('{% if a %}{% else %}{% endif %}');
    expect(await edited(SPLIT, 'div', setTo('class', 'c'))).toEqual({ output: SPLIT.replace(/=\w/g, '=c') });
  });

  test.each(['meant', 'written', 'browser'])('an edit of only one of them says so, %s', async (view) => {
    const target = { kind: 'element', begin: 10, end: 23, view };
    const call = workerFor(SPLIT, { reading: READING, edits: [edit(target, setTo('class', 'c'))] });
    expect(await call('output')).toBe(SPLIT.replace('=a', '=c'));
    expect((await call('editList', ALL, null)).rows[0].flag.message).toContain('Only the start tag in this branch');
  });

  test('text goes before each of its start tags, once', async () => {
    const { output } = await edited(SPLIT, 'div', { type: 'insert-before', text: '!', isHtml: false });
    expect(output).toBe(SPLIT.replaceAll('<div', '!<div'));
  });

  test.each(['meant', 'written'])('an element without an end tag stays in its branch, %s', async (view) => {
    const text = '<ul>{% if a %}<li id=a>1{% else %}<li>2{% endif %}</ul>';
    expect(await edited(text, '#a', { type: 'remove' }, view)).toEqual({ output: text.replace('<li id=a>1', '') });
    expect(await edited(text, 'li', rename('b'), view)).toEqual({
      output: '<ul>{% if a %}<b id=a>1</b>{% else %}<b>2</b>{% endif %}</ul>',
    });
  });

  test.each(['written', 'browser'])('no edit takes half of a block, %s', async (view) => {
    const loop = '<ul>{% for a in b %}<li>1{% endfor %}</ul>';
    expect((await edited(loop, 'li', { type: 'remove' }, view)).output).toBe(loop.replace('<li>1', ''));
    const text = '{% if a %}<p>1{% endif %}2';
    expect(await edited(text, 'p', { type: 'remove' }, view)).toEqual({
      output: text,
      flag: expect.stringContaining('different branches'),
    });
  });

  test('tags that two blocks hold are not parted', async () => {
    const text = '{% if a %}<b>{% endif %}c{% if a %}</b>{% endif %}';
    expect(await edited(text, 'b', rename('i'))).toEqual({ output: text, flag: expect.stringContaining('As written') });
    expect((await edited(text, 'b', rename('i'), 'written')).output).toBe(text.replaceAll('b>', 'i>'));
  });
});

test('a change is one target of an edit, however many rows or tags it has', async () => {
  const text = '<b>1</b><b>2</b><b>\n3\n</b>';
  const call = workerFor(text, { edits: [edit({ kind: 'search', search: search('name', 'b') }, rename('i'))] });
  expect([...(await call('diff', ALL, {})).stops.begin]).toEqual([1, 9, 17]);
  expect((await call('changes')).count).toBe(3);
});

test('a program that names positions refuses another version of its file', async () => {
  const text = `<b>1</b>${' '.repeat(20_000)}`;
  const call = workerFor(text, { edits: [edit({ kind: 'element', begin: 0, end: 3 }, { type: 'unwrap' })] });
  const code = await call('editsAsCode', { name: 'page.html', encoding: 'utf-8' });
  expect(() => runProgram(code, Buffer.from(`<i>${text}`))).toThrow('another version');
  expect(new Source(runProgram(code, Buffer.from(text))).getAllTags()).toEqual([]);
});
