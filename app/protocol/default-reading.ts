import type { Reading } from './schema.ts';

/** How the inspector reads a new document, and so how `tagscope check` reads each. */
export const DEFAULT_READING: Reading = { dialect: 'html5', tagTypes: ['server', 'php'], language: 'auto' };
