import { JAVASCRIPT } from '../host-syntax.ts';
import { ANY_TAG, anyOf, Place, type Language } from '../language.ts';

/** A template that a preprocessor turns into HTML, such as one in Pug. */
export const OTHER_LANGUAGE = /^<template\s(?:[^>]*\s)?lang=(?!["']?html\b)/;

export const VUE: Language<'vue'> = {
  name: 'vue',
  title: 'Vue',
  extensions: ['.vue'],
  signs: /<script setup\b|^\s*<template>\s*<(?:[A-Z][a-z]|[^<>]{1,400}\s(?:v-|[:@])[a-z])/,
  hints: /\sv-(?:if|for|bind|model|on|show)\b/,
  delimiters: [
    { open: /\{\{/, close: '}}', kind: 'output', syntax: JAVASCRIPT, places: Place.Text | Place.Textarea },
    // A computed argument, as in `#['item.name']`.
    { open: /(?<=[:#@])\[(?=[^\s\]]{0,200}['"/])[^\s\]]{1,200}\]/, kind: 'output', places: Place.Tag },
  ],
  ownTags: /[A-Z.-]|^(?:template|slot|component|transition|teleport|suspense)$/,
  selfClosing: ANY_TAG,
  conditionAttributes: /^v-(?:if|else-if|else|slot)|^#/,
  dropsLineEnds: true,
  verbatimElements: /\sv-pre[\s=>]/,
  variants: [
    {
      // In a single-file component, what stands beside the template is in any language at all.
      fits: (text, name) =>
        (name.endsWith('.vue')
          ? /^\ufeff?<(?:template|script)[\s>]/m
          : /^\s*<(?:template|script setup|i18n)[\s>]/
        ).test(text),
      rules: { opaqueRoots: anyOf(/^<(?!(?:template|script|style)[\s>])/, OTHER_LANGUAGE) },
    },
  ],
};
