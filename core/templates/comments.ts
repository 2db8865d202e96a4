import type { LanguageName } from './languages.ts';

export type CommentDelimiters = readonly [open: string, close: string];

export const HTML_COMMENT: CommentDelimiters = ['<!--', '-->'];

/** How a comment is written among the markup of each language. */
export const COMMENTS: Readonly<Record<LanguageName, CommentDelimiters>> = {
  html: HTML_COMMENT,
  angular: HTML_COMMENT,
  astro: ['{/*', '*/}'],
  blade: ['{{--', '--}}'],
  ejs: ['<%#', '%>'],
  erb: ['<%#', '%>'],
  freemarker: ['<#--', '-->'],
  go: ['{{/*', '*/}}'],
  handlebars: ['{{!--', '--}}'],
  jinja: ['{#', '#}'],
  jsp: ['<%--', '--%>'],
  liquid: ['{% comment %}', '{% endcomment %}'],
  nunjucks: ['{#', '#}'],
  php: ['<?php /*', '*/ ?>'],
  razor: ['@*', '*@'],
  smarty: ['{*', '*}'],
  svelte: HTML_COMMENT,
  thymeleaf: ['<!--/*', '*/-->'],
  twig: ['{#', '#}'],
  vue: HTML_COMMENT,
  xml: HTML_COMMENT,
};
