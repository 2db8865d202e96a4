import { knownNameId } from '../dialects/names.ts';
import { attributeValue, decodedValue, hasAttribute, type Parsed } from '../scan/parsed.ts';
import { NONE } from '../scan/tables.ts';
import { asciiLower } from '../text/chars.ts';
import type { TreeNode } from '../tree/node.ts';
import type { Tree } from '../tree/tree.ts';
import { NO_STYLE, type Declaration, type Style } from './properties.ts';
import { declare, RuleTree, type Ranked, type Winners } from './rule-tree.ts';
import { mayMatch, parseSelectors, type Subject } from './selectors.ts';
import { mediaAttributeMatches, parseStyleAttribute, parseStyleSheet } from './syntax.ts';

const [STYLE, TEMPLATE] = ['style', 'template'].map(knownNameId);

/** A rank is importance, then the style attribute, then specificity, then the order of the rules. */
const [IMPORTANT, INLINE, SPECIFICITY] = [2 ** 51, 2 ** 50, 2 ** 25];

const CHARACTERS_PER_STEP = 500;

const ranked = (declarations: readonly Declaration[], rank: number): Ranked[] =>
  declarations.map(({ property, value, isImportant }) => ({
    property,
    value,
    isImportant,
    rank: isImportant ? rank + IMPORTANT : rank,
  }));

function winnersOf(declarations: readonly Ranked[]): Winners {
  const winners: Winners = new Map();
  for (const declaration of declarations) declare(winners, declaration);
  return winners;
}

function styleFrom(winners: Winners): Style {
  const style = { ...NO_STYLE };
  for (const { property, value } of winners.values()) style[property] = value;
  return style;
}

interface InlineStyle {
  readonly declarations: readonly Ranked[];
  /** For an element that no rule matches. */
  readonly style: Style;
}

const NO_DECLARATIONS: InlineStyle = { declarations: [], style: NO_STYLE };

/** Finds the declarations that win for each element of a document. */
export class Cascade {
  readonly isQuirks: boolean;
  private readonly rules: RuleTree;
  /** The attributes that selectors ask for. No others are decoded. */
  private readonly askedAttributes = new Set<string>();
  /** Mails repeat the same few style attributes. */
  private readonly inlineStyles = new Map<string, InlineStyle>();
  private ruleCount = 0;
  /** The ids and classes of all elements, in lower case. Much of a mail's style sheet is for others. */
  private readonly usedKeys = new Set<string>();
  /** By the value of a class attribute, as those repeat too. */
  private readonly classKeys = new Map<string, string[]>();
  private readonly keysByNode: string[][] = [];

  constructor(
    private readonly parsed: Parsed,
    { nodes, isQuirks }: Tree,
    readsSheets: boolean,
  ) {
    this.isQuirks = isQuirks;
    this.rules = new RuleTree(nodes.length);
    if (!readsSheets || !nodes.some((node) => node.name === STYLE)) return;
    for (const node of nodes) this.keysByNode.push(this.keysOf(node));
    let inertEnd = 0;
    for (const node of nodes) {
      if (node.name === TEMPLATE) inertEnd = Math.max(inertEnd, node.end);
      else if (node.name === STYLE && node.end > inertEnd) this.addSheet(node);
    }
  }

  /** Takes a node with its index. They must come in that order, and none may be left out. */
  styleOf(node: TreeNode, index: number): Style {
    const css = node.row === NONE ? null : attributeValue(this.parsed, node.row, 'style');
    const inline = css ? this.inlineStyle(css) : NO_DECLARATIONS;
    if (this.rules.isEmpty) return inline.style;
    const winners: Winners = new Map();
    this.rules.match(this.subjectOf(node, this.keysByNode[index]), winners);
    if (winners.size === 0) return inline.style;
    for (const declaration of inline.declarations) declare(winners, declaration);
    return styleFrom(winners);
  }

  private inlineStyle(css: string): InlineStyle {
    let inline = this.inlineStyles.get(css);
    if (inline) return inline;
    const winners = winnersOf(ranked(parseStyleAttribute(css), INLINE));
    this.inlineStyles.set(css, (inline = { declarations: [...winners.values()], style: styleFrom(winners) }));
    return inline;
  }

  private addSheet({ row, contentEnd }: TreeNode): void {
    const { parsed } = this;
    const type = asciiLower(attributeValue(parsed, row, 'type') || 'text/css');
    if (type !== 'text/css' || !mediaAttributeMatches(attributeValue(parsed, row, 'media') ?? '')) return;
    const css = parsed.text.slice(parsed.tables.tags.end[row], contentEnd);
    for (const rule of parseStyleSheet(css, (prelude) => mayMatch(prelude, this.usedKeys))) {
      const order = this.ruleCount++;
      // Only the winners, or a long list of selectors with a long block would take their product in time.
      const declarations = [...winnersOf(ranked(rule.declarations, 0)).values()];
      for (const selector of parseSelectors(rule.prelude, this.isQuirks)) {
        const specificity = selector.reduce((total, compound) => total + compound.specificity, 0);
        const rank = Math.min(specificity, SPECIFICITY - 1) * SPECIFICITY + order;
        this.rules.add(selector, ranked(declarations, rank));
        for (const { key } of selector) if (key[0] === '[') this.askedAttributes.add(key.slice(1).split('=')[0]);
      }
    }
  }

  private keysOf({ row, name }: TreeNode): string[] {
    const { parsed, classKeys } = this;
    const keys = ['*', parsed.tables.names[name]];
    if (row === NONE) return keys;
    const id = attributeValue(parsed, row, 'id');
    if (id) keys.push(this.use(`#${id}`));
    const classes = attributeValue(parsed, row, 'class');
    if (!classes) return keys;
    if (!classKeys.has(classes)) {
      classKeys.set(classes, [...new Set(classes.split(/[ \t\n\f]+/).map((each) => this.use(`.${each}`)))]);
    }
    for (const key of classKeys.get(classes)!) keys.push(key);
    return keys;
  }

  /** Notes an id or class, and returns it as selectors see it. */
  private use(key: string): string {
    this.usedKeys.add(asciiLower(key));
    return this.isQuirks ? asciiLower(key) : key;
  }

  private subjectOf(node: TreeNode, keys: string[]): Subject {
    const { parsed } = this;
    const { tags, attributes, names } = parsed.tables;
    const { row } = node;
    const attribute = (name: string): string | null =>
      row !== NONE && hasAttribute(parsed, row, name) ? (attributeValue(parsed, row, name) ?? '') : null;
    const end = row === NONE || this.askedAttributes.size === 0 ? 0 : tags.firstAttribute[row + 1];
    for (let at = tags.firstAttribute[Math.max(row, 0)]; at < end; at++) {
      const name = asciiLower(parsed.text.slice(attributes.begin[at], attributes.nameEnd[at]));
      if (this.askedAttributes.has(name))
        keys.push(`[${name}`, `[${name}=${asciiLower(decodedValue(parsed, at) ?? '')}`);
    }
    const isEmpty = row !== NONE && node.contentEnd === tags.end[row];
    const weight = row === NONE ? 1 : Math.ceil((tags.end[row] - tags.begin[row]) / CHARACTERS_PER_STEP);
    return { node, name: names[node.name], keys, attribute, isEmpty, weight };
  }
}
