import { isTraversal, parse, SelectorType, type Selector } from 'css-what';
import { allDeclarations } from '../css/all-rules.ts';
import { knownNameId } from '../dialects/names.ts';
import { attributeHolding, attributeKeyIs, isNormalStartTag } from '../scan/lookup.ts';
import { attributeValue, decodedValue, hasAttribute, textOnlyEnd, type Parsed } from '../scan/parsed.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { codesIn } from '../scan/template/template.ts';
import { styleSheetIn } from '../templates/conventions.ts';
import { asciiLower } from '../text/chars.ts';
import type { Range } from '../text/range.ts';
import { EFFECT_PROPERTIES, effectOf, Effect } from './effects.ts';

/*
 * A style sheet can only forbid a change, as a script, a narrow screen or another file may switch any rule on or off.
 * So a rule counts for each element that has the name, the id or one class that the end of its selector asks for.
 */

const [STYLE, LINK] = ['style', 'link'].map(knownNameId);
/** Rules for further names count everywhere, which keeps the time linear. */
const MAX_NAMES_PER_ANCESTOR = 32;
const [EVERY_ELEMENT, COMPUTED] = ['*', '.*'];

/** The most telling of the things that a compound selector asks for: `#id`, `.class`, `[attribute`, a name, or `*`. */
function keyOf(compound: readonly Selector[]): string {
  const keys = compound.flatMap((part) => {
    if (part.type === SelectorType.Tag) return [part.name];
    if (part.type === SelectorType.Pseudo && part.name === 'root') return ['html'];
    if (part.type !== SelectorType.Attribute) return [];
    return [part.ignoreCase === 'quirks' ? (part.name === 'id' ? '#' : '.') + part.value : `[${part.name}`];
  });
  return asciiLower(
    ['#', '.', '[', ''].map((sign) => keys.find((key) => key.startsWith(sign))).find(Boolean) ?? EVERY_ELEMENT,
  );
}

interface Subject {
  readonly key: string;
  /** That of the nearest ancestor that the selector names by an id or a class. */
  readonly ancestor: string | undefined;
  readonly isGenerated: boolean;
}

