import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indentedPage } from '../diagnose/testing/pages.ts';
import { Source } from '../model/source.ts';
import { SEEDED } from '../testing/markup.ts';
import { diagnoseProject } from './diagnose-project.ts';
import { END, problemsIn, TOP, withFix } from './testing/problems.ts';

const include = (name) => `<?php require '${name}.php'; ?>\n`;
const page = (content = '<p>a</p>\n') => include('top') + content + include('end');
const SITE = { 'top.php': TOP, 'end.php': END, 'a.php': page(), 'b.php': page() };

describe('a tag without its partner', () => {
  test('in a shared partial is reported once, there', () => {
    const files = { ...SITE, 'top.php': `${TOP}  <nav>\n    <a href="/">a</a>\n` };
    expect(problemsIn(files)).toEqual(['top.php:6 error missing-end-tag']);
    expect(problemsIn(withFix(files, 'top.php'))).toEqual([]);
  });

  test('in one page is reported there, and its fix keeps that file’s line ends', () => {
    const files = { ...SITE, 'b.php': page('<div>\n  <p>b</p>\n').replaceAll('\n', '\r\n') };
    expect(problemsIn(files)).toEqual(['b.php:2 error missing-end-tag']);
    expect(withFix(files, 'b.php')['b.php']).toBe(page('<div>\n  <p>b</p>\n</div>\n').replaceAll('\n', '\r\n'));
  });

  test('in both is reported in both', () => {
    const files = { ...SITE, 'end.php': `</section>\n${END}`, 'b.php': page('<div>\n  <p>b</p>\n') };
    expect(problemsIn(files)).toEqual(['end.php:1 error stray-end-tag', 'b.php:2 error missing-end-tag']);
  });

  test('gets a fix in the footer that has lost the end tag', () => {
    const files = { ...SITE, 'top.php': `${TOP}<main>\n`, 'end.php': `  <p>Bye</p>\n${END}` };
    const [problem] = diagnoseProject(files).get('top.php');
    const inFooter = [problem, ...problem.alternatives].find(({ fix }) => fix?.edits[0].file === 'end.php');
    expect(inFooter.fix.title).toBe('Add </main> in end.php');
  });

  test('stays a warning where code on the page may write the partner', () => {
    expect(problemsIn({ ...SITE, 'b.php': page('<?php editor(); ?>\n</form>\n') })).toEqual([
      'b.php:3 warning stray-end-tag',
    ]);
    expect(problemsIn({ ...SITE, 'b.php': page(`<div>\n${include('c')}`), 'c.php': '<?php close(); ?>' })).toEqual([
      'b.php:2 warning missing-end-tag',
    ]);
  });

  test('becomes an error where the include beside it is known to write none', () => {
    const files = { 'a.php': `<section>\n<div>\n${include('b')}</section>`, 'b.php': '<p><?php deeper(); ?></p>' };
    expect(problemsIn(files)).toEqual(['a.php:2 error missing-end-tag']);
  });

  test('can be silenced', () => {
    expect(problemsIn({ ...SITE, 'b.php': page('<!-- tagscope-ignore -->\n<div>\n') })).toEqual([]);
  });

  test('is none if the code of another file prints the partner, or a well-known helper does', () => {
    expect(problemsIn({ ...SITE, 'end.php': '<?php echo "</div>"; ?></body></html>' })).toEqual([]);
    expect(
      problemsIn({
        'a.twig': '<div>{{ form_start(a) }}<input></form></div>',
        'b.php': '<p></p><form><?= form_close() ?>',
      }),
    ).toEqual([]);
  });

  test('is none with a header for each case, an early exit, or a header that is required twice', () => {
    const files = {
      ...SITE,
      'other.php': TOP,
      'c.php': `<?php if ($a) { require 'top.php'; } else { require 'other.php'; } ?>\n<p>c</p>\n${include('end')}`,
      'd.php': page("<?php if ($a) { require 'end.php'; exit; } ?>\n"),
      'e.php': `<?php require_once 'top.php'; require_once 'top.php'; ?>\n${include('end')}`,
    };
    expect(problemsIn(files)).toEqual([]);
  });

  test('is not cancelled by one in a branch that excludes it', () => {
    const index = "<?php if ($a) { include 'a.php'; } else { include 'b.php'; } ?>";
    expect(problemsIn({ 'index.php': index, 'a.php': '<div>\n', 'b.php': '</div>\n' })).toHaveLength(2);
  });
});

