import { compile, type Options } from 'css-select';
import { Element, StartTagType, type Source } from '../../../core/index.ts';
import { messageOf } from '../../wording.ts';

type Node = Element | Source;

/** Lets css-select walk our hierarchy. The source stands in for the document node. */
function adapterFor(source: Source): NonNullable<Options<Node, Element>['adapter']> {
  const known = new Map<Node, Element[]>();
  const previous = new Map<Node, Element | null>();
  const getChildren = (node: Node): Element[] => {
    let children = known.get(node);
    if (!children) {
      known.set(node, (children = node.getChildElements().filter((child) => child.startTag.type.id === 'normal')));
      children.forEach((child, at, all) => previous.set(child, all[at - 1] ?? null));
    }
    return children;
  };
  const getParent = (node: Node): Node | null => (node instanceof Element ? (node.parent ?? source) : null);
  const getSiblings = (node: Node): Node[] => (node === source ? [node] : getChildren(getParent(node)!));
  return {
    isTag: (node): node is Element => node instanceof Element,
    getName: (element) => element.name,
    hasAttrib: (element, name) => element.attributes!.get(name) !== null,
    getAttributeValue: (element, name) =>
      element.attributes!.get(name) ? (element.getAttributeValue(name) ?? '') : undefined,
    getText: (node) => node.getTextExtractor().toString(),
    getChildren,
    getParent,
    getSiblings,
    prevElementSibling: (node) => getSiblings(node) && (previous.get(node) ?? null),
    removeSubsets: (nodes) => nodes,
  };
}

const COMMENTS: readonly unknown[] = [StartTagType.COMMENT, StartTagType.BOGUS_COMMENT];

/** For a browser white space is content, and a comment is none. The adapter shows neither. */
function isEmpty(element: Element): boolean {
  const { name, content, source } = element;
  if (name === 'template') return true;
  if (/^(?:pre|listing|textarea)$/.test(name) && content.length <= 2 && /^(?:\r\n?|\n)$/.test(String(content)))
    return true;
  // Without its end tag it is just its start tag here, but a browser gives it what follows.
  if (element.ending === 'missing') return /^(?:<\/|$)/.test(source.toString().slice(element.end, element.end + 2));
  for (let pos = content.begin; pos < content.end;) {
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
export function compileSelector(source: Source, selector: string): (element: Element) => boolean {
  const [, reason] = COMMON_SLIPS.find(([pattern]) => pattern.test(selector.replace(/\[[^\]]*\]|\\./g, 'x'))) ?? [];
  if (reason) throw new SyntaxError(`This is not a valid CSS selector: ${reason}.`);
  try {
    const matches = compile<Node, Element>(selector, {
      adapter: adapterFor(source),
      relativeSelector: false,
      pseudos: { empty: isEmpty, disabled: DISABLED },
    });
    return (element) => element.startTag.type.id === 'normal' && matches(element);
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
