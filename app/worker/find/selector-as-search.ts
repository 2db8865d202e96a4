import type { Search } from '../../protocol/schema.ts';

export interface SimpleSelector {
  /** One of the library's own searches. */
  readonly search: Pick<Search, 'by' | 'text' | 'attribute'>;
  /** The name that its results must also have, or `null`. */
  readonly name: string | null;
}

const WORD = String.raw`[a-z_][\w-]*`;
const SIMPLE = new RegExp(
  String.raw`^(?<name>${WORD})?(?:\.(?<className>${WORD})|#(?<id>${WORD})|` +
    String.raw`\[(?<attribute>${WORD})(?:(?<match>[\^$*]?)=(?<quote>["']?)(?<value>[^"'\]\\]*)\k<quote>)?\])?$`,
  'i',
);

/** Reads a selector of a name and at most one class, id or attribute, which the library can search for itself. */
export function selectorAsSearch(selector: string): SimpleSelector | null {
  const { name, className, id, attribute, match, value = '' } = SIMPLE.exec(selector)?.groups ?? {};
  const narrowed = (search: SimpleSelector['search']): SimpleSelector => ({
    search,
    name: name?.toLowerCase() ?? null,
  });
  if (className) return narrowed({ by: 'class', text: className, attribute: '' });
  if (id) return narrowed({ by: 'value', text: id, attribute: 'id' });
  if (!attribute) return name ? { search: { by: 'name', text: name, attribute: '' }, name: null } : null;
  if (match === '') return narrowed({ by: 'value', text: value, attribute });
  const literally = value.replace(/[$()*+.?[^{|}]/g, '\\$&');
  return narrowed({
    by: 'pattern',
    text: match === '^' ? `^${literally}` : match === '$' ? `${literally}$` : literally,
    attribute,
  });
}
