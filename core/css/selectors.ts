import { AttributeAction, isTraversal, parse, SelectorType, type AttributeSelector, type Selector } from 'css-what';
import nthCheck from 'nth-check';
import { words } from '../dialects/names.ts';
import { asciiLower } from '../text/chars.ts';
import type { TreeNode } from '../tree/node.ts';
import { TokenType, type Token } from './tokens.ts';

/** What a selector can ask of an element. In quirks mode its id and classes are in lower case. */
export interface Subject {
  readonly node: TreeNode;
  readonly name: string;
  /** Its name, `#id`, `.class`, `[attribute` and `[attribute=value`, and `*`. */
  readonly keys: readonly string[];
  readonly isEmpty: boolean;
  /** How many steps a test counts for: more than one if the start tag is long. */
  readonly weight: number;
  attribute(name: string): string | null;
}

type Test = (subject: Subject) => boolean;

export const enum Combinator {
  Descendant,
  Child,
  NextSibling,
  SubsequentSibling,
}

/** A compound selector, with the combinator before it. */
export interface Compound {
  readonly combinator: Combinator;
  /** Equal for compounds that are written alike. */
  readonly id: string;
  /** The most telling of the keys that a subject must have. */
  readonly key: string;
  readonly test: Test;
  readonly specificity: number;
  /** How many simple selectors it has, to count the work of a test. */
  readonly size: number;
}

const COMBINATORS: ReadonlyMap<SelectorType, Combinator> = new Map([
  [SelectorType.Descendant, Combinator.Descendant],
  [SelectorType.Child, Combinator.Child],
  [SelectorType.Adjacent, Combinator.NextSibling],
  [SelectorType.Sibling, Combinator.SubsequentSibling],
]);

const [TYPE, CLASS, ID] = [1, 2 ** 8, 2 ** 16];
/** A selector with more parentheses than this is skipped, which bounds the recursion. */
const MAX_NESTING = 8;

/** They are valid, so the other selectors of their list count. None matches in a mail that was just opened. */
const NEVER_MATCHING = new Set(
  words(`hover active focus focus-within focus-visible visited target has host lang dir enabled disabled required
    optional valid invalid in-range out-of-range read-only read-write default indeterminate placeholder-shown autofill
    fullscreen modal open popover-open -webkit-autofill -webkit-any-link`),
);

const lastIndex = ({ node }: Subject): number => (node.parent!.lastChild?.index ?? 0) - node.index;
const indexOfType = ({ node }: Subject): number => node.siblingsOfType()[0];
const lastIndexOfType = ({ node }: Subject): number => node.siblingsOfType()[1];
const isLink: Test = (subject) => subject.name === 'a' && subject.attribute('href') !== null;

const POSITIONS: ReadonlyMap<string, (subject: Subject) => number> = new Map([
  ['nth-child', ({ node }) => node.index],
  ['nth-of-type', indexOfType],
  ['nth-last-child', lastIndex],
  ['nth-last-of-type', lastIndexOfType],
]);

const PSEUDO_CLASSES: ReadonlyMap<string, Test> = new Map<string, Test>([
  ['root', ({ node }) => node.depth === 1],
  ['empty', ({ isEmpty }) => isEmpty],
  ['link', isLink],
  ['any-link', isLink],
  ['checked', (subject) => subject.attribute('checked') !== null],
  ['first-child', ({ node }) => node.index === 0],
  ['last-child', (subject) => lastIndex(subject) === 0],
  ['only-child', ({ node }) => node.parent!.lastChild?.index === 0],
  ['first-of-type', (subject) => indexOfType(subject) === 0],
  ['last-of-type', (subject) => lastIndexOfType(subject) === 0],
  ['only-of-type', (subject) => indexOfType(subject) + lastIndexOfType(subject) === 0],
]);

const VALUE_TESTS: Readonly<Partial<Record<AttributeAction, (actual: string, asked: string) => boolean>>> = {
  [AttributeAction.Exists]: () => true,
  [AttributeAction.Equals]: (actual, asked) => actual === asked,
  [AttributeAction.Element]: (actual, asked) => asked !== '' && actual.split(/\s+/).includes(asked),
  [AttributeAction.Hyphen]: (actual, asked) => actual === asked || actual.startsWith(`${asked}-`),
  [AttributeAction.Start]: (actual, asked) => asked !== '' && actual.startsWith(asked),
  [AttributeAction.End]: (actual, asked) => asked !== '' && actual.endsWith(asked),
  [AttributeAction.Any]: (actual, asked) => asked !== '' && actual.includes(asked),
};

type Simple = Pick<Compound, 'key' | 'test' | 'specificity' | 'size'>;

const simple = (specificity: number, test: Test, key: string = '*'): Simple => ({ key, test, specificity, size: 1 });
const byKey = (specificity: number, key: string): Simple => simple(specificity, ({ keys }) => keys.includes(key), key);
const NEVER = simple(0, () => false);

function attributeSelector(selector: AttributeSelector, isQuirks: boolean): Simple {
  const { action, value, ignoreCase } = selector;
  const name = asciiLower(selector.name);
  // css-what marks `#id` and `.class` so.
  if (ignoreCase === 'quirks') {
    const written = isQuirks ? asciiLower(value) : value;
    return name === 'id' ? byKey(ID, `#${written}`) : byKey(CLASS, `.${written}`);
  }
  const compare = VALUE_TESTS[action];
  if (!compare) throw new SyntaxError('Unknown attribute operator.');
  const fold = ignoreCase ? asciiLower : (text: string): string => text;
  const test: Test = (subject) => {
    const actual = subject.attribute(name);
    return actual !== null && compare(fold(actual), fold(value));
  };
  return simple(CLASS, test, action === AttributeAction.Equals ? `[${name}=${asciiLower(value)}` : `[${name}`);
}

