import { html, type DefaultTreeAdapterTypes as Tree, type Token } from 'parse5';
import { ACT_UNSEEN, EMBEDS, LINKS, SHOW_IMAGES } from '../../dialects/elements.ts';
import { NONE } from '../../scan/tables.ts';
import type { Range } from '../../text/range.ts';
import { isText } from '../browser-tree.ts';
import type { DocumentMode } from '../compare.ts';
import { Assets } from './assets.ts';
import type { BuiltNode, BuiltPage } from './built-page.ts';
import type { DrawnNode, NamedAsset } from './drawn.ts';

/*
 * A browser's tree, less all that could run or reach out. The frame's sandbox and policy stop those too, but a policy
 * does not cover everything, such as the look-up of a host's name. No text is parsed again after this.
 */

/** The frame shares the page's thread, so its work is bounded. Browsers' own parsers flatten a tree at 512 levels. */
const MAX_NODES = 60_000;
const MAX_DEPTH = 400;

const ADDRESSES =
  /^(?:src|srcset|imagesrcset|srcdoc|href|poster|background|data|ping|action|formaction|lowsrc|dynsrc|longdesc|manifest|codebase|archive|classid|attributionsrc|base|definitionURL)$/;
const ACTS = /^(?:on.*|autofocus|autoplay|loading|contenteditable)$/;

export interface DrawOptions {
  /** The page's own address. */
  readonly base: string;
  /** The text of each style sheet that is at hand, by its address. */
  readonly sheets: ReadonlyMap<string, string | null>;
  /** Whether a template's code stands in a range of the text before any edits. */
  readonly hasCode: (range: Range) => boolean;
}

export interface Drawn {
  readonly mode: DocumentMode;
  readonly nodes: readonly DrawnNode[];
  readonly named: readonly NamedAsset[];
  /** Whether the rest of a very long page is left out. */
  readonly isCut: boolean;
}

const valueOf = ({ attrs }: Tree.Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

function isStyleLink(element: Tree.Element): boolean {
  const kinds = element.tagName === 'link' ? (valueOf(element, 'rel')?.toLowerCase().split(/\s+/) ?? []) : [];
  return kinds.includes('stylesheet') && !kinds.includes('alternate') && valueOf(element, 'disabled') === undefined;
}

class Drawing {
  private readonly nodes: DrawnNode[] = [];
  private readonly depths: number[] = [];
  private readonly assets: Assets;

  constructor(
    private readonly page: BuiltPage,
    private readonly options: DrawOptions,
  ) {
    this.assets = new Assets(options.base, options.sheets);
  }

  run(): Drawn {
    const { nodes, mode } = this.page;
    const base = nodes.find(({ node }) => node.nodeName === 'base' && valueOf(node as Tree.Element, 'href'))?.node;
    if (base && !this.isComputed(base as Tree.Element, 'href'))
      this.assets.setBase(valueOf(base as Tree.Element, 'href')!);
    /** Where the content of each node goes, or `NONE` if it is left out. */
    const holders: number[] = [];
    for (const built of nodes.slice(0, MAX_NODES)) {
      const isRoot = built.parent === NONE;
      holders.push(
        isRoot || holders[built.parent] !== NONE ? this.draw(built, isRoot ? NONE : holders[built.parent]) : NONE,
      );
    }
    return { mode, nodes: this.nodes, named: [...this.assets.named.values()], isCut: nodes.length > MAX_NODES };
  }

  private add({ begin, end }: Range, parent: number, name: string, namespace: string, data: string): number {
    this.depths.push((this.depths[parent] ?? 0) + 1);
    return this.nodes.push({ name, namespace, data, parent, begin, end }) - 1;
  }

  /** Returns where its content goes. */
  private draw(built: BuiltNode, parent: number): number {
    const { node } = built;
    if (isText(node)) return this.add(built, parent, '#text', '', node.value);
    const namespace = node.namespaceURI === html.NS.HTML ? '' : node.namespaceURI;
    const isLinked = !namespace && isStyleLink(node);
    if (isLinked || node.tagName === 'style') {
      const rules = isLinked
        ? this.assets.rulesAt(valueOf(node, 'href') ?? '', this.isComputed(node, 'href'))
        : this.assets.rulesFor(node.childNodes.map((child) => (isText(child) ? child.value : '')).join(''));
      const kept = node.attrs.filter(({ name }) => name === 'media' || (name === 'type' && !isLinked));
      const style = this.add(
        built,
        parent,
        'style',
        namespace,
        JSON.stringify(kept.map(({ name, value }) => [name, value])),
      );
      this.add(built, style, '#text', '', rules);
      return NONE;
    }
    // With a prefix, a name would stand for another element when it is made by a call.
    const name = namespace && node.tagName.includes(':') ? 'unknown' : node.tagName;
    if (ACT_UNSEEN.has(name)) {
      // An element that does nothing keeps its place, as selectors count siblings.
      this.add(built, parent, 'template', '', '[]');
      return NONE;
    }
    const attributes = node.attrs.flatMap((attribute) => {
      const value = this.valueFor(node, attribute);
      return value === null ? [] : [[attribute.name, value]];
    });
    const index = this.add(built, parent, name, namespace, JSON.stringify(attributes));
    return this.depths[index] > MAX_DEPTH ? parent : index;
  }

  private isComputed(element: Tree.Element, attribute: string): boolean {
    const range = this.page.attributeRange(element, attribute);
    return range !== null && this.options.hasCode(range);
  }

  /** `null` if the attribute is left out. */
  private valueFor(element: Tree.Element, { name, value, prefix }: Token.Attribute): string | null {
    const { assets } = this;
    const { tagName, namespaceURI } = element;
    const isComputed = (): boolean => this.isComputed(element, prefix ? `${prefix}:${name}` : name);
    if (ACTS.test(name)) return null;
    // In SVG, many attributes are CSS values.
    if (name === 'style' || (!ADDRESSES.test(name) && namespaceURI === html.NS.SVG))
      return assets.valueFor(value, value.includes('(') && isComputed());
    if (!ADDRESSES.test(name)) return value;
    if (name === 'srcset') return isComputed() ? null : assets.srcsetFor(value);
    // A link keeps its looks.
    if (name === 'href' && LINKS.has(tagName)) return 'about:blank';
    const isOwn = name === (namespaceURI === html.NS.SVG ? 'href' : 'src');
    if (isOwn && name === 'href' && value.startsWith('#') && tagName !== 'image') return value;
    if (name === 'poster' || name === 'background' || (isOwn && SHOW_IMAGES.has(tagName)))
      return assets.addressFor(value, 'image', isComputed());
    if (EMBEDS.has(tagName) ? isOwn || name === 'data' : isOwn && tagName === 'use')
      assets.note(value, 'embed', isComputed());
    return null;
  }
}

export const draw = (page: BuiltPage, options: DrawOptions): Drawn => new Drawing(page, options).run();
