import { Role, type RenderRules } from '../../dialects/rendering.ts';
import type { StartTag } from '../../model/tag.ts';
import { contentEnd } from '../../scan/lookup.ts';
import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { Ending } from '../../scan/tables.ts';
import { matchesAt } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import type { Builders } from './builders.ts';
import type { Finish } from '../frames.ts';
import {
  isInAngleBrackets,
  isOrdinaryAddress,
  isShownAddress,
  sourceRepeatsAddress,
  textBetween,
  textRepeatsAddress,
} from '../links.ts';
import { iconLabelOf } from '../stand-ins.ts';
import { baseOf, followedAddress, textGivesContact, withoutMailto } from '../addresses.ts';
import type { ContentTables } from './mail/content-tables.ts';
import type { Omissions } from '../omissions.ts';
import type { LayoutOptions } from '../options.ts';

/** Writes the addresses of links: after their text, in its place, or as footnotes. */
export class LinkWriter {
  /** Whether the address stands for the text of the link that was entered last, which must then be skipped. */
  replacesText = false;
  /** Set where tables go by their content. */
  tables: ContentTables | null = null;

  private readonly base: string | null;
  /** The address that was written last, and how much had been shown by then. */
  private latest = { address: '', shownCount: 0 };
  private readonly footnotes = new Map<string, Range & { readonly mark: string }>();

  constructor(
    private readonly parsed: Parsed,
    private readonly options: LayoutOptions,
    private readonly rules: RenderRules,
    private readonly builders: Builders,
    private readonly omissions: Omissions,
    private readonly startTagAt: (row: number) => StartTag,
  ) {
    this.base = options.keepAllLinks ? baseOf(parsed, options.baseURL) : null;
  }

  /** Whether the link's address will stand in the text. */
  showsAddress(row: number): boolean {
    const { includeHyperlinkURLs, linkFootnotes } = this.options;
    const href = includeHyperlinkURLs && !linkFootnotes ? attributeValue(this.parsed, row, 'href') : null;
    const address = href === null ? null : this.followed(href.trim());
    return address !== null && !this.givesContact(row, address);
  }

  enter(row: number, role: Role): Finish | null {
    const { parsed, options, rules } = this;
    const { tags } = parsed.tables;
    this.replacesText = false;
    let href = attributeValue(parsed, row, 'href');
    if (rules.comparesDecodedLinks) href &&= href.trim();
    const isOrdinary = href !== null && !options.keepAllLinks && isOrdinaryAddress(href);
    const followed = href === null || isOrdinary ? href : this.followed(href);
    const isGiven = followed !== null && this.givesContact(row, followed);
    const usual =
      followed === null || isGiven ? null : `<${options.keepAllLinks ? withoutMailto(followed) : followed}>`;
    const address = options.renderHyperlinkURL ? options.renderHyperlinkURL(this.startTagAt(row), usual) : usual;
    if (!address) {
      if (href !== null && followed === null && this.omissions.isWanted) this.omit(row, href);
      return null;
    }

    const begin = tags.end[row];
    const end = contentEnd(parsed.tables, row);
    this.replacesText =
      href !== null &&
      (rules.comparesDecodedLinks
        ? textRepeatsAddress(parsed, begin, end, href)
        : sourceRepeatsAddress(parsed.text.slice(begin, end), href));
    if (this.replacesText) return this.replaceText(row, address, address === usual);
    return this.afterText(row, role, address, address === usual, isOrdinary && address === usual);
  }

  writeFootnotes(): void {
    const { page } = this.builders;
    if (this.footnotes.size > 0) page.blockEdge(1);
    for (const [address, { mark, begin, end }] of this.footnotes) {
      page.verbatim(`${mark} ${address}`, begin, end);
      page.blockEdge(0);
    }
  }

  private followed(href: string): string | null {
    if (this.options.keepAllLinks) {
      const result = followedAddress(href, this.base);
      return 'address' in result ? result.address : null;
    }
    const isScript = this.rules.comparesDecodedLinks && matchesAt(href, 'javascript:', 0);
    return !isScript && isShownAddress(href) ? href : null;
  }

  private givesContact(row: number, address: string): boolean {
    if (!this.options.keepAllLinks || matchesAt(address, 'http', 0)) return false;
    const { parsed } = this;
    return textGivesContact(textBetween(parsed, parsed.tables.tags.end[row], contentEnd(parsed.tables, row)), address);
  }

  private omit(row: number, href: string): void {
    const { tags, elements } = this.parsed.tables;
    const result = followedAddress(href, null);
    this.omissions.add('cause' in result ? result.cause : 'ill-formed', tags.begin[row], elements.end[row]);
  }

  private afterText(row: number, role: Role, address: string, hasBrackets: boolean, isPlain: boolean): Finish {
    const { builders, options } = this;
    const { tags, elements } = this.parsed.tables;
    const begin = tags.begin[row];
    const end = tags.end[row];
    const entered = builders.current;
    const wordsBefore = entered.wordCount;
    const shownBefore = builders.shownCount;
    // A box of its own may show a background image, and what an unclosed link holds is not known.
    const needsContent =
      options.keepAllLinks && !(role & (Role.Block | Role.SetOff)) && elements.ending[row] !== Ending.Missing;
    return () => {
      if (options.keepAllLinks && builders.shownCount === shownBefore) {
        const label = iconLabelOf(this.parsed, row, elements.end[row]);
        if (label === null && needsContent) return this.omissions.add('no-content', begin, elements.end[row]);
        if (label && options.includeAlternateText)
          `[${label}]`.split(' ').forEach((word, at) => builders.current.word(word, begin, end, at > 0 ? ' ' : ''));
      }
      // Buttons are often a link inside a link.
      const { latest } = this;
      if (options.keepAllLinks && latest.address === address && latest.shownCount === builders.shownCount) return;
      const builder = this.tables ? builders.current : entered;
      const text = options.linkFootnotes ? this.footnote(hasBrackets ? address.slice(1, -1) : address, row) : address;
      if (this.tables?.setsBelowRow(text, begin, end)) return;
      const write = (): void => builder.address(text, true, begin, end, isPlain);
      // The address of a link around a heading or a paragraph belongs on that text's line.
      if (this.rules.tidyLines && builder === entered && builder.wordCount > wordsBefore) builder.beforeMargin(write);
      else write();
      if (options.keepAllLinks) this.latest = { address, shownCount: builders.shownCount };
    };
  }

  /** Links to one address share their number. */
  private footnote(address: string, row: number): string {
    const { footnotes } = this;
    const { begin, end } = this.parsed.tables.tags;
    if (!footnotes.has(address))
      footnotes.set(address, { mark: `[${footnotes.size + 1}]`, begin: begin[row], end: end[row] });
    return footnotes.get(address)!.mark;
  }

  /** The link's text is its address, so the address stands in its place. */
  private replaceText(row: number, address: string, hasBrackets: boolean): Finish | null {
    const builder = this.builders.current;
    const { text, grammar, tables } = this.parsed;
    const [begin, end] = [tables.tags.begin[row], tables.elements.end[row]];
    if (!this.rules.tidyLines) return () => builder.address(address, false, begin, end);
    const isSpaceAt = (pos: number): boolean => grammar.dialect.isSpace(text.charCodeAt(pos));
    if (isSpaceAt(tables.tags.end[row])) builder.space();
    const isBracketed = hasBrackets && isInAngleBrackets(text, begin, end);
    builder.address(isBracketed ? address.slice(1, -1) : address, false, begin, end);
    if (isSpaceAt(contentEnd(tables, row) - 1)) builder.space();
    return null;
  }
}
