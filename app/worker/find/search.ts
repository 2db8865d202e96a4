import { Segment, type Element, type Source } from '../../../core/index.ts';
import type { Search } from '../../protocol/schema.ts';
import { messageOf } from '../../wording.ts';
import { literal } from '../literal.ts';
import { selectorAsSearch } from './selector-as-search.ts';

export type SelectorCompiler = typeof import('./selector.ts').compileSelector;

/** css-select is loaded when a selector is first used. */
export async function loadSelectors(isNeeded: boolean): Promise<SelectorCompiler | null> {
  return isNeeded ? (await import('./selector.ts')).compileSelector : null;
}

export interface Found {
  readonly segments: readonly Segment[];
  /** The library call that finds the same segments, or `null` if the library has none. */
  readonly call: string | null;
}

/** The library's own call for a simple selector, if that finds just the same elements. */
function callForSelector(source: Source, search: Search, matches: readonly Segment[]): string | null {
  const simple = selectorAsSearch(search.text.trim());
  if (!simple) return null;
  const { segments, call } = runSearch(source, { ...search, ...simple.search, matchCase: true }, null);
  const named = segments.filter((segment) => !simple.name || (segment as Element).name === simple.name);
  if (named.length !== matches.length || named.some((segment, at) => segment !== matches[at])) return null;
  return simple.name ? `${call}.filter((element) => element.name === ${literal(simple.name)})` : call;
}

function patternOf({ text, matchCase }: Search): RegExp {
  try {
    return new RegExp(text, matchCase ? '' : 'i');
  } catch (error) {
    throw new SyntaxError(`This is not a valid pattern: ${messageOf(error).replace(/^.*: /s, '').toLowerCase()}.`, {
      cause: error,
    });
  }
}

function checkedType(source: Source, id: string): string {
  const ids = new Set(source.state.parse().grammar.types.map((type) => type.id));
  if (ids.has(id)) return id;
  throw new RangeError(`The tag types that are switched on are ${[...ids].join(', ')}.`);
}

/** Throws a sentence if the search is not valid. */
export function runSearch(source: Source, search: Search, compileSelector: SelectorCompiler | null): Found {
  const { by, text, matchCase, within } = search;
  if (within?.isLost) throw new RangeError('The selection to search in has been deleted.');
  const scope = within ? new Segment(source, within.begin, within.end) : source;
  const scopeCode = within ? `new Segment(source, ${within.begin}, ${within.end})` : 'source';
  const found = (segments: Segment[], call: string | null): Found => ({
    segments,
    call: call && `${scopeCode}.${call}`,
  });
  const word = text.trim();
  const attribute = search.attribute.trim();
  const isIncomplete =
    by === 'value' || by === 'pattern' ? !attribute : ['selector', 'name', 'type', 'class'].includes(by) && !word;
  if (isIncomplete) return found([], null);

  switch (by) {
    case 'selector': {
      const segments = scope.getAllElements().filter(compileSelector!(source, word));
      return { segments, call: callForSelector(source, search, segments) };
    }
    case 'name':
      return found(scope.getAllElements(word), `getAllElements(${literal(word)})`);
    case 'type':
      return found(scope.getAllTags(checkedType(source, word)), `getAllTags(${literal(word)})`);
    case 'class':
      return found(scope.getAllElementsByClass(word), `getAllElementsByClass(${literal(word)})`);
    case 'value':
      return found(
        scope.getAllElements(attribute, text, matchCase),
        `getAllElements(${literal(attribute)}, ${literal(text)}, ${matchCase})`,
      );
    case 'pattern':
      return found(
        scope.getAllElements(attribute, patternOf(search)),
        `getAllElements(${literal(attribute)}, ${patternOf(search)})`,
      );
    case 'comments':
      return found(scope.getAllTags('comment'), "getAllTags('comment')");
    case 'server-tags':
      return found(
        scope.getAllTags().filter((tag) => tag.type.isServerTag),
        'getAllTags().filter((tag) => tag.type.isServerTag)',
      );
    case 'references':
      return found(scope.getAllCharacterReferences(), 'getAllCharacterReferences()');
    case 'links': {
      const values = scope.getURIAttributes().flatMap((item) => item.valueSegment ?? []);
      return found(
        values.concat(scope.getStyleURISegments()).sort((a, b) => a.compareTo(b)),
        `getURIAttributes().flatMap((item) => item.valueSegment ?? []).concat(${scopeCode}.getStyleURISegments())`,
      );
    }
  }
}