describe('a page that lacks a partial', () => {
  test('is blamed at the include whose tag is left over, and hears what other pages have', () => {
    const files = { ...SITE, 'b.php': `${include('top')}<p>b</p>\n` };
    expect(problemsIn(files)).toEqual(['b.php:1 error missing-end-tag']);
    const [{ message, related }] = diagnoseProject(files).get('b.php');
    expect(message).toContain('Other pages have it from end.php.');
    expect(related.map(({ file, begin, end }) => files[file].slice(begin, end))).toEqual(['<div id="main">', '</div>']);
  });

  test('is blamed although another page has a mistake of its own, and however many pages are like it', () => {
    const lacking = include('top');
    const files = {
      ...SITE,
      'b.php': page('<div>\n  <p>b</p>\n'),
      'c.php': lacking,
      'd.php': lacking,
      'e.php': lacking,
    };
    expect(problemsIn(files).map((problem) => problem.split(':')[0])).toEqual(['b.php', 'c.php', 'd.php', 'e.php']);
  });

  test('gets a warning if a computed include may put it in another page', () => {
    const files = { ...SITE, 'b.php': `${include('top')}<p>b</p>\n`, 'index.php': '<?php include $page; ?>' };
    expect(problemsIn(files)).toEqual(['b.php:1 warning missing-end-tag']);
  });

  test('is not blamed if most pages are like it', () => {
    const files = { ...SITE, 'top.php': `${TOP}<div>\n`, 'c.php': page(), 'd.php': page('</div>\n') };
    expect(problemsIn(files)).toEqual([expect.stringMatching(/^top.php:\d error missing-end-tag$/)]);
  });
});

test('a header and a footer that no page puts together are partners if they cancel exactly', () => {
  expect(problemsIn({ 'a.html': TOP, 'b/c.html': END })).toEqual([]);
  expect(problemsIn({ 'modal-open.twig': '<div>', 'modal-close.twig': '</div>' })).toEqual([]);
  expect(problemsIn({ 'a.html': `${TOP}<main>`, 'b.html': END })).toHaveLength(3);
  expect(problemsIn({ 'news.twig': '<div>', 'prices.twig': '</div>' })).toHaveLength(2);
});

describe('a nesting across an include', () => {
  const across = (outer, inner) =>
    problemsIn({ 'a.twig': outer.replace('…', "{% include 'b.twig' %}"), 'b.twig': inner }).join();

  test.each([
    ['<form><div>…</div></form>', '<div><form></form></div>', 'error forbidden-nesting'],
    ['<a>…</a>', '{% for a in b %}<b><a></a></b>{% endfor %}', 'error forbidden-nesting'],
    ['<button>{% if a %}…{% endif %}</button>', '<button></button>', 'error forbidden-nesting'],
    ['<h1>…</h1>', '<h2></h2>', 'error forbidden-nesting'],
    ['<p><b>…</b></p>', '<span><ul></ul></span>', 'error invalid-nesting'],
    ['<head>…</head>', '<meta><div></div>', 'warning content-in-head'],
    ['<table><tr>…</tr></table>', '<div></div>', 'warning content-in-table'],
    ['<body><div>…</div></body>', '<tr><td></td></tr>', 'warning table-part-outside-table'],
  ])('is found in %s with %s', (outer, inner, expected) => expect(across(outer, inner)).toBe(`a.twig:1 ${expected}`));

  test.each([
    ['<form>…</form>', '{% if alone %}<form></form>{% endif %}'],
    ['<form>…</form>', '<template><form></form></template>'],
    ['{% if a %}<form>{% endif %}…{% if a %}</form>{% endif %}', '<form></form>'],
    ['<p>…', '<div></div>'],
    ['<a><table><tr><td>…</td></tr></table></a>', '<a></a>'],
    ['<p>…</p>', '<button><div></div></button>'],
    ['<a>…</a>', '<svg><a></a></svg>'],
    ['<head>…</head>', '<noscript><img></noscript>'],
    ['<table>…</table>', '<input type="hidden"><tr></tr>'],
  ])('is none in %s with %s', (outer, inner) => expect(across(outer, inner)).toBe(''));

  test('is found through other partials, and around the page between a header and a footer', () => {
    expect(
      problemsIn({
        'a.php': `<form>\n${include('b')}</form>`,
        'b.php': `<div>${include('c')}</div>`,
        'c.php': '<form></form>',
      }),
    ).toEqual(['a.php:2 error forbidden-nesting']);
    const files = {
      ...SITE,
      'top.php': `${TOP}<form>`,
      'end.php': `</form>${END}`,
      'b.php': page('<div><form></form></div>\n'),
    };
    expect(problemsIn(files)).toEqual(['b.php:2 error forbidden-nesting']);
  });

  test('is none in a block that the page replaces', () => {
    const files = { 'base.twig': '{% block a %}<form>{% block b %}{% endblock %}</form>{% endblock %}' };
    const child = "{% extends 'base.twig' %}{% block b %}<form></form>{% endblock %}";
    expect(problemsIn({ ...files, 'a.twig': `${child}{% block a %}{% endblock %}` })).toEqual([]);
  });
});

