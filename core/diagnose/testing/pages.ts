import fc from 'fast-check';
import type { TextEdit } from '../../text/range.ts';

interface Node {
  readonly name: string;
  readonly attributes: string;
  readonly children: readonly (Node | string)[];
}

const words = fc.constantFrom('Tea', 'Opening hours', 'Fish &amp; chips', 'naïve 日本語', "It's late.");
const attributes = fc.constantFrom('', '', ' class="card"', ' class="row wide"', ' title="More" data-n="2"', ' hidden');
const element = (names: string, children: fc.Arbitrary<(Node | string)[]>): fc.Arbitrary<Node> =>
  fc.record({ name: fc.constantFrom(...names.split(' ')), attributes, children });
const some = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> => fc.array(item, { minLength: 1, maxLength: 3 });

const styled = element('b em span', some(words));
const phrase = some(
  fc.oneof(words, styled, element('a strong', some(styled)), fc.constant('<img src="a.png" alt="">')),
);
const line = fc.oneof(
  element('p h2 div', phrase),
  fc.constantFrom('<!-- A note -->', '<script>start();</script>', '<style>p { margin: 0 }</style>'),
);
const block = (depth: number): fc.Arbitrary<Node | string> =>
  depth === 0
    ? line
    : fc.oneof(line, element('div div section', some(block(depth - 1))), element('ul', some(element('li', phrase))));

const isContainer = (node: Node | string): node is Node =>
  typeof node !== 'string' &&
  node.children.some((child) =>
    typeof child === 'string' ? /^<[!s]/.test(child) : /^(?:p|h2|div|section|ul|li)$/.test(child.name),
  );

function write(node: Node | string, indent: string, step: string, lineEnd: string): string {
  if (typeof node === 'string') return node;
  const inner = indent + step;
  const content = isContainer(node)
    ? node.children.map((child) => lineEnd + inner + write(child, inner, step, lineEnd)).join('') + lineEnd + indent
    : (node as Node).children.map((child) => write(child, inner, step, lineEnd)).join(' ');
  return `<${node.name}${node.attributes}>${content}</${node.name}>`;
}

function pages(layouts: readonly (readonly [step: string, lineEnd: string])[]): fc.Arbitrary<string> {
  return fc
    .tuple(element('main', some(block(3))), fc.constantFrom(...layouts))
    .map(([root, [step, lineEnd]]) => write(root, '', step, lineEnd) + lineEnd);
}

const INDENTED = [
  ['  ', '\n'],
  ['\t', '\r\n'],
] as const;

export const indentedPage: fc.Arbitrary<string> = pages(INDENTED);

/** Legal pages: indented, flat or minified. */
export const legalPage: fc.Arbitrary<string> = pages([...INDENTED, ['', '\n'], ['', '']]);

/** What a slip looks for, and what it puts there. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/<\/\w+>/g, ''],
  [/<\/\w+>/g, '$&$&'],
  [/<\/(\w+)>/g, '<$1>'],
  [/<\/(\w+)>/g, '</ $1>'],
  [/<\/(\w+)>/g, '</$1 class="x">'],
  [/<\/(\w)(\w)(\w+)>/g, '</$1$3$2>'],
  [/(<\/\w+>)(<\/\w+>)/g, '$2$1'],
  [/<(?:div|span|b|p)>/g, ''],
  [/<(div|span)>/g, '<$1/>'],
  [/(<\/?\w+[^<>]*)>/g, '$1'],
  [/(="[^"]*)"/g, '$1'],
  [/="([^"]*")/g, '=$1'],
  [/="([^"]*)"/g, '=“$1”'],
  [/" (?=\w+=)/g, '"'],
  [/ class="\w+"/g, '$&$&'],
  [/-->/g, ''],
  [/&amp;/g, '&amp'],
  [/alt="">/g, '$&</img>'],
];

/** One slip of the kind that people make, as a function from a text to an edit; `null` if the text has no place for it. */
export const slip: fc.Arbitrary<(text: string) => TextEdit | null> = fc
  .tuple(fc.constantFrom(...SLIPS), fc.nat())
  .map(([[pattern, replacement], choice]) => (text) => {
    const matches = [...text.matchAll(pattern)];
    const match = matches[choice % matches.length];
    if (!match) return null;
    const written = replacement.replace(/\$([&\d])/g, (_, group: string) => match[group === '&' ? 0 : Number(group)]);
    return { begin: match.index, end: match.index + match[0].length, text: written };
  });

const soupTag = fc
  .tuple(
    fc.constantFrom(...'a b i span div div p ul li table tr td h1 section form'.split(' ')),
    fc.constantFrom('<$>', '</$>', '<$ class="c">', '</$>'),
  )
  .map(([name, form]) => form.replace('$', name));

/** Long runs of tags that are each well written, in any order. */
export const tagSoup: fc.Arbitrary<string> = fc
  .array(fc.oneof(soupTag, fc.constantFrom('x', 'some words', ' ', '\n', '\n  ')), { maxLength: 60, size: 'max' })
  .map((pieces) => pieces.join(''));
