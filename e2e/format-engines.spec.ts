import { createRequire } from 'node:module';
import ejs from 'ejs';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { compile as compileSvelte } from 'svelte/compiler';
import * as svelteRuntime from 'svelte/internal/server';
import { render as renderSvelte } from 'svelte/server';
import { Source, SourceCompactor, SourceFormatter } from '../dist/core/index.js';
import { expect, test } from './support/inspector.ts';

/* Templates are rendered by their real engines before and after Format and Compact, and Chromium lays out the results. */

const { createSSRApp } = createRequire(import.meta.url)('vue');
const { renderToString } = createRequire(import.meta.url)('vue/server-renderer');

const STYLE = `<style>.code { white-space: pre } @media screen { .col { display: inline-block } }
  .side { float: left } .mark::before { content: "*" } .gone { display: none }</style>`;

function svelte(text, data) {
  const { code } = compileSvelte(`<script>let { on, off, word, list } = $props();</script>${text}`, {
    generate: 'server',
    css: 'external',
  }).js;
  const component = new Function('$', code.replace(/^import .*/gm, '').replace('export default', 'return'))(
    svelteRuntime,
  );
  return renderSvelte(component, { props: data }).body;
}

const JINJA = {
  output: '{{ word }}',
  choice: (name, a, b) => `{% if ${name} %}${a}{% else %}${b}{% endif %}`,
  loop: (a) => `{% for x in list %}${a}{% endfor %}`,
};
const ENGINES = {
  Nunjucks: {
    ...JINJA,
    language: 'nunjucks',
    render: (text, data) => new nunjucks.Environment().renderString(text, data),
  },
  'Nunjucks with trimBlocks': {
    ...JINJA,
    language: 'nunjucks',
    render: (text, data) =>
      new nunjucks.Environment([], { trimBlocks: true, lstripBlocks: true }).renderString(text, data),
  },
  Liquid: {
    ...JINJA,
    language: 'liquid',
    loop: (a) => `{%- for x in list -%}${a}{% endfor -%}`,
    render: (text, data) => new Liquid().parseAndRenderSync(text, data),
  },
  Handlebars: {
    language: 'handlebars',
    output: '{{@root.word}}',
    choice: (name, a, b) => `{{#if @root.${name}}}${a}{{else}}${b}{{/if}}`,
    loop: (a) => `{{#each @root.list}}${a}{{/each}}`,
    render: (text, data) => Handlebars.compile(text)(data),
  },
  EJS: {
    language: 'ejs',
    output: '<%= word %>',
    choice: (name, a, b) => `<% if (${name}) { -%>${a}<% } else { %>${b}<% } -%>`,
    loop: (a) => `<%_ for (const x of list) { _%>${a}<% } %>`,
    render: (text, data) => ejs.render(text, data),
  },
  Vue: {
    language: 'vue',
    output: '{{ word }}',
    choice: (name, a, b) => `<div v-if="${name}">${a}</div><template v-if="!${name}">${b}</template>`,
    loop: (a) => `<div v-for="x in list">${a}</div>`,
    render: (text, data) => renderToString(createSSRApp({ template: text, data: () => data })),
  },
  Svelte: {
    language: 'svelte',
    output: '{word}',
    choice: (name, a, b) => `{#if ${name}}${a}{:else}${b}{/if}`,
    loop: (a) => `{#each list as x}${a}{/each}`,
    render: svelte,
  },
};

function templatesFor({ output, choice, loop }) {
  const gap = fc.constantFrom('', '', ' ', '\n', '\n  ', '\n\n\t');
  const tag = fc.constantFrom(
    'div',
    'div',
    'section',
    'b',
    'span',
    ...['code', 'col', 'col', 'side', 'mark', 'gone'].map((name) => `div class="${name}"`),
  );
  const { content } = fc.letrec((tie) => ({
    content: fc
      .tuple(fc.array(fc.tuple(gap, tie('node')), { minLength: 1, maxLength: 3 }), gap)
      .map((parts) => parts.flat(2).join('')),
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom('tea', 'a  cake', output, '<i>i</i>', '<hr>'),
      {
        weight: 3,
        arbitrary: fc.tuple(tag, tie('content')).map(([start, inner]) => `<${start}>${inner}</${start.split(' ')[0]}>`),
      },
      fc.tuple(fc.constantFrom('on', 'off'), tie('content'), tie('content')).map((parts) => choice(...parts)),
      tie('content').map(loop),
    ),
  }));
  return fc.sample(content, { seed: 23, numRuns: 50 }).map((text) => `<main>${text}</main>`);
}

/** Runs in the page: where each character that shows is drawn. */
function layOut(documents) {
  return documents.map((html) => {
    document.body.innerHTML = html;
    const [texts, range, places] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), new Range(), []];
    for (let node; (node = texts.nextNode());) {
      for (const { 0: character, index } of node.data.matchAll(/\S/g)) {
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const { x, y, width } = range.getBoundingClientRect();
        if (width > 0) places.push(`${character} ${Math.round(x)} ${Math.round(y)}`);
      }
    }
    return places.join();
  });
}

for (const [name, engine] of Object.entries(ENGINES)) {
  test(`what ${name} renders looks the same after Format and Compact`, async ({ page }) => {
    await page.setContent(
      '<!doctype html><style>body { font: 20px monospace; text-rendering: geometricPrecision; width: 9000px }</style>',
    );
    const data = { on: true, off: false, word: 'word', list: [1, 2] };
    let changed = 0;
    for (const template of templatesFor(engine)) {
      const source = new Source(STYLE + template, { dialect: 'html5', language: engine.language });
      const versions = [source, new SourceFormatter(source), new SourceCompactor(source)].map((each) =>
        String(each).slice(STYLE.length),
      );
      const rendered = await Promise.all(
        versions.map(async (text) => STYLE + (await engine.render(text.trim(), data))),
      );
      const [before, ...after] = await page.evaluate(layOut, rendered);
      expect(after, JSON.stringify(versions)).toEqual([before, before]);
      changed += versions.filter((text) => text.trim() !== template).length;
    }
    expect(changed).toBeGreaterThan(50);
  });
}
