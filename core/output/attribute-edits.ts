import type { Attribute } from '../model/attribute.ts';
import type { Attributes } from '../model/attributes.ts';
import type { StartTag } from '../model/tag.ts';
import { branchAt } from '../scan/template/template.ts';
import { escapeValue, quoteValue } from '../text/escape.ts';
import type { TextEdit } from '../text/range.ts';
import { valueWithCode } from './value-with-code.ts';

/* The smallest edits that set or remove one attribute of a start tag. */

export interface SetAttributeOptions {
  /** Writes template code and server tags in the value as they are, and escapes only the text around them. */
  readonly keepsCode?: boolean;
}

export function checkAttributeName(name: string): void {
  if (typeof name !== 'string' || !/^[^\s\p{Cc}"'<>/=]+$/u.test(name)) {
    throw new TypeError(
      `${JSON.stringify(name)} cannot be an attribute's name: it is empty, or has white space or one of " ' < > / =.`,
    );
  }
}

function attributesOf(tag: StartTag): Attributes {
  if (!tag.attributes) throw new TypeError(`A tag of the type "${tag.type.id}" has no attributes.`);
  return tag.attributes;
}

/** The first attribute of a name, which is the one that counts. In a template each branch has its own first. */
function attributesInForce(tag: StartTag, name: string): Attribute[] {
  const named = attributesOf(tag).named(name);
  const template = named.length > 1 && tag.source.language !== 'html' && tag.source.state.parse().tables.template;
  if (!template) return named.slice(0, 1);
  const firsts = new Map(named.toReversed().map((attribute) => [branchAt(template, attribute.begin), attribute]));
  return [...firsts.values()].sort((a, b) => a.begin - b.begin);
}

/** Keeps an attribute's quotes. A value without quotes gets them only if it needs them. `null` leaves the name alone. */
export function setAttributeEdits(
  tag: StartTag,
  name: string,
  value: string | null,
  { keepsCode = false }: SetAttributeOptions = {},
): TextEdit[] {
  checkAttributeName(name);
  const all = attributesOf(tag);
  function quoted(text: string, old?: Attribute): string {
    const quote = old?.hasValue ? old.quoteChar : '"';
    const plain = quote === ' ' ? quoteValue(text, quote) : quote + escapeValue(text, quote) + quote;
    return (keepsCode ? valueWithCode(tag.source, text, old) : null) ?? plain;
  }
  const attributes = attributesInForce(tag, name);
  if (attributes.length === 0) {
    // What follows an `=` without a value would become that value, so a new attribute goes before it.
    const last = all.at(-1)?.form === 'empty' ? (all.at(-2)?.end ?? all.begin) : null;
    // In a template the last attribute may stand in a block, which the new one is not meant for.
    const pos = last ?? (tag.source.language === 'html' ? (all.at(-1)?.end ?? all.begin) : all.end);
    return [{ begin: pos, end: pos, text: value === null ? ` ${name}` : ` ${name}=${quoted(value)}` }];
  }
  return attributes.flatMap((attribute): TextEdit[] => {
    if (attribute.value === value) return [];
    const { begin, end, quoteChar, valueSegment } = attribute;
    if (value === null) return [{ begin: attribute.nameSegment.end, end, text: runsOn(attribute) ? ' ' : '' }];
    // The edit takes in the name, so that a new attribute which is inserted at its end cannot come before the value.
    if (!valueSegment) return [{ begin, end, text: `${attribute.name}=${quoted(value)}` }];
    const text = quoted(value, attribute);
    return quoteChar !== ' ' && text[0] === quoteChar
      ? [{ begin: valueSegment.begin, end: valueSegment.end, text: text.slice(1, -1) }]
      : [{ begin: attribute.valueSegmentIncludingQuotes!.begin, end, text }];
  });
}

/** Removes every attribute of that name, each with the white space before it unless its neighbours need that. */
export function removeAttributeEdits(tag: StartTag, name: string): TextEdit[] {
  const all = attributesOf(tag);
  let hasNakedValue: boolean | undefined;
  return all.named(name).map((attribute) => {
    const slashWouldJoinValue =
      tag.source.charAt(attribute.end) === '/' &&
      (hasNakedValue ??= [...all].some((other) => other.form === 'naked' && other.key !== attribute.key));
    const begin = runsOn(attribute) || slashWouldJoinValue ? attribute.begin : attribute.leadingWhiteSpace.begin;
    return { begin, end: attribute.end, text: '' };
  });
}

/** Whether the next attribute follows with no white space between. */
function runsOn(attribute: Attribute): boolean {
  return /[^\s/>?]/.test(attribute.source.charAt(attribute.end));
}

/** Those attributes of a name that a tag has only in some branches of a template. */
export function conditionalAttributes(tag: StartTag, name: string): Attribute[] {
  const template = tag.source.language !== 'html' && tag.source.state.parse().tables.template;
  if (!template) return [];
  return attributesInForce(tag, name).filter(
    ({ begin }) => branchAt(template, begin) !== branchAt(template, tag.begin),
  );
}