function logicalSelector(name: string, list: Selector[][], isQuirks: boolean): Simple {
  if (list.some((parts) => parts.some(isTraversal))) return NEVER;
  const choices = list.map((parts) => compound(parts, isQuirks));
  return {
    key: '*',
    test: (subject) => choices.some(({ test }) => test(subject)) !== (name === 'not'),
    specificity: name === 'where' ? 0 : choices.reduce((most, { specificity }) => Math.max(most, specificity), 0),
    size: choices.reduce((total, { size }) => total + size, 1),
  };
}

function simpleSelector(selector: Selector, isQuirks: boolean): Simple {
  switch (selector.type) {
    case SelectorType.Universal:
      return simple(0, () => true);
    case SelectorType.Tag:
      return byKey(TYPE, asciiLower(selector.name));
    case SelectorType.Attribute:
      return attributeSelector(selector, isQuirks);
    case SelectorType.PseudoElement:
      if (!/^-(?!webkit-)/.test(selector.name)) return NEVER;
      break;
    case SelectorType.Pseudo: {
      const { name, data } = selector;
      if (NEVER_MATCHING.has(name)) return { ...NEVER, specificity: CLASS };
      if (Array.isArray(data) && ['not', 'is', 'where'].includes(name)) return logicalSelector(name, data, isQuirks);
      if (data === null && PSEUDO_CLASSES.has(name)) return simple(CLASS, PSEUDO_CLASSES.get(name)!);
      const position = POSITIONS.get(name);
      if (!position || typeof data !== 'string') break;
      const check = nthCheck(data);
      return simple(CLASS, (subject) => check(position(subject)));
    }
  }
  throw new SyntaxError('Unknown selector.');
}

function compound(parts: readonly Selector[], isQuirks: boolean): Simple {
  if (parts.length === 0) throw new SyntaxError('A combinator lacks a selector.');
  const simples = parts.map((part) => simpleSelector(part, isQuirks));
  if (simples.length === 1) return simples[0];
  const rarity = ({ key, specificity }: Simple): number => (key === '*' ? 0 : specificity);
  return {
    key: simples.reduce((best, next) => (rarity(next) >= rarity(best) ? next : best)).key,
    test: (subject) => simples.every(({ test }) => test(subject)),
    specificity: simples.reduce((total, { specificity }) => total + specificity, 0),
    size: simples.reduce((total, { size }) => total + size, 0),
  };
}

function complex(parts: readonly Selector[], isQuirks: boolean): Compound[] {
  const compounds: Compound[] = [];
  let combinator = Combinator.Descendant;
  for (let begin = 0, end = 0; end <= parts.length; end++) {
    if (end < parts.length && !COMBINATORS.has(parts[end].type)) continue;
    const own = parts.slice(begin, end);
    const { key, test, specificity, size } = compound(own, isQuirks);
    // Most are one name or class, which their key tells apart.
    const id = combinator + (size === 1 && key !== '*' && key[0] !== '[' ? key : JSON.stringify(own));
    compounds.push({ combinator, id, key, test, specificity, size });
    if (end < parts.length) combinator = COMBINATORS.get(parts[end].type)!;
    begin = end + 1;
  }
  return compounds;
}

const PLAIN_TOKENS = new Set([
  TokenType.Ident,
  TokenType.WhiteSpace,
  TokenType.Comma,
  TokenType.Colon,
  TokenType.String,
  TokenType.LeftSquareBracket,
  TokenType.RightSquareBracket,
]);

/** css-what accepts names that a browser does not, such as `#1st`, and a stray `}` or `;`. */
function isWellFormed(prelude: readonly Token[]): boolean {
  let depth = 0;
  return prelude.every((token) => {
    switch (token.type) {
      case TokenType.Function:
        return ++depth <= MAX_NESTING;
      case TokenType.RightParenthesis:
        return depth-- > 0;
      case TokenType.Hash:
        return !/^#-?\d/.test(token.text);
      case TokenType.Number:
      case TokenType.Dimension:
        return depth > 0;
      case TokenType.Delim:
        return '.*>+~=^$|-'.includes(token.text);
      default:
        return PLAIN_TOKENS.has(token.type);
    }
  });
}

/** False if each selector of a rule names a class or id that is not among these keys, in lower case. */
export function mayMatch(prelude: readonly Token[], keys: ReadonlySet<string>): boolean {
  let isPossible = true;
  for (let at = 0; at < prelude.length; at++) {
    const token = prelude[at];
    if (token.type === TokenType.Function || (token.type === TokenType.Comma && isPossible)) return true;
    const isClass = token.type === TokenType.Ident && at > 0 && prelude[at - 1].text === '.';
    if (token.type === TokenType.Comma) isPossible = true;
    else if (isPossible && (isClass || token.type === TokenType.Hash) && !token.text.includes('\\')) {
      isPossible = keys.has(asciiLower(isClass ? `.${token.text}` : token.text));
    }
  }
  return isPossible;
}

/** The selectors of a rule. One that is invalid voids them all, as in a browser. */
export function parseSelectors(prelude: readonly Token[], isQuirks: boolean): Compound[][] {
  if (!isWellFormed(prelude)) return [];
  try {
    return parse(prelude.map((token) => token.text).join('')).map((parts) => complex(parts, isQuirks));
  } catch {
    return [];
  }
}
