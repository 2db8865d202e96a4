import type { Attribute, AttributeForm, Range, Segment, Tag } from '../../core/index.ts';
import { attributeHolding, codePointName, firstTagFrom, NONE, tagHolding } from '../../core/tables.ts';
import type { AttributeRow, Details, Fact, Subject } from '../protocol/details.ts';
import { NodeKind, type TreeNode } from '../protocol/outline.ts';
import type { View } from '../protocol/schema.ts';
import { clip } from '../wording.ts';
import { elementAsWritten, isLeftOut, nodeSubject, subject } from './details-of-node.ts';
import { excerptOf } from '../service/places.ts';
import type { Snapshot } from '../service/snapshot.ts';

const MAX_ATTRIBUTES = 100;
const MAX_VALUE_LENGTH = 1000;

const FORMS: Readonly<Record<AttributeForm, string>> = {
  standalone: 'no value',
  empty: 'nothing after its =',
  naked: 'unquoted',
  'single-quoted': 'single-quoted',
  'double-quoted': 'double-quoted',
};

const rangeOf = ({ begin, end }: Range): Range => ({ begin, end });
const clipValue = (value: string | null): string | null => value && clip(value, MAX_VALUE_LENGTH);

function tagSubject(tag: Tag, depth: Fact, isPartOfNode: boolean): Subject {
  const { source, type, name } = tag;
  const isCode = type.opener === '';
  const kind = isCode ? 'Code' : type.isServerTag ? 'Server tag' : type.isEndTag ? 'End tag' : 'Tag';
  const isStray = type.isEndTag && (type.id === '/normal' ? !isPartOfNode : !tag.element);
  const stray = isStray ? [{ label: 'Ends', text: 'Nothing: no such element is open' }] : [];
  const facts = [{ label: 'Type', text: type.id }, depth, ...stray];
  return subject(source, kind, isCode ? excerptOf(source, tag, 40) : name, tag, facts);
}

function decodedAroundCode(value: Segment): string {
  const { source } = value;
  const { references, dialect } = source.state.grammar;
  const decode = (begin: number, end: number): string =>
    references.decode(source.subSequence(begin, end), true, !dialect.valuesKeepNoBreakSpace);
  let [text, pos] = ['', value.begin];
  for (const code of value.getAllTags()) {
    if (!code.type.isServerTag || code.begin < pos) continue;
    text += decode(pos, code.begin) + code.toString();
    pos = code.end;
  }
  return text + decode(pos, value.end);
}

function attributeRow(attribute: Attribute): AttributeRow {
  const { name, valueSegment, rawValue, value, form } = attribute;
  return {
    name: clip(name, 60),
    range: rangeOf(attribute),
    valueRange: valueSegment && rangeOf(valueSegment),
    raw: clipValue(rawValue),
    decoded: clipValue(value),
    editable: valueSegment && value!.length <= MAX_VALUE_LENGTH ? decodedAroundCode(valueSegment) : '',
    form: FORMS[form],
  };
}

function textAround({ text, parsed }: Snapshot, pos: number): Range {
  const { tags } = parsed.tables;
  const next = firstTagFrom(tags, pos);
  const outerEnd = next > 0 ? tags.end[next - 1] : 0;
  // The last tag to begin may be a server tag inside another tag, which ends later.
  const holder = tagHolding(tags, outerEnd);
  const begin = holder !== NONE && holder < next ? tags.end[holder] : outerEnd;
  return { begin, end: next < tags.count ? tags.begin[next] : text.length };
}

/** What begins at the start of the selection, or holds it. */
export function detailsAt(snapshot: Snapshot, selection: Range, view: View, nodes: readonly TreeNode[]): Details {
  const { source, text } = snapshot;
  const views = source.state.parse();
  const { tables } = views;
  const pos = Math.min(selection.begin, text.length - 1);
  const subjects: Subject[] = [];
  if (pos < 0) return { subjects, attributes: [], attributeCount: 0, startTag: null };

  const tagRow = tagHolding(tables.tags, pos);
  const [innermost] = nodes;
  const isPartOfNode =
    !!innermost && (pos < innermost.contentBegin || pos >= innermost.contentEnd) && !isLeftOut(innermost);
  const depth = { label: 'Depth', text: String(innermost ? innermost.depth + (isPartOfNode ? 0 : 1) : 0) };
  const element = innermost?.kind === NodeKind.Element ? elementAsWritten(source, innermost) : null;

  const reference = source.getEnclosingCharacterReference(pos);
  if (reference && selection.end <= reference.end) {
    subjects.push(
      subject(source, 'Reference', reference.toString(), reference, [
        { label: 'Type', text: reference.kind + (reference.isTerminated ? '' : ', without its semicolon') },
        { label: 'Stands for', text: `${reference.char} (${codePointName(reference.codePoint)})` },
      ]),
    );
  }
  const tag = tagRow === NONE ? null : views.tag(tagRow);
  const owner = tag?.type.hasAttributes ? views.element(tagRow).startTag : (element?.startTag ?? null);
  const count = owner?.attributes?.count ?? 0;
  const held = tag?.type.hasAttributes ? attributeHolding(tables, tagRow, pos) : NONE;
  if (held !== NONE) {
    const attribute = owner!.attributes!.at(held - tables.tags.firstAttribute[tagRow])!;
    const { raw, decoded, form } = attributeRow(attribute);
    const values =
      raw === null
        ? []
        : [
            { label: 'Raw', code: raw },
            { label: 'Decoded', code: decoded! },
          ];
    subjects.push(
      subject(source, 'Attribute', attribute.name, attribute, [{ label: 'Quoting', text: form }, ...values]),
    );
  }
  if (!tag) {
    const run = textAround(snapshot, pos);
    subjects.push(subject(source, 'Text', excerptOf(source, run, 30), run, [depth]));
  } else if (tag.type.id !== 'normal' && !(isPartOfNode && innermost.kind !== NodeKind.Element)) {
    subjects.push(tagSubject(tag, depth, isPartOfNode));
  }
  subjects.push(...nodes.map((node) => nodeSubject(source, view, node)));

  return {
    subjects,
    attributes: Array.from({ length: Math.min(count, MAX_ATTRIBUTES) }, (_, at) =>
      attributeRow(owner!.attributes!.at(at)!),
    ),
    attributeCount: count,
    startTag: owner && rangeOf(owner),
  };
}
