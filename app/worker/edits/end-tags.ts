import type { Range, Segment } from '../../../core/index.ts';
import { endsImplicitly, firstPassing, skipBackWhile, skipWhile } from '../../../core/inspect.ts';
import { branchOf } from '../../service/outline/branches.ts';
import { ViewElement } from '../../service/outline/elements.ts';
import { call, isVoidIn, stretchesOf, type Call, type MarkupAction } from './calls.ts';
import { takesContent } from './obstacles.ts';

/*
 * An element without an end tag is ended by what follows it. An edit can change that: in `<p>a<p>b`, a paragraph that
 * becomes a `blockquote` is no longer ended by the next, and no longer ends the one before. This finds the elements
 * whose end tag has to be written, so that the output has the tree that was shown.
 */

const MAX_TAG_START = 100;

/** An element and its last descendants, as far as the text that comes to follow them does not end them. */
function leftOpen(outermost: ViewElement | null | undefined, following: string): ViewElement[] {
  const open: ViewElement[] = [];
  for (let element = outermost; element?.ending === 'implied'; element = element.children.at(-1)) {
    const [, slash, name] = /^\s*<(\/?)([a-z][^\s/>]*)/i.exec(following) ?? [];
    const { dialect } = element.source.state.grammar;
    if (following === '' || (name && endsImplicitly(dialect, element.name, name.toLowerCase(), slash === '/'))) break;
    open.push(element);
    following = `</${element.name}>`;
  }
  return open;
}

function textFrom({ source }: ViewElement, pos: number): string {
  const { text, grammar } = source.state;
  const begin = skipWhile(text, pos, grammar.dialect.isSpace);
  return text.slice(begin, begin + MAX_TAG_START);
}

/** Whether a renamed element needs an end tag that it did not have. */
function gainsEndTag(element: ViewElement, name: string): boolean {
  if (isVoidIn(element, name) || name.toLowerCase() === element.name || element.parts.some(({ tail }) => tail))
    return false;
  return element.ending !== 'none' || isVoidIn(element, element.name);
}

/** The elements around a target whose end an action would move, if their end tags were not written. */
function endsAtRisk(action: MarkupAction, target: ViewElement): ViewElement[] {
  const last = target.parts.at(-1)!;
  const { previous } = target.parts[0];
  const lastChild = last.children.at(-1);
  const after = textFrom(last, last.end);
  const written = 'text' in action && action.text.trim() !== '' ? (action.isHtml ? action.text : 'text') : null;
  switch (action.type) {
    case 'rename':
      return [...leftOpen(previous, `<${action.name}>`), ...leftOpen(lastChild, `</${action.name}>`)];
    case 'unwrap':
      return [...leftOpen(previous, textFrom(target, target.node.contentBegin)), ...leftOpen(lastChild, after)];
    case 'remove':
    case 'blank':
    case 'replace':
      return leftOpen(previous, written ?? after);
    case 'insert-before':
      return leftOpen(target.previous, written ?? '');
    case 'insert-after':
      return last.ending === 'missing' && written
        ? [last, ...leftOpen(lastChild, `</${last.name}>`)]
        : leftOpen(last, written ?? '');
    default:
      return [];
  }
}

/** Where an element's end tag goes: after its last content, and in the branch that it starts in. */
function placeOfEndTag(element: ViewElement): number {
  const { text, grammar } = element.source.state;
  const end = Math.min(element.end, branchOf(element.source, element.begin)?.end ?? Infinity);
  return skipBackWhile(text, end, grammar.dialect.isSpace, element.node.contentBegin);
}

/** Gathers the end tags that all edits need. Each belongs to the change that first asked for it. */
export class EndTags<Change> {
  /** These two are by the begin of an element, as edits that were made in different views may mean the same one. */
  private readonly wanted = new Map<number, { element: ViewElement; change: Change }>();
  private readonly newNames = new Map<number, string>();
  /** What the output lacks. An element whose start tag is among it gets no end tag. */
  private readonly gone: Range[] = [];

  /** Without `guardsNeighbours`, only the target's own end tag may be written. */
  note(action: MarkupAction, target: Segment, change: Change, guardsNeighbours: boolean): void {
    if (takesContent(action)) this.gone.push(...stretchesOf(target));
    if (!(target instanceof ViewElement)) return;
    const last = target.parts.at(-1)!;
    const open = guardsNeighbours ? endsAtRisk(action, target).filter(({ tagless }) => !tagless) : [];
    if (action.type === 'unwrap') this.gone.push(target.head);
    if (action.type === 'rename') {
      this.newNames.set(last.begin, action.name);
      if (gainsEndTag(last, action.name)) open.push(last);
    }
    for (const element of open)
      if (!this.wanted.has(element.begin)) this.wanted.set(element.begin, { element, change });
  }

  /** Inner elements first, as several may end at one position. */
  list(): { call: Call; change: Change }[] {
    let reach = 0;
    const gone = this.gone
      .sort((a, b) => a.begin - b.begin)
      .map(({ begin, end }) => ({ begin, reach: (reach = Math.max(reach, end)) }));
    const isGone = (pos: number): boolean => gone[firstPassing(gone, ({ begin }) => begin > pos) - 1]?.reach > pos;
    return [...this.wanted.values()]
      .sort((a, b) => b.element.begin - a.element.begin)
      .flatMap(({ element, change }) => {
        const name =
          this.newNames.get(element.begin) ?? element.written?.startTag.nameSegment.toString() ?? element.name;
        if (isGone(element.begin) || isVoidIn(element, name)) return [];
        return [{ call: call('insert', placeOfEndTag(element), `</${name}>`), change }];
      });
  }
}