describe('an id', () => {
  test('that a header and a footer share is reported once', () => {
    expect(problemsIn({ ...SITE, 'end.php': `<p id="main"></p>${END}` })).toEqual(['end.php:1 warning duplicate-id']);
  });

  test('of a partial that is included twice is reported at the second include', () => {
    expect(problemsIn({ 'a.php': include('b') + include('b'), 'b.php': '<p id="b"></p>' })).toEqual([
      'a.php:2 warning duplicate-id',
    ]);
  });

  test('is none if a condition or an early return may leave it out', () => {
    expect(problemsIn({ ...SITE, 'b.php': page('<?php if ($a): ?><p id="main"></p><?php endif ?>') })).toEqual([]);
    expect(
      problemsIn({ ...SITE, 'b.php': page(include('c')), 'c.php': '<?php if ($a) return; ?><p id="main"></p>' }),
    ).toEqual([]);
    const either = `<?php try { ?>${include('c')}<?php } catch (Error $e) { ?>${include('c')}<?php } ?>`;
    expect(problemsIn({ 'a.php': either, 'c.php': '<p id="c"></p>' })).toEqual([]);
    const vue = `<p v-if="a">${include('c')}</p><p v-else>${include('c')}</p>`;
    expect(problemsIn({ 'a.php': vue, 'c.php': '<b id="c"></b>' })).toEqual([]);
  });
});

test('a partial that ends the body too early is one problem, but a page that goes on after its footer is to blame itself', () => {
  const files = {
    ...SITE,
    'nav.php': '<nav></nav>\n</body>\n</html>',
    'a.php': page(include('nav')),
    'b.php': page(include('nav')),
  };
  expect(problemsIn(files)).toEqual(['nav.php:2 warning content-after-body']);
  expect(problemsIn({ ...SITE, 'b.php': `${page()}<script></script>\n<p>b</p>` })).toEqual([
    'b.php:5 warning content-after-body',
  ]);
});

describe('any graph is followed to an end', () => {
  const numbered = (count, textOf) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.php`, textOf(at)]));

  test('a cycle of includes or layouts', () => {
    expect(
      problemsIn({
        'a.php': `<div>${include('b')}</div>`,
        'b.php': `<div>${include('a')}</div>`,
        'c.php': include('a'),
      }),
    ).toEqual([]);
    expect(
      problemsIn({
        'a.twig': "{% extends 'b.twig' %}",
        'b.twig': "{% extends 'a.twig' %}{% block a %}{% block a %}{% endblock %}{% endblock %}",
      }),
    ).toEqual([]);
  });

  test('includes that are 3,000 deep', () => {
    const files = {
      ...numbered(3000, (at) => `<div>${include(at + 1)}</div>`),
      '3000.php': '<form></form>',
      'a.php': `<form>${include(0)}</form>`,
    };
    expect(problemsIn(files)).toEqual(['a.php:1 error forbidden-nesting']);
  });

  test('30 files that each include the next twice', () => {
    const files = numbered(30, (at) => include(at + 1) + include(at + 1));
    expect(problemsIn({ ...files, '30.php': '<p id="a"></p>' })).toEqual(['29.php:2 warning duplicate-id']);
    expect(problemsIn({ ...files, '30.php': '<div>' })).toEqual(['30.php:1 warning missing-end-tag']);
  });
});

describe('a page that is cut into files anywhere', () => {
  /** The page is made of includes, each of which has some of its lines. */
  function cutUp(text, cuts) {
    const lines = `<!doctype html>\n<body>\n${text}</body>\n`.split(/(?<=\n)/);
    const edges = [...new Set([0, ...cuts.map((cut) => cut % lines.length), lines.length])].sort((a, b) => a - b);
    const parts = edges.slice(1).map((end, at) => [`${at}.php`, lines.slice(edges[at], end).join('')]);
    return { ...Object.fromEntries(parts), 'page.php': parts.map((_, at) => include(at)).join('') };
  }
  const cuts = fc.array(fc.nat(), { minLength: 1, maxLength: 4 });

  test('has no problem if it is correct', () => {
    fc.assert(
      fc.property(indentedPage, cuts, (text, at) => void expect(problemsIn(cutUp(text, at))).toEqual([])),
      SEEDED,
    );
  });

  // A file can explain the mistake by itself with a tag that belongs to another, and then there are two.
  test('has an error if a block has lost its end tag, and nearly always only one', () => {
    const results = fc.sample(fc.tuple(indentedPage, cuts, fc.nat()), SEEDED).flatMap(([text, at, choice]) => {
      const blocks = new Source(text).getAllElements().filter(({ name }) => /^(?:main|div|section)$/.test(name));
      const endTag = blocks[choice % blocks.length]?.endTag;
      return endTag ? [problemsIn(cutUp(text.slice(0, endTag.begin) + text.slice(endTag.end), at))] : [];
    });
    expect(results.filter((problems) => !problems.join().includes(' error '))).toEqual([]);
    expect(results.filter(({ length }) => length === 1).length / results.length).toBeGreaterThan(0.95);
  });
});
