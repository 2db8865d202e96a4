import { search, searchKeymap } from '@codemirror/search';

export { openSearchPanel } from '@codemirror/search';

export const searchExtension = { panel: search({ top: true }), keys: searchKeymap };