/** A scoped sheet wraps selectors in `:global()` or `:deep()`, which say nothing about the element. */
function subjectOf(selector: string): Subject | null {
  let parts: Selector[];
  try {
    [parts] = parse(selector.replace(/::?(?:global|deep|slotted|v-deep)\(([^()]*)\)|::v-deep|>>>|\/deep\//g, ' $1'));
  } catch {
    return null;
  }
  if (!parts) return null;
  const keys: string[] = [];
  let end = parts.length;
  for (let at = end - 1; at >= -1; at--) {
    if (at >= 0 && !isTraversal(parts[at])) continue;
    const leadsInside = end === parts.length || [SelectorType.Descendant, SelectorType.Child].includes(parts[end].type);
    if (leadsInside) keys.push(keyOf(parts.slice(at + 1, end)));
    end = at;
  }
  const isGenerated = parts.some(({ type }) => type === SelectorType.PseudoElement);
  return { key: keys[0], ancestor: keys.slice(1).find((key) => /^[#.]/.test(key)), isGenerated };
}

function startTagsNamed({ tables: { tags } }: Parsed, name: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < tags.count; row++) if (tags.name[row] === name && isNormalStartTag(tags, row)) rows.push(row);
  return rows;
}

/** With filler in the place of template code. In SVG a `style` is an element like any other. */
function sheetIn(parsed: Parsed, row: number): string {
  const { tags, elements, template } = parsed.tables;
  const end = tags.flags[row] & TagFlag.TextOnly ? textOnlyEnd(parsed, row) : elements.end[row];
  const css = (template?.masked ?? parsed.text).slice(tags.end[row], end).replace(/<!\[CDATA\[|\]\]>/g, ' ');
  const language = attributeValue(parsed, row, 'lang');
  if (!language) return css;
  const withoutComments = css.replace(/(?<![:'"(])\/\/.*/g, '');
  // Sass and Stylus nest by indentation, which is not followed: each declaration is taken to be for every element.
  const isIndented = /^(?:sass|styl)/.test(language);
  return isIndented
    ? `*{${withoutComments.replace(/[{}\n]/g, ';').replace(/;\s*([\w-]+) +(?!:)/g, ';$1:')}}`
    : withoutComments;
}

/** Those of the `style` elements, and those of blocks such as Shopify's `{% style %}`. */
function sheetsOf(parsed: Parsed): string[] {
  const blocks = parsed.tables.template?.codes.flatMap((code) => styleSheetIn(parsed.text, code) ?? []) ?? [];
  return [...startTagsNamed(parsed, STYLE).map((row) => sheetIn(parsed, row)), ...blocks];
}

/** How many style sheets the page links or imports. None of them is read. */
export function countLinkedSheets(parsed: Parsed): number {
  const links = startTagsNamed(parsed, LINK).filter((row) =>
    /\bstylesheet\b/i.test(attributeValue(parsed, row, 'rel') ?? ''),
  );
  const imports = (row: number): number =>
    Number(hasAttribute(parsed, row, 'src')) + (sheetIn(parsed, row).match(/@import\b/gi)?.length ?? 0);
  return startTagsNamed(parsed, STYLE).reduce((count, row) => count + imports(row), links.length);
}

/** What the page's own style sheets may do to the white space in and around each element. */
export class SheetEffects {
  private readonly byKey = new Map<string, Effect>();
  /** For the rules whose subject is a mere name: by the key of the ancestor, and then by that name. */
  private readonly byAncestor = new Map<string, Map<string, Effect>>();
  /** By name: the effects that hold up to each position, as the elements that were passed so far have them. */
  private readonly inherited = new Map<string, Map<Effect, number>>();

  constructor(private readonly parsed: Parsed) {
    // The ancestors of a part of a page are in another file.
    const seesAncestors = !parsed.grammar.language && /<\/(?:body|html)\s*>/i.test(parsed.text);
    const subjects = new Map<string, Subject | null>();
    for (const css of sheetsOf(parsed)) {
      for (const { selectors, property, value } of allDeclarations(css, EFFECT_PROPERTIES)) {
        const effect = effectOf(property, value);
        for (const selector of effect ? selectors : []) {
          if (!subjects.has(selector)) subjects.set(selector, subjectOf(selector));
          const subject = subjects.get(selector);
          if (subject && subject.isGenerated === (property === 'content')) this.add(subject, effect, seesAncestors);
        }
      }
    }
  }

  /** Takes the start tags in order, or `NONE` with the name of an element that may be implied. */
  effectsOn(row: number, name: string): Effect {
    if (this.byKey.size + this.byAncestor.size === 0) return Effect.None;
    const { tags, elements } = this.parsed.tables;
    const keys = [EVERY_ELEMENT, asciiLower(name), ...(row === NONE ? [] : this.keysOf(row))];
    let effects = keys.reduce((all, key) => all | (this.byKey.get(key) ?? 0), 0);
    if (row === NONE) return effects;
    for (const key of keys.slice(0, 2))
      for (const [effect, end] of this.inherited.get(key) ?? []) if (tags.begin[row] < end) effects |= effect;
    const isUnclosed = elements.partner[row] === NONE && !(tags.flags[row] & TagFlag.EmptyElement);
    for (const key of keys) this.inherit(key, isUnclosed ? Infinity : elements.end[row]);
    return effects;
  }

  private add({ key, ancestor }: Subject, effect: Effect, seesAncestors: boolean): void {
    const note = (effects: Map<string, Effect>, each: string): unknown =>
      effects.set(each, (effects.get(each) ?? 0) | effect);
    if (/^[#.]/.test(key)) note(this.byKey, COMPUTED);
    if (!seesAncestors || !ancestor || /^[#.[]/.test(key)) return void note(this.byKey, key);
    if (!this.byAncestor.has(ancestor)) this.byAncestor.set(ancestor, new Map());
    const names = this.byAncestor.get(ancestor)!;
    note(names.size < MAX_NAMES_PER_ANCESTOR ? names : this.byKey, key);
  }

  private inherit(key: string, end: number): void {
    for (const [name, effect] of this.byAncestor.get(key) ?? []) {
      if (!this.inherited.has(name)) this.inherited.set(name, new Map());
      const ends = this.inherited.get(name)!;
      ends.set(effect, Math.max(end, ends.get(effect) ?? 0));
    }
  }

  /** A framework sets classes with `:class`, `class:name` or `[class.name]`, and code may write any class or id at all. */
  private keysOf(row: number): string[] {
    const { parsed } = this;
    const { text, tables } = parsed;
    const { tags, attributes, template } = tables;
    const mayWriteKeys = ({ begin }: Range): boolean => {
      const at = attributeHolding(tables, row, begin);
      return at === NONE || ['class', 'id'].some((key) => attributeKeyIs(text, attributes, at, key));
    };
    const codes = template ? codesIn(template, { begin: tags.begin[row], end: tags.end[row] }) : [];
    const keys = codes.some(mayWriteKeys) ? [COMPUTED] : [];
    for (let at = tags.firstAttribute[row]; at < tags.firstAttribute[row + 1]; at++) {
      const name = asciiLower(text.slice(attributes.begin[at], attributes.nameEnd[at]));
      const value = (): string => asciiLower(decodedValue(parsed, at) ?? '');
      keys.push(`[${name}`);
      if (name === 'id') keys.push(`#${value()}`);
      else if (name === 'class') for (const each of value().split(/\s+/)) keys.push(`.${each}`);
      else if (/class|[:[]id\b/.test(name)) keys.push(COMPUTED);
    }
    return keys;
  }
}
