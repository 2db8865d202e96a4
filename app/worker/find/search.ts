import { Segment, type Element, type Source, type StartTagSearch } from '../../../core/index.ts';
import { classQuery, startTagQuery, type Query } from '../../../core/inspect.ts';
import type { Search } from '../../protocol/schema.ts';
import { messageOf } from '../../wording.ts';
import { literal } from '../literal.ts';
import { libraryViewOf, type ViewElement, type ViewElements } from '../../service/outline/elements.ts';
import { selectorAsSearch } from './selector-as-search.ts';

export type SelectorCompiler = typeof import('../../service/selector.ts').compileSelector;

/** css-select is loaded when a selector is first used. */
export async function loadSelectors(isNeeded: boolean): Promise<SelectorCompiler | null> {
  return isNeeded ? (await import('../../service/selector.ts')).compileSelector : null;
}

export interface Found {
  /** In source order. An element is a `ViewElement`. */
  readonly segments: readonly Segment[];
  /** The library call that finds the same tags or segments, or `null` if the library has none. */
  readonly call: string | null;
}

/** A search that the library has: what it finds, and the test that it puts to a start tag. */
interface ElementSearch {
  readonly call: string;
  readonly elements: Element[];
  readonly query: Query;
}

function elementSearch(scope: Segment, search: Search): ElementSearch {
  const { by, text, matchCase } = search;
  const [word, attribute] = [text.trim(), search.attribute.trim()];
  if (by === 'class') {
    const call = `getAllElementsByClass(${literal(word)})`;
    return { call, elements: scope.getAllElementsByClass(word), query: classQuery(word) };
  }
  const args: StartTagSearch =
    by === 'name' ? [word] : by === 'value' ? [attribute, text, matchCase] : [attribute, patternOf(search)];
  const call = `getAllElements(${args.map((arg) => (arg instanceof RegExp ? arg : literal(arg))).join(', ')})`;
  return { call, elements: scope.getAllElements(...args), query: startTagQuery(args) };
}

const haveSameTags = (segments: readonly Segment[], elements: readonly Element[]): boolean =>
  segments.length === elements.length && segments.every((segment, at) => libraryViewOf(segment) === elements[at]);

/** The library's own call for a simple selector, if that finds just the same elements. */
function callForSelector(scope: Segment, search: Search, matches: readonly Segment[]): string | null {
  const simple = selectorAsSearch(search.text.trim());
  if (!simple) return null;
  const { elements, call } = elementSearch(scope, { ...search, ...simple.search, matchCase: true });
  const named = elements.filter(({ name }) => !simple.name || name === simple.name);
  if (!haveSameTags(matches, named)) return null;
  return simple.name ? `${call}.filter((element) => element.name === ${literal(simple.name)})` : call;
}

const byBegin = (a: Segment, b: Segment): number => a.begin - b.begin;

function findElements(
  tree: ViewElements,
  scope: Segment,
  search: Search,
  compileSelector: SelectorCompiler | null,
): Found {
  const word = search.text.trim();
  const where = (test: (element: ViewElement) => boolean): Segment[] =>
    tree.all.filter((element) => scope.encloses(element) && test(element));
  if (search.by === 'selector') {
    const segments = where(compileSelector!(tree, word)).sort(byBegin);
    return { segments, call: callForSelector(scope, search, segments) };
  }
  const { call, elements, query } = elementSearch(scope, search);
  const inTree = where(({ tags, name }) =>
    tags.length === 0
      ? search.by === 'name' && name === word.toLowerCase()
      : tags.some(({ parsed, row }) => query.test(parsed, row)),
  );
  // For the library a comment or a declaration is an element too, though no tree has it as one.
  const segments = inTree.concat(elements.filter(({ startTag }) => startTag.type.id !== 'normal')).sort(byBegin);
  return { segments, call: haveSameTags(segments, elements) ? call : null };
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

/** Whether a search finds elements, and so needs a tree. One that is not filled in yet finds nothing. */
export function needsTree({ by, text, attribute }: Search): boolean {
  if (by === 'value' || by === 'pattern') return attribute.trim() !== '';
  return ['selector', 'name', 'class'].includes(by) && text.trim() !== '';
}

/** `tree` is given if the search needs one. Throws a sentence if the search is not valid. */
export function runSearch(
  source: Source,
  search: Search,
  tree: ViewElements | null,
  compileSelector: SelectorCompiler | null,
): Found {
  const { by, within } = search;
  if (within?.isLost) throw new RangeError('The selection to search in has been deleted.');
  const scope = within ? new Segment(source, within.begin, within.end) : source;
  const scopeCode = within ? `new Segment(source, ${within.begin}, ${within.end})` : 'source';
  const found = (segments: readonly Segment[], call: string | null): Found => ({
    segments,
    call: call && `${scopeCode}.${call}`,
  });
  const word = search.text.trim();
  if (needsTree(search)) {
    const { segments, call } = findElements(tree!, scope, search, compileSelector);
    return found(segments, call);
  }

  switch (by) {
    case 'type':
      if (!word) return found([], null);
      return found(scope.getAllTags(checkedType(source, word)), `getAllTags(${literal(word)})`);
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
    default:
      return found([], null);
  }
}
