import { Element, type OutputDocument, type Segment } from '../../../core/index.ts';
import { checkAttributeName } from '../../../core/inspect.ts';
import type { Action, FillAction, LayoutAction } from '../../protocol/schema.ts';
import { literal } from '../literal.ts';
import { escapeAt } from './escape-at.ts';

/** One call on an OutputDocument, as data, so that the output and "Copy as code" cannot drift apart. */
export interface Call {
  readonly method: 'replace' | 'insert' | 'remove' | 'replaceWithSpaces' | 'setAttribute' | 'removeAttribute';
  /** The properties that lead from the edit's target to the first argument. */
  readonly path: readonly string[];
  readonly rest: readonly string[];
}

const call = (method: Call['method'], path: string[], ...rest: string[]): Call => ({ method, path, rest });

function elementOf(target: Segment): Element {
  if (target instanceof Element && target.startTag.type.id === 'normal') return target;
  throw new TypeError('This edit needs an element, and its target is none.');
}

const tagsOf = (target: Segment): string[] => (elementOf(target).endTag ? ['startTag', 'endTag'] : ['startTag']);

/** What an action does to one target. Throws a sentence if it cannot be done. */
export function callsFor(action: Exclude<Action, FillAction | LayoutAction>, target: Segment): Call[] {
  const { source, begin, end } = target;
  switch (action.type) {
    case 'replace':
    case 'insert-before':
    case 'insert-after': {
      const isAfter = action.type === 'insert-after';
      const lined = action.text.replace(/\r\n?|\n/g, (lineEnd) => source.newLine ?? lineEnd);
      const text = action.isHtml ? lined : escapeAt(source, isAfter ? end : begin, lined);
      return [
        action.type === 'replace' ? call('replace', [], text) : call('insert', [isAfter ? 'end' : 'begin'], text),
      ];
    }
    case 'remove':
      return [call('remove', [])];
    case 'blank':
      return [call('replaceWithSpaces', [])];
    case 'unwrap':
      return tagsOf(target).map((tag) => call('remove', [tag]));
    case 'rename':
      if (action.name === '') throw new TypeError('Give the new name.');
      if (!/^[a-z][\w:.-]*$/i.test(action.name)) {
        throw new TypeError('A name starts with a letter, and goes on with letters, digits and - _ : or a dot.');
      }
      return tagsOf(target).map((tag) => call('replace', [tag, 'nameSegment'], action.name));
    case 'set-attribute':
    case 'remove-attribute':
      elementOf(target);
      if (action.name === '') throw new TypeError('Give the name of the attribute.');
      checkAttributeName(action.name);
      return [
        action.type === 'set-attribute'
          ? call('setAttribute', ['startTag'], action.name, action.value)
          : call('removeAttribute', ['startTag'], action.name),
      ];
  }
}

export function runCall(output: OutputDocument, target: Segment, { method, path, rest }: Call): void {
  const first = path.reduce<unknown>((owner, property) => Reflect.get(owner as object, property), target);
  Reflect.apply(output[method], output, [first, ...rest]);
}

export function callCode(targetCode: string, { method, path, rest }: Call): string {
  return `output.${method}(${[[targetCode, ...path].join('.'), ...rest.map(literal)].join(', ')});`;
}
