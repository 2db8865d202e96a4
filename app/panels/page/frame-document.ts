import type { DocumentMode } from '../../../core/browser/index.ts';
import { ASSET_MARK, NONE, type DrawnNode } from '../../../core/tables.ts';
import type { Picture } from '../../protocol/drawing.ts';

/** It names no origin, so whatever address the worker may have missed is not requested. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'";

const DOCTYPES: Readonly<Record<DocumentMode, string>> = {
  'no-quirks': '<!doctype html>',
  'limited-quirks': '<!doctype html public "-//W3C//DTD XHTML 1.0 Transitional//EN">',
  quirks: '',
};

const isAlike = (a: DrawnNode, b: DrawnNode): boolean =>
  a.name === b.name && a.data === b.data && a.namespace === b.namespace;
const keyOf = ({ name, namespace, data }: DrawnNode): string => `${name} ${namespace} ${data}`;

/**
 * The document in a frame. It is built by calls, from the tree that the worker has made, and only what differs from
 * the picture before is changed. So nothing is parsed here, and nothing flickers.
 */
export class FrameDocument {
  /** One for each node of the picture. */
  nodes: Node[] = [];
  private picture: Picture | null = null;
  private dataAddresses: ReadonlyMap<string, string> = new Map();
  private policy: Element | null = null;

  constructor(private readonly frame: HTMLIFrameElement) {}

  get document(): Document | null {
    return this.frame.contentDocument;
  }

  /** Some browsers put an empty document in a new frame a moment late. */
  get isLost(): boolean {
    return this.nodes.length > 0 && this.nodes[0] !== this.document?.documentElement;
  }

  paint(picture: Picture, dataAddresses: ReadonlyMap<string, string>): void {
    const { document } = this;
    if (!document) return;
    if (this.isLost || picture.mode !== this.picture?.mode) this.start(document, picture.mode);
    const hasNewAssets = dataAddresses !== this.dataAddresses;
    this.dataAddresses = dataAddresses;
    const kept = this.keep(picture.nodes);
    const nodes = picture.nodes.map((node, at) => {
      const isOutdated = hasNewAssets && /\0|\\u0000/.test(node.data);
      return (isOutdated ? null : kept[at]) ?? this.create(document, node);
    });
    const used = new Set(nodes);
    for (const node of this.nodes) if (!used.has(node)) (node as ChildNode).remove();

    const lastChildren = new Map<number, Node>();
    picture.nodes.forEach(({ parent }, at) => {
      const [node, holder] = [nodes[at], nodes[parent]];
      const next =
        parent === NONE ? null : lastChildren.has(parent) ? lastChildren.get(parent)!.nextSibling : holder.firstChild;
      if (parent !== NONE && next !== node) holder.insertBefore(node, next);
      lastChildren.set(parent, node);
    });
    // A new tree is put in whole, so that it is styled once.
    if (document.documentElement !== nodes[0]) {
      document.documentElement?.remove();
      document.append(nodes[0]);
    }
    if (!this.policy!.isConnected) document.head?.append(this.policy!);
    [this.picture, this.nodes] = [picture, nodes];
  }

  /** Only a parser sets a document's mode, and it never chooses quirks mode for `srcdoc`. */
  private start(document: Document, mode: DocumentMode): void {
    document.open();
    document.write(`${DOCTYPES[mode]}<meta http-equiv="Content-Security-Policy" content="${POLICY}">`);
    document.close();
    this.policy = document.head.firstElementChild;
    [this.picture, this.nodes] = [null, []];
  }

  /** For each new node, an old one that is alike, if there is one. */
  private keep(wanted: readonly DrawnNode[]): (Node | undefined)[] {
    const old = this.picture?.nodes ?? [];
    const kept = Array.from<Node | undefined>({ length: wanted.length });
    let [first, oldEnd, end] = [0, old.length, wanted.length];
    for (; first < oldEnd && first < end && isAlike(old[first], wanted[first]); first++)
      kept[first] = this.nodes[first];
    while (first < oldEnd && first < end && isAlike(old[oldEnd - 1], wanted[end - 1]))
      kept[--end] = this.nodes[--oldEnd];
    const spare = new Map<string, Node[]>();
    for (let at = oldEnd - 1; at >= first; at--) {
      const key = keyOf(old[at]);
      if (spare.has(key)) spare.get(key)!.push(this.nodes[at]);
      else spare.set(key, [this.nodes[at]]);
    }
    for (let at = first; at < end && spare.size > 0; at++) kept[at] = spare.get(keyOf(wanted[at]))?.pop();
    return kept;
  }

  private withAssets(value: string): string {
    if (!value.includes(ASSET_MARK)) return value;
    return value
      .split(ASSET_MARK)
      .map((piece, at) => (at % 2 === 0 ? piece : (this.dataAddresses.get(piece) ?? 'data:,-')))
      .join('');
  }

  /** A parser takes names that these calls refuse, such as `a"b`. They mean nothing to a browser. */
  private create(document: Document, { name, namespace, data }: DrawnNode): Node {
    if (name === '#text') return document.createTextNode(this.withAssets(data));
    let element: Element;
    try {
      element = namespace ? document.createElementNS(namespace, name) : document.createElement(name);
    } catch {
      element = document.createElement('unknown');
    }
    for (const [key, value] of JSON.parse(data) as string[][]) {
      try {
        element.setAttribute(key, this.withAssets(value));
      } catch {
        continue;
      }
    }
    return element;
  }
}
