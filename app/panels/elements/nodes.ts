import { joinWords } from '../../../core/tables.ts';
import { badgesIn, NodeKind, type Badge, type Outline } from '../../protocol/outline.ts';
import { clip, plural, snippet } from '../../wording.ts';
import { isLeaf } from '../../workspace/nodes.ts';
import type { Outlined } from '../../workspace/store.ts';

/* What a row of the tree says. */

export interface NodeLabel {
  readonly kind: NodeKind;
  readonly name: string;
  /** `#id.class` for an element, the start of the text for a leaf. */
  readonly detail: string;
  /** The text that its content starts with. */
  readonly text: string;
  readonly badges: readonly Badge[];
}

interface BadgeLook {
  readonly text: string;
  readonly title: string;
  readonly tone?: 'missing' | 'overlap' | 'repair';
}

export const BADGES: Readonly<Record<Badge, BadgeLook>> = {
  'implied-end': { text: 'implied end', title: 'Its end tag is optional and was left out' },
  'missing-end': { text: 'missing end', title: 'It needs an end tag and has none', tone: 'missing' },
  overlap: { text: 'overlap', title: 'It ends after its parent does', tone: 'overlap' },
  continued: { text: 'continued', title: 'Its start tag is in the block before it' },
  'end-tag-added': { text: 'missing end', title: 'Repaired: its end is added', tone: 'repair' },
  'start-tag-added': { text: 'missing start', title: 'Repaired: its start tag is added', tone: 'repair' },
  'tag-removed': { text: 'surplus', title: 'Repaired: this tag is left out', tone: 'repair' },
  'tag-mended': { text: 'mended', title: 'Repaired: one of its tags is read as it was meant', tone: 'repair' },
  'end-tag-moved': { text: 'overlap', title: 'Repaired: it ends before its parent does', tone: 'repair' },
  'late-end-tag': { text: 'late end', title: 'Repaired: this end tag is taken to come earlier', tone: 'repair' },
  'partner-elsewhere': { text: 'across files', title: 'Its other tag is in another file of the page' },
  implied: { text: 'implied', title: 'A browser adds it' },
  moved: { text: 'moved', title: 'A browser moves it', tone: 'overlap' },
  cloned: { text: 'cloned', title: 'A browser splits the element, and this is a part', tone: 'overlap' },
  'closed-earlier': { text: 'closed earlier', title: 'A browser ends it earlier than is written', tone: 'overlap' },
  'closed-later': { text: 'closed later', title: 'A browser ends it later than is written', tone: 'overlap' },
  dropped: { text: 'dropped', title: 'A browser makes no element of it', tone: 'overlap' },
};

export const nameOf = ({ names, name }: Outline, node: number): string => clip(names[name[node]], 60);

export function labelOf({ outline, doc }: Outlined, node: number): NodeLabel {
  const { begin, contentBegin, end, textEnd, idBegin, idEnd, classBegin, classEnd, childCount } = outline;
  const startOf = (from: number, to: number, length: number): string =>
    from < to ? snippet(doc.sliceString(from, Math.min(to, from + 400)), length) : '';
  const kind: NodeKind = outline.kind[node];
  const label = { kind, name: nameOf(outline, node), detail: '', text: '', badges: badgesIn(outline.badges[node]) };
  if (isLeaf(outline, node))
    return { ...label, detail: ` ${outline.inBrowser?.labels[node] ?? startOf(begin[node], end[node], 60)}` };
  // In a browser's tree the text has rows of its own.
  const textBegin = outline.inBrowser ? textEnd[node] : contentBegin[node];
  const hasBranches = childCount[node + 1] > 1 && outline.kind[node + 1] === NodeKind.Branch;
  const text = hasBranches ? plural(childCount[node + 1], 'branch', 'branches') : startOf(textBegin, textEnd[node], 80);
  if (kind !== NodeKind.Element) return { ...label, name: startOf(begin[node], contentBegin[node], 80), text };
  const [id, classes] = [startOf(idBegin[node], idEnd[node], 120), startOf(classBegin[node], classEnd[node], 120)];
  return { ...label, detail: (id && `#${id}`) + (classes && `.${joinWords(classes, '.')}`), text };
}

/** What assistive tools call a row. */
export const spokenName = ({ name, detail, badges }: NodeLabel, notes: readonly string[]): string =>
  [name + detail, ...badges.map((badge) => BADGES[badge].text), ...notes].join(' ');
