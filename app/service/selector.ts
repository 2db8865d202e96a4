import { compile, type Options } from 'css-select';
import { StartTagType } from '../../core/index.ts';
import { messageOf } from '../wording.ts';
import { ViewElement, type ViewElements } from './outline/elements.ts';

type Node = ViewElement | ViewElements;

/** Lets css-select walk the tree of a view, which itself stands in for the document node. */
function adapterFor(tree: ViewElements): NonNullable<Options<Node, ViewElement>['adapter']> {
  const isTag = (node: Node): node is ViewElement => node instanceof ViewElement;
  return {
    isTag,
    getName: (element) => element.name,
    hasAttrib: (element, name) => element.hasAttribute(name),
    getAttributeValue: (element, name) => (element.hasAttribute(name) ? element.attributeValue(name) : undefined),
    getText: (node) => (isTag(node) ? node : node.source).getTextExtractor().toString(),
    getChildren: (node) => (isTag(node) ? node.children : node.roots),
    getParent: (node) => (isTag(node) ? (node.parent ?? tree) : null),
    getSiblings: (node) => (isTag(node) ? node.siblings : [node]),
    prevElementSibling: (node) => (isTag(node) ? node.previous : null),
    removeSubsets: (nodes) => nodes,
  };
}

const COMMENTS: readonly unknown[] = [StartTagType.COMMENT, StartTagType.BOGUS_COMMENT];

/** For a browser white space is content, and a comment is none. The adapter shows neither. */
function isEmpty({ name, source, node, ending, written, end }: ViewElement): boolean {
  const text = source.toString();
  if (name === 'template') return true;
  if (/^(?:pre|listing|textarea)$/.test(name) && /^(?:\r\n?|\n)$/.test(text.slice(node.contentBegin, node.contentEnd)))
    return true;
  // Without its end tag it is just its start tag as written, but a browser gives it what follows.
  if (ending === 'none' && written?.ending === 'missing') return /^(?:<\/|$)/.test(text.slice(end, end + 2));
  // The tree as meant ends an element before the white space that it holds last.
  if ((ending === 'implied' || ending === 'missing') && /\s/.test(text.charAt(end))) return false;
  for (let pos = node.contentBegin; pos < node.contentEnd;) {
    const tag = source.getTagAt(pos);
    if (!tag || !COMMENTS.includes(tag.type)) return false;
    pos = tag.end;
  }
  return true;
}

const CONTROL = ':is(button, input, select, textarea, fieldset)';
const DISABLED_PART = 'fieldset[disabled] > :not(legend:first-of-type)';
/** The standard's "actually disabled". The built-in one misses the controls of a disabled fieldset. */
const DISABLED = `:is(
  :is(${CONTROL}, optgroup, option)[disabled],
  optgroup[disabled] option,
  ${CONTROL}:is(${DISABLED_PART}, ${DISABLED_PART} *)
)`;

const COMMON_SLIPS: readonly (readonly [RegExp, string])[] = [
  [/</, 'write a name without its angle brackets'],
  [/[>+~,]\s*$/, 'something must follow its last sign'],
  [/^\s*[>+~]/, 'something must come before its first sign'],
  [/::/, 'a pseudo-element is not in the markup'],
  [/\|/, 'write a prefixed name as o\\:p'],
];

/** Throws a sentence for a selector that cannot be read. */
export function compileSelector(tree: ViewElements, selector: string): (element: ViewElement) => boolean {
  const [, reason] = COMMON_SLIPS.find(([pattern]) => pattern.test(selector.replace(/\[[^\]]*\]|\\./g, 'x'))) ?? [];
  if (reason) throw new SyntaxError(`This is not a valid CSS selector: ${reason}.`);
  try {
    return compile<Node, ViewElement>(selector, {
      adapter: adapterFor(tree),
      relativeSelector: false,
      pseudos: { empty: isEmpty, disabled: DISABLED },
    });
  } catch (error) {
    throw new SyntaxError(
      `This is not a valid CSS selector: ${messageOf(error)
        .replace(/found $/, 'found its end')
        .replace(/\.$/, '')}.`,
      {
        cause: error,
      },
    );
  }
}
