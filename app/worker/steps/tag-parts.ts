import type { StartTag } from '../../../core/index.ts';
import type { TagPart } from '../../protocol/steps.ts';
import { clip } from '../../wording.ts';

const MAX_ATTRIBUTES = 30;

/** Cuts a start tag into parts that join to its exact text. */
export function partsOf(tag: StartTag): TagPart[] {
  const parts: TagPart[] = [];
  const { source } = tag;
  let pos = tag.begin;
  const addUpTo = (end: number, role: string): void => {
    if (end > pos) parts.push({ begin: pos, end, role, text: clip(source.subSequence(pos, end), 60) });
    pos = Math.max(pos, end);
  };
  const addGap = (end: number): void =>
    addUpTo(end, end > pos && source.subSequence(pos, end).trim() === '' ? 'white space' : 'stepped over');

  addUpTo(tag.begin + 1, 'opener');
  addUpTo(tag.nameSegment.end, 'tag name');
  const attributes = [...tag.attributes!];
  for (const attribute of attributes.slice(0, MAX_ATTRIBUTES)) {
    const { valueSegment, assignmentSegment } = attribute;
    addGap(attribute.begin);
    addUpTo(attribute.nameSegment.end, 'attribute name');
    if (!valueSegment) continue;
    addUpTo(assignmentSegment!.end, 'assignment');
    addUpTo(valueSegment.begin, 'quote');
    addUpTo(valueSegment.end, 'value');
    addUpTo(attribute.end, 'quote');
  }
  if (attributes.length > MAX_ATTRIBUTES) addUpTo(attributes.at(-1)!.end, 'more attributes');
  addGap(tag.end - (tag.isSyntacticalEmptyElementTag ? 2 : tag.type.closer.length));
  addUpTo(tag.end, 'closer');
  return parts;
}
