import { knownNameId } from '../../dialects/names.ts';
import { Role } from '../../dialects/rendering.ts';
import { findAttribute, firstTagFrom } from '../../scan/lookup.ts';
import { attributeValue, hasAttribute } from '../../scan/parsed.ts';
import { baseOf } from '../addresses.ts';
import { dropFiller } from '../characters.ts';
import { iconLabelOf } from '../stand-ins.ts';
import type { Rendering } from '../writer.ts';
import type { Inlines } from './inlines.ts';
import type { Mark, MarkKind } from './pieces.ts';
import { addressFor, autolinkFor, targetOf } from './targets.ts';

const [EM, STRONG] = ['em', 'strong'].map(knownNameId);

/** Writes links, images and emphasis. */
export class Marks {
  private readonly base: string | null;

  /** @param write adds text that stands for a tag */
  constructor(
    private readonly rendering: Rendering,
    private readonly inlines: Inlines,
    private readonly write: (text: string, row: number) => void,
  ) {
    this.base = baseOf(rendering.parsed, rendering.options.baseURL);
  }

  private begin(kind: MarkKind, row: number, target: string = '', autolink: string | null = null): () => void {
    const { begin, end } = this.rendering.parsed.tables.tags;
    const mark: Mark = { kind, target, autolink, begin: begin[row], end: end[row], uses: 0 };
    return this.inlines.begin(mark);
  }

  private targetFor(row: number, key: string, address: string): string {
    const { parsed } = this.rendering;
    const { tags, attributes } = parsed.tables;
    const attribute = findAttribute(parsed.text, parsed.tables, row, key);
    const inner =
      parsed.grammar.hasServerTags && attribute >= 0 ? firstTagFrom(tags, attributes.begin[attribute]) : tags.count;
    const hasCode = inner < tags.count && tags.begin[inner] < attributes.valueEnd[attribute];
    return targetOf(address, attributeValue(parsed, row, 'title'), hasCode);
  }

  /** @param isBold whether the text is bold anyway, as that of a heading is */
  emphasis(isBold: boolean): void {
    const { open, options, parsed } = this.rendering;
    const { row, role } = open;
    const name = parsed.tables.tags.name[row];
    // Only em in em and strong in strong say more than one does.
    const add = (kind: MarkKind, mayNest: boolean = false): void => {
      if (mayNest || !this.inlines.has(kind)) open.onEnd(this.begin(kind, row));
    };
    if (role & Role.Strong && (!isBold || name === STRONG)) add('strong', name === STRONG);
    if (role & Role.Emphasis) add('em', name === EM);
    if (role & Role.Struck && options.markStruckText) add('del');
    if (role & (Role.Superscript | Role.Subscript) && options.markSuperscripts)
      add(role & Role.Superscript ? 'sup' : 'sub');
  }

  link(): void {
    const { open, options, parsed, omissions, startTagAt } = this.rendering;
    const { inlines } = this;
    const { row, end } = open;
    const href = attributeValue(parsed, row, 'href');
    const result = href === null ? null : addressFor(href, this.base, false);
    const usual = result && 'address' in result ? result.address : null;
    const address = options.renderHyperlinkURL ? options.renderHyperlinkURL(startTagAt(row), usual) : usual;
    const begin = parsed.tables.tags.begin[row];
    if (!address) return void (result && 'cause' in result && omissions.add(result.cause, begin, end));
    const target = this.targetFor(row, 'href', address);
    const finish = this.begin('link', row, target, target === address ? autolinkFor(address) : null);
    const { count } = inlines;
    open.onEnd(() => {
      const label = inlines.count === count ? iconLabelOf(parsed, row, end) : undefined;
      if (label === null) omissions.add('no-content', begin, end);
      else if (label !== undefined) this.write(label || address, row);
      finish();
    });
  }

  /** Anything that has an `alt`. Only one with a `src` is written as an image. */
  image(row: number, role: Role): void {
    const { options, parsed, omissions, startTagAt } = this.rendering;
    const attribute = (key: string): string | null => attributeValue(parsed, row, key);
    const isPixel = /^[01](?:px)?$/.test(attribute('width') ?? '') && /^[01](?:px)?$/.test(attribute('height') ?? '');
    if (!options.includeAlternateText || (isPixel && !attribute('alt'))) return;
    const written = attribute('alt') ?? '';
    const usual = (options.dropInvisibleCharacters ? dropFiller(written) : written).trim() || null;
    const hasAlt = hasAttribute(parsed, row, 'alt');
    const alt =
      (hasAlt && options.renderAlternateText ? options.renderAlternateText(startTagAt(row), usual) : usual) ?? '';
    // A script that loads images late keeps the address here, and a placeholder in src.
    const key = attribute('data-src') && /^(?:data:|$)/.test(attribute('src') ?? '') ? 'data-src' : 'src';
    const result = addressFor(attribute(key) ?? '', this.base, true);
    if (role & Role.Image && !hasAlt)
      omissions.add('no-alt', parsed.tables.tags.begin[row], parsed.tables.tags.end[row]);
    if (!('address' in result) && (!(role & Role.Image) || alt === '')) return void (alt && this.write(alt, row));
    const finish = this.begin('image', row, this.targetFor(row, key, 'address' in result ? result.address : ''));
    this.write(alt, row);
    finish();
  }
}
