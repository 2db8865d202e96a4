import type { RendererOptions } from '../../index.ts';
import { html5 } from '../../testing/helpers.ts';

export const mailText = (html: string, options: RendererOptions = {}): string =>
  html5(html)
    .getRenderer({ preset: 'mail', newLine: '\n', ...options })
    .toString();
