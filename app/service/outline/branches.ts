import type { Range, Source } from '../../../core/index.ts';
import { branchAt, skipBackWhile } from '../../../core/inspect.ts';
import type { Branch } from '../../../core/tables.ts';

/** The branch of a template that text would be in, if it were put at a position. */
export function branchOf(source: Source, pos: number): Branch | null {
  const { template } = source.state.parse().tables;
  if (!template) return null;
  const before = branchAt(template, pos - 1);
  return before?.end === pos ? before : branchAt(template, pos);
}

/** Whether a range takes in a part of a block's code without the rest. */
export const crossesBranches = (source: Source, { begin, end }: Range): boolean =>
  branchOf(source, begin) !== branchOf(source, end);

/**
 * An element without an end tag runs up to the next tag, and so over the code in `<li>a{% endfor %}</ul>`. This is its
 * end without such code. If content follows that code, the end stays.
 */
export function endInOwnBranch(source: Source, { begin, end }: Range): number {
  const { text, grammar } = source.state;
  let pos = end;
  while (crossesBranches(source, { begin, end: pos })) {
    const last = source.getEnclosingTag(skipBackWhile(text, pos, grammar.dialect.isSpace, begin) - 1);
    if (!last?.type.isServerTag || last.begin <= begin) return end;
    pos = last.begin;
  }
  return pos;
}
