import { EndTag, StartTag, type Element, type Source, type Tag } from '../../../core/index.ts';
import { Fault, isVoidName } from '../../../core/inspect.ts';
import { codePointName, firstTagFrom, TagFlag } from '../../../core/tables.ts';
import { clip, plural } from '../../wording.ts';

/* What the parser decided, in words. Each sentence reads a decision from the tables and makes none itself. */

const REJECTIONS: Partial<Record<Fault, string>> = {
  [Fault.RejectedByLessThan]: 'Rejected: another < comes before its >',
  [Fault.RejectedByEndOfText]: 'Rejected: the text ends before this tag does',
  [Fault.RejectedByThirdError]: 'Rejected: a third error in its attributes',
  [Fault.RejectedName]: 'Rejected: neither white space nor > follows its name',
  [Fault.RejectedEndTag]: 'Rejected: an end tag may hold only a name and white space',
  [Fault.RejectedWithoutCloser]: 'Rejected: its closing delimiter never comes',
  [Fault.RejectedUnknownType]: 'Rejected: no tag type that is switched on opens like this',
};

const OTHER_TAGS: Readonly<Record<string, string>> = {
  comment: 'A comment: nothing in it is a tag, up to the first -->.',
  'bogus-comment': 'This opens no tag that the parser knows, so it is read as a comment, up to the first >.',
  doctype: 'The doctype: it names the kind of document and opens no element.',
  cdata: 'A CDATA section: everything up to ]]> is taken as it is.',
};

const CODE: Readonly<Record<string, string>> = {
  'template-output': 'The template writes a value here',
  'template-statement': 'A statement of the template',
  'template-comment': 'A comment of the template',
};

const nameOf = (item: Tag | Element): string => clip(item.name, 40);
const withArticle = (name: string): string =>
  `${/^(?:[aeio]|li$|h\d|r[pt]$|s$|svg|xmp)/.test(name) ? 'an' : 'a'} ${name}`;
const onRow = (element: Element): string => `on row ${element.getRowColumnVector().row}`;
const named = (element: Element): string => `the <${nameOf(element)}> ${onRow(element)}`;

/** The name of the element around `pos` that holds only text, or `null`. */
export function textOnlyHolder(source: Source, pos: number): string | null {
  const { tags, names } = source.state.parse().tables;
  let row = firstTagFrom(tags, pos) - 1;
  while (row >= 0 && tags.flags[row] & TagFlag.Server && !(tags.flags[row] & TagFlag.TextOnly)) row--;
  return row >= 0 && tags.flags[row] & TagFlag.TextOnly ? names[tags.name[row]] : null;
}

export function lessThanSentence(source: Source, pos: number, fault: Fault | undefined): string {
  if (fault === Fault.EofInTag) return 'The text ends inside this tag, so all of it is dropped.';
  if (fault === Fault.MissingEndTagName) return 'This </> names nothing, so it is dropped.';
  if (fault !== undefined) return `${REJECTIONS[fault]}, so this is text.`;
  const holder = textOnlyHolder(source, pos);
  return `This < is text: ${holder ? `it is inside ${withArticle(holder)}` : 'no tag name follows it'}.`;
}

export function textSentence(source: Source, pos: number, inside: Element | undefined): string {
  const holder = textOnlyHolder(source, pos);
  if (holder) return `Text: inside ${withArticle(holder)} only its own end tag counts as markup.`;
  return inside
    ? `Text: it belongs to ${named(inside)}, the innermost open element.`
    : 'Text: no element is open, so it stands at the top level.';
}

export function referenceSentence(source: Source, pos: number): string {
  const reference = source.getEnclosingCharacterReference(pos);
  if (!reference) return 'A character reference.';
  const shown = /^\s$/.test(reference.char) ? `the space ${codePointName(reference.codePoint)}` : `"${reference.char}"`;
  return `The reference ${clip(reference.toString(), 40)} stands for ${shown}${reference.isTerminated ? '' : ', although it lacks its semicolon'}.`;
}

export function endSentence(stillOpen: readonly Element[]): string {
  if (stillOpen.length === 0) return 'The text ends, and no element is left open.';
  return `The text ends, and with it ${stillOpen.length === 1 ? named(stillOpen[0]) : plural(stillOpen.length, 'element')}, whose end tag is optional.`;
}

