import { JAVASCRIPT } from '../host-syntax.ts';
import { ANY_TAG, Place, type Language } from '../language.ts';

export const VUE: Language<'vue'> = {
  name: 'vue',
  title: 'Vue',
  extensions: ['.vue'],
  signs: /<script setup\b|^\s*<template>\s*<(?:[A-Z][a-z]|[^<>]{1,400}\s(?:v-|[:@])[a-z])/,
  hints: /\sv-(?:if|for|bind|model|on|show)\b/,
  delimiters: [{ open: /\{\{/, close: '}}', kind: 'output', syntax: JAVASCRIPT, places: Place.Text }],
  ownTags: /[A-Z.-]|^(?:template|slot|component|transition|teleport|suspense)$/,
  selfClosing: ANY_TAG,
  conditionAttributes: /^v-(?:if|else-if|else|slot)|^#/,
  verbatimAttribute: /\sv-pre[\s>]/,
};
