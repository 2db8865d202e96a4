import type { Attribute, AttributeForm, Element, ElementEnding, Range, Source, Tag } from '../../core/index.ts';
import { attributeHolding, codePointName, elementHolding, firstTagFrom, NONE, tagHolding } from '../../core/tables.ts';
import type { AttributeRow, Details, Fact, Subject } from '../protocol/details.ts';
import type { Place } from '../protocol/places.ts';
import { clip, plural } from '../wording.ts';
import { excerptOf, placeOf } from './places.ts';
import type { Snapshot } from './snapshot.ts';

const MAX_ATTRIBUTES = 100;
const MAX_VALUE_LENGTH = 1000;

const ENDINGS: Readonly<Record<ElementEnding, string>> = {
  'no-end-tag': 'With its start tag: it never has content',
  'empty-element-tag': 'With the /> of its start tag',
  'end-tag': 'At its own end tag',
  implied: 'Implied: its end tag is optional',
  'end-of-text': 'At the end of the text: its end tag is optional',
  interrupted: 'Cut short: it may not hold another of its name',
  missing: 'End tag missing: it spans only its start tag',
};

const FORMS: Readonly<Record<AttributeForm, string>> = {
  standalone: 'no value',
  empty: 'nothing after its =',
  naked: 'unquoted',
  'single-quoted': 'single-quoted',
  'double-quoted': 'double-quoted',
};

const rangeOf = ({ begin, end }: Range): Range => ({ begin, end });
const clipValue = (value: string | null): string | null => value && clip(value, MAX_VALUE_LENGTH);

function subject(source: Source, kind: string, name: string, range: Range, facts: Fact[]): Subject {
  const at = (pos: number): Place => placeOf(source, { begin: pos, end: pos });
  const ends = [
    { label: 'Begin', place: at(range.begin) },
    { label: 'End', place: at(range.end) },
  ];
  return { kind, name: clip(name, 60), range: rangeOf(range), facts: [...ends, ...facts] };
}

function linkTo(source: Source, label: string, range: Range): Fact {
  return { label, code: excerptOf(source, range, 32), place: placeOf(source, range) };
}

/** `Element.depth` would first work out that of every element, which is too much for each keystroke. */
function depthOf({ source, startTag }: Element): number {
  const { parent } = source.state.parse().tables.elements;
  let depth = 0;
  for (let row = parent[startTag.row]; row >= 0; row = parent[row]) depth++;
  return depth;
}

function elementSubject(element: Element): Subject {
  const { source, startTag, content, ending } = element;
  const views = source.state.parse();
  const endedBy = views.tables.elements.partner[startTag.row];
  const layout = element.isBlock ? ', block' : element.isInline ? ', inline' : '';
  return subject(source, 'Element', element.name, element, [
    { label: 'Type', text: startTag.type.id + layout },
    { label: 'Depth', text: String(depthOf(element)) },
    { label: 'Ended', text: ENDINGS[ending] },
    ...(endedBy === NONE ? [] : [linkTo(source, 'Ended by', views.tag(endedBy))]),
    linkTo(source, 'Start tag', startTag),
    ...(content.length > 0
      ? [{ label: 'Content', code: plural(content.length, 'character'), place: placeOf(source, content) }]
      : []),
  ]);
}

function tagSubject(tag: Tag, depth: Fact): Subject {
  const { source, type, name } = tag;
  const kind = type.isServerTag ? 'Server tag' : type.isEndTag ? 'End tag' : 'Tag';
  const stray = type.isEndTag && !tag.element ? [{ label: 'Ends', text: 'Nothing: no such element is open' }] : [];
  return subject(source, kind, name, tag, [{ label: 'Type', text: type.id }, depth, ...stray]);
}

function attributeRow(attribute: Attribute): AttributeRow {
  const { name, valueSegment, rawValue, value, form } = attribute;
  return {
    name: clip(name, 60),
    range: rangeOf(attribute),
    valueRange: valueSegment && rangeOf(valueSegment),
    raw: clipValue(rawValue),
    decoded: clipValue(value),
    isClipped: (value?.length ?? 0) > MAX_VALUE_LENGTH,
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
export function detailsAt(snapshot: Snapshot, selection: Range): Details {
  const { source, text } = snapshot;
  const views = source.state.parse();
  const { tables } = views;
  const pos = Math.min(selection.begin, text.length - 1);
  const subjects: Subject[] = [];
  if (pos < 0) return { subjects, attributes: [], attributeCount: 0, startTag: null };

  const tagRow = tagHolding(tables.tags, pos);
  const elementRow = elementHolding(tables, pos);
  const element = elementRow === NONE ? null : views.element(elementRow);
  const depth = { label: 'Depth', text: String(element ? depthOf(element) + (elementRow === tagRow ? 0 : 1) : 0) };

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
  const held = tag ? attributeHolding(tables, tagRow, pos) : NONE;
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
  } else if (tag.type.id !== 'normal') {
    subjects.push(
      tagSubject(
        tag,
        tag.type.isEndTag && tag.element ? { label: 'Depth', text: String(depthOf(tag.element)) } : depth,
      ),
    );
  }
  if (element?.startTag.type.id === 'normal') subjects.push(elementSubject(element));

  return {
    subjects,
    attributes: Array.from({ length: Math.min(count, MAX_ATTRIBUTES) }, (_, at) =>
      attributeRow(owner!.attributes!.at(at)!),
    ),
    attributeCount: count,
    startTag: owner && rangeOf(owner),
  };
}