/** Whether it would end with its start tag even without a slash there. */
export function isVoid({ source, startTag, name, ending }: Element): boolean {
  const { grammar, tables } = source.state.parse();
  const isHtml = !(tables.tags.flags[startTag.row] & TagFlag.Foreign) && !grammar.language?.isXml;
  return ending === 'no-end-tag' || (ending === 'empty-element-tag' && isHtml && isVoidName(grammar.dialect, name));
}

function opening(
  { element, isSyntacticalEmptyElementTag, isEmptyElementTag }: StartTag,
  inside: Element | undefined,
): string {
  const name = nameOf(element);
  if (isVoid(element)) {
    const slash = isSyntacticalEmptyElementTag ? ', with or without the slash' : '';
    return `is a whole element, because ${withArticle(name)} never has content or an end tag${slash}`;
  }
  if (element.ending === 'empty-element-tag') return 'is a whole element, because here /> ends it';
  if (element.ending === 'missing' && textOnlyHolder(element.source, element.startTag.end))
    return `has no </${name}>, so all that follows is read as its text`;
  if (element.ending === 'missing')
    return `needs a </${name}> and none is left for it, so its element is only this tag`;
  const where = inside ? `inside ${named(inside)}` : 'at the top level';
  const slashIsIgnored = isSyntacticalEmptyElementTag && !isEmptyElementTag;
  return `opens an element ${where}${slashIsIgnored ? `, because /> does not end ${withArticle(name)}` : ''}`;
}

function startTagSentence(tag: StartTag, closed: readonly Element[], inside: Element | undefined): string {
  const name = nameOf(tag);
  const outermost = closed.at(-1);
  if (!outermost) return `This <${name}> ${opening(tag, inside)}.`;
  const others = closed.length > 1 ? ` and ${closed.length === 2 ? named(closed[0]) : 'what is open'} inside it` : '';
  if (outermost.name === tag.name)
    return `This <${name}> ends the one ${onRow(outermost)}${others}, because ${withArticle(name)} cannot hold another.`;
  return `This <${name}> ends ${named(outermost)}${others}, because ${withArticle(nameOf(outermost))} cannot hold ${withArticle(name)}.`;
}

function endTagSentence(tag: EndTag, closed: readonly Element[], inside: Element | undefined): string {
  const start = `This </${nameOf(tag)}>`;
  const own = tag.element;
  const implied = closed.filter((element) => element !== own);
  const alongside = implied.length === 1 ? named(implied[0]) : plural(implied.length, 'element');
  if (!own) {
    return implied.length > 0
      ? `${start} has no start tag, but ends ${alongside}, whose end tag is optional.`
      : `${start} ends nothing, because no <${nameOf(tag)}> is open.`;
  }
  if (inside && inside.begin > own.begin)
    return `${start} ends ${named(own)} while ${named(inside)} is still open, so the two overlap.`;
  if (implied.length > 0) return `${start} ends ${named(own)}, and with it ${alongside}, whose end tag is optional.`;
  return `${start} ends ${named(own)}, the latest open element of that name.`;
}

/** `closed` are the elements that the tag ends, innermost first, and `inside` is the innermost that stays open. */
export function tagSentence(tag: Tag, closed: readonly Element[], inside: Element | undefined): string {
  const { id, isServerTag, closer } = tag.type;
  if (id === 'normal') return startTagSentence(tag as StartTag, closed, inside);
  if (id === '/normal') return endTagSentence(tag as EndTag, closed, inside);
  if (Object.hasOwn(CODE, id)) return `${CODE[id]}: a browser never gets this code, so it stays out of the hierarchy.`;
  if (isServerTag)
    return `A server tag, read up to its ${closer}: a browser never gets it, so it stays out of the hierarchy.`;
  if (id.startsWith('ms-'))
    return 'A mark of a conditional comment: it is a tag of its own, so the markup beside it is read too.';
  if (id === 'bogus-comment' && tag.toString().startsWith('<?'))
    return 'This <? opens no tag that is switched on, so it is hidden like a comment, up to the first >.';
  return OTHER_TAGS[id] ?? `A tag of the type ${id}: it runs up to its ${closer} and opens no element.`;
}
