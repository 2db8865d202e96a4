import type { ParserOptions } from './schema.ts';

/** How the inspector reads a new document, and so how `tagscope check` reads each. */
export const DEFAULT_OPTIONS: ParserOptions = { dialect: 'html5', tagTypes: ['server', 'php'], language: 'auto' };
