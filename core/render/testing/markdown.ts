import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import type { RendererOptions } from '../../index.ts';
import { html5 } from '../../testing/helpers.ts';

export const markdownOf = (html: string, options: RendererOptions = {}): string =>
  html5(html)
    .getRenderer({ format: 'markdown', ...options })
    .toString();

/** The HTML that GitHub's kind of Markdown stands for. */
export const readBack = (markdown: string): string =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
