import type { Extension } from '@codemirror/state';
import type { Range } from '../../core/index.ts';
import { attributeEnd, countBelow, firstTagFrom, nameEnd, NONE, TagFlag } from '../../core/tables.ts';
import type { Analysis } from '../protocol/analysis.ts';
import { parseField } from './fields.ts';
import { markTable, throughChanges, viewportMarks, type Mark } from './viewport-marks.ts';

export type TagKind = 'start-tag' | 'end-tag' | 'server' | 'comment' | 'declaration';

export function tagKind({ tables: { tags }, typeIds }: Analysis, row: number): TagKind {
  const flags = tags.flags[row];
  const isComment = typeIds[tags.type[row]].endsWith('comment');
  if (flags & TagFlag.Server && !isComment) return 'server';
  if (flags & TagFlag.Normal) return flags & TagFlag.EndTag ? 'end-tag' : 'start-tag';
  return isComment ? 'comment' : 'declaration';
}

function markAttributes({ tables: { tags, attributes } }: Analysis, row: number, visible: Range, mark: Mark): void {
  const [first, last] = [tags.firstAttribute[row], tags.firstAttribute[row + 1]];
  let at = Math.max(countBelow(attributes.begin, visible.begin, last, first) - 1, first);
  for (; at < last && attributes.begin[at] < visible.end; at++) {
    mark(attributes.begin[at], attributes.nameEnd[at], 'syntax-attribute');
    if (attributes.valueBegin[at] === NONE) continue;
    mark(attributes.valueBegin[at] - (attributes.quote[at] ? 1 : 0), attributeEnd(attributes, at), 'syntax-value');
  }
}

function markSyntax(analysis: Analysis, visible: Range, mark: Mark): void {
  const { tables } = analysis;
  const { tags } = tables;
  let row = Math.max(firstTagFrom(tags, visible.begin) - 1, 0);
  while (row > 0 && tags.flags[row] & TagFlag.Nested) row--;
  for (; row < tags.count && tags.begin[row] < visible.end; row++) {
    const kind = tagKind(analysis, row);
    mark(tags.begin[row], tags.end[row], `syntax-${kind}`);
    if (!kind.endsWith('-tag')) continue;
    mark(tags.begin[row] + (kind === 'end-tag' ? 2 : 1), nameEnd(tables, row), 'syntax-name');
    markAttributes(analysis, row, visible, mark);
  }
  markTable(analysis.references, visible, mark, 'syntax-reference');
  markTable(analysis.rejections, visible, mark, 'syntax-rejected');
}

/** Colours straight from the parser's tables, so they show how it read the text and not how the text looks. */
export const syntaxColours: Extension = viewportMarks(
  (state, visible, mark) =>
    throughChanges(state.field(parseField), visible, mark, ({ analysis }, ...rest) => markSyntax(analysis, ...rest)),
  (state) => [state.field(parseField)],
);
