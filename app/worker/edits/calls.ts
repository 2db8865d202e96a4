import { EndTag, Segment, type OutputDocument, type Range, type StartTag } from '../../../core/index.ts';
import { checkAttributeName, isVoidName } from '../../../core/inspect.ts';
import type { Action, FillAction, LayoutAction } from '../../protocol/schema.ts';
import { ViewElement } from '../../service/outline/elements.ts';
import { escapeAt } from './escape-at.ts';
import { Obstacle } from './obstacles.ts';

export type MarkupAction = Exclude<Action, FillAction | LayoutAction>;

/** One call on an OutputDocument, as data, so that the output and "Copy as code" cannot drift apart. */
export interface Call {
  readonly method: 'replace' | 'insert' | 'remove' | 'replaceWithSpaces' | 'setAttribute' | 'removeAttribute';
  readonly subject: Segment | number;
  readonly rest: readonly unknown[];
}

export const call = (method: Call['method'], subject: Call['subject'], ...rest: unknown[]): Call => ({
  method,
  subject,
  rest,
});

export function runCall(output: OutputDocument, { method, subject, rest }: Call): void {
  Reflect.apply(output[method], output, [subject, ...rest]);
}

function elementOf(target: Segment): ViewElement {
  if (target instanceof ViewElement) return target;
  throw new TypeError('This edit needs an element, and its target is none.');
}

const MALFORMED = 'Its start tag is malformed. Apply the fix for that in Problems first.';

/** The start tags that some parts of an element have. Throws if there is none that can be edited. */
function startTagsOf(parts: readonly ViewElement[]): StartTag[] {
  const tagged = parts.filter(({ tagless }) => !tagless);
  if (tagged.length === 0) throw new Obstacle('It has no start tag in the source.');
  if (tagged.some(({ written }) => !written)) throw new Obstacle(MALFORMED);
  return tagged.map(({ written }) => written!.startTag);
}

/** The tags that an edit of an attribute changes: the element's own, or for a later part those that it comes from. */
export const attributeTagsOf = (element: ViewElement): StartTag[] =>
  startTagsOf(element.tagless ? element.parts : [element]);

const endTagsOf = ({ parts }: ViewElement): Segment[] => parts.flatMap(({ tail }) => tail ?? []);

/** All the source of a target. The end tag of an element that overlaps another lies outside it. */
export function stretchesOf(target: Segment): Segment[] {
  if (!(target instanceof ViewElement)) return [target];
  return target.parts.flatMap((part) => (part.tail && !part.encloses(part.tail) ? [part, part.tail] : [part]));
}

/** The slash of a void element's `/>`, with the white space before it. */
function slashOf({ source, end, attributes }: StartTag): Range | null {
  const lastEnd = attributes?.at(-1)?.end ?? attributes!.begin;
  const [slash] = /\s*\/(?=>$)/.exec(source.subSequence(lastEnd, end)) ?? [];
  return slash ? { begin: end - 1 - slash.length, end: end - 1 } : null;
}

function renameCalls(element: ViewElement, name: string): Call[] {
  if (name === '') throw new TypeError('Give the new name.');
  if (!/^[a-z][\w:.-]*$/i.test(name)) {
    throw new TypeError('A name starts with a letter, and goes on with letters, digits and - _ : or a dot.');
  }
  const { source } = element;
  const startTags = startTagsOf(element.parts);
  const becomesVoid = isVoidIn(element, name);
  const slash = isVoidIn(element, element.name) && !becomesVoid ? slashOf(startTags[0]) : null;
  return [
    ...startTags.map((tag) => call('replace', tag.nameSegment, name)),
    ...(slash ? [call('remove', new Segment(source, slash.begin, slash.end))] : []),
    ...endTagsOf(element).map((tag) => {
      if (becomesVoid) return call('remove', tag);
      return tag instanceof EndTag ? call('replace', tag.nameSegment, name) : call('replace', tag, `</${name}>`);
    }),
  ];
}

/** Whether a name is that of a void element, which has no end tag. A component such as `<Link>` is none. */
export function isVoidIn({ source }: Segment, name: string): boolean {
  const { dialect, language } = source.state.grammar;
  return !language?.isXml && !language?.ownTags?.test(name) && isVoidName(dialect, name.toLowerCase());
}

export const withOwnLineEnds = ({ source }: Segment, text: string): string =>
  text.replace(/\r\n?|\n/g, (lineEnd) => source.newLine ?? lineEnd);

/** The text that an action writes at a target. */
function textOf(action: Extract<Action, { text: string }>, target: Segment, pos: number): string {
  const lined = withOwnLineEnds(target, action.text);
  return action.isHtml ? lined : escapeAt(target.source, pos, lined);
}

/** What an action does to one target. Throws a sentence if it cannot be done. */
export function callsFor(action: MarkupAction, target: Segment): Call[] {
  const { source } = target;
  const stretches = stretchesOf(target);
  switch (action.type) {
    case 'replace': {
      // The parts before the last one of a template's element are alternatives, so the text goes after their block.
      const taker = target instanceof ViewElement && !target.parts[0].isShared ? 0 : stretches.length - 1;
      const text = textOf(action, target, stretches[taker].begin);
      return stretches.map((stretch, at) => (at === taker ? call('replace', stretch, text) : call('remove', stretch)));
    }
    case 'insert-before': {
      const isLaterPart = target instanceof ViewElement && target.tagless && target.parts.length > 1;
      const starts = isLaterPart ? target.parts.filter(({ tagless }) => !tagless) : [target];
      return starts.map(({ begin }) => call('insert', begin, textOf(action, target, begin)));
    }
    case 'insert-after': {
      const { end } = stretches.at(-1)!;
      return [call('insert', end, textOf(action, target, end))];
    }
    case 'remove':
      return stretches.map((stretch) => call('remove', stretch));
    case 'blank':
      return stretches.map((stretch) => call('replaceWithSpaces', stretch));
    case 'unwrap': {
      const element = elementOf(target);
      const heads = element.parts.filter(({ tagless }) => !tagless).map(({ head }) => head);
      const tags = [...heads.map(({ begin, end }) => new Segment(source, begin, end)), ...endTagsOf(element)];
      if (tags.length === 0) throw new Obstacle('It has no tags in the source.');
      return tags.map((tag) => call('remove', tag));
    }
    case 'rename':
      return renameCalls(elementOf(target), action.name);
    case 'set-attribute':
    case 'remove-attribute': {
      const element = elementOf(target);
      if (action.name === '') throw new TypeError('Give the name of the attribute.');
      checkAttributeName(action.name);
      const tags = attributeTagsOf(element);
      if (action.type !== 'set-attribute') return tags.map((tag) => call('removeAttribute', tag, action.name));
      const mayHoldCode = source.language !== 'html' || /[<{]/.test(action.value);
      const options = mayHoldCode ? [{ keepsCode: true }] : [];
      return tags.map((tag) => call('setAttribute', tag, action.name, action.value, ...options));
    }
  }
}
