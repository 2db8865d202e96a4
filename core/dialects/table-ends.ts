import type { OptionalEnd } from './dialect.ts';
import { CELLS, CELLS_ROWS_AND_GROUPS, ROW_GROUPS, ROWS_AND_GROUPS } from './elements.ts';

const endTags = `${ROWS_AND_GROUPS} table`;

/** What ends the row groups, rows and cells of a table, on which the dialects agree. */
export const TABLE_ENDS: readonly OptionalEnd[] = [
  ...ROW_GROUPS.names.map((name) => ({ name, startTags: ROW_GROUPS, endTags: 'table', jumpsOver: 'table' })),
  { name: 'tr', startTags: ROWS_AND_GROUPS, endTags, jumpsOver: 'table' },
  ...CELLS.names.map((name) => ({ name, startTags: CELLS_ROWS_AND_GROUPS, endTags, jumpsOver: 'table' })),
];
