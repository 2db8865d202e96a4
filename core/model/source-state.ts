import type { Grammar } from '../dialects/grammar.ts';
import { ControlIndex } from './control-index.ts';
import type { FormControl } from './form-control.ts';
import { forEachAmpersand } from '../scan/ampersands.ts';
import { DelimitedTags } from '../scan/delimited-tags.ts';
import { JerichoAttributeReader } from '../scan/jericho-attributes.ts';
import { OnDemandScanner } from '../scan/on-demand.ts';
import { parseTables } from '../scan/parse.ts';
import type { Parsed } from '../scan/parsed.ts';
import { TableWriter } from '../scan/table-writer.ts';
import { NONE } from '../scan/tables.ts';
import { LineIndex } from '../text/line-index.ts';
import { blankOut } from '../text/parse-text.ts';
import type { Range } from '../text/range.ts';
import { Attributes } from './attributes.ts';
import { CharacterReference } from './character-reference.ts';
import type { Element } from './element.ts';
import { OnDemandViews, UnregisteredViews } from './on-demand-views.ts';
import type { Query } from './query.ts';
import { Segment } from './segment.ts';
import type { Source } from './source.ts';
import type { StartTag } from './tag.ts';
import { FullViews, type Views } from './views.ts';

/**
 * All that a Source works out and remembers. Segments reach their subclasses through it,
 * so that the base class imports none of them.
 */
export class SourceState {
  private readonly ignored: Range[] = [];
  private blanked: string | null;
  private full: FullViews | null = null;
  private onDemand: OnDemandViews | null = null;
  private unregistered: UnregisteredViews | null = null;
  private controls: ControlIndex | null = null;
  private lineIndex: LineIndex | null = null;

  constructor(
    private readonly source: Source,
    readonly text: string,
    readonly grammar: Grammar,
  ) {
    this.blanked = text;
  }

  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.text));
  }

  /** The text with the ignored ranges blank. */
  get parseText(): string {
    if (this.blanked === null) {
      this.blanked = blankOut(this.text, this.ignored);
      this.onDemand?.switchText(this.blanked);
    }
    return this.blanked;
  }

  get isParsed(): boolean {
    return this.full !== null;
  }

  /** The views that a search uses now. Only plain HTML in the jericho dialect can be parsed on demand. */
  get views(): FullViews | OnDemandViews {
    if (this.full || this.grammar.language || this.grammar.dialect.name === 'html5') return this.parse();
    const { source, text, grammar, parseText } = this;
    return (this.onDemand ??= new OnDemandViews(source, text, grammar, new OnDemandScanner(parseText, grammar)));
  }

  viewsFor(query: Query): Views {
    const { views } = this;
    return query.findsUnregistered ? (this.unregistered ??= new UnregisteredViews(views)) : views;
  }

  parse(): FullViews {
    if (!this.full) {
      this.clearCache();
      this.full = new FullViews(this.source, this.text, this.grammar, parseTables(this.parseText, this.grammar));
    }
    return this.full;
  }

  /** Tables that cover a segment. Only a whole source forces the full parse. */
  parsedFor(segment: Segment): { parsed: Parsed; startTagAt: (row: number) => StartTag } {
    const views = segment === this.source ? this.parse() : this.views;
    if (views instanceof FullViews) return { parsed: views, startTagAt: (row) => views.tag(row) as StartTag };
    const tables = views.scanner.window(segment.begin, segment.end, this.text);
    return {
      parsed: { text: this.text, grammar: this.grammar, tables },
      startTagAt: (row) => views.tagAt(tables.tags.begin[row]) as StartTag,
    };
  }

  clearCache(): void {
    this.full = this.onDemand = this.unregistered = this.controls = null;
  }

  ignore({ begin, end }: Range): void {
    if (this.full) {
      throw new Error(
        'ignoreWhenParsing() cannot follow a full sequential parse. Call it first, or after clearCache().',
      );
    }
    this.ignored.push({ begin, end });
    this.blanked = null;
  }

  segment(begin: number, end: number): Segment {
    return new Segment(this.source, begin, end);
  }

  referencesIn(begin: number, end: number): CharacterReference[] {
    return this.referencesBeginningIn(begin, end).filter((reference) => reference.end <= end);
  }

  referenceAt(pos: number): CharacterReference | null {
    return pos < 0 ? null : (this.referencesBeginningIn(pos, pos + 1)[0] ?? null);
  }

  attributesBetween(begin: number, end: number): Attributes | null {
    const { text, parseText, grammar } = this;
    const tables = new TableWriter(0);
    const reader = new JerichoAttributeReader(parseText, new DelimitedTags(parseText, grammar), tables);
    if (reader.read(begin, '', false, begin, end) === NONE) return null;
    return new Attributes(this.source, begin, { text, grammar, tables }, 0, tables.attributes.count, null);
  }

  formControlFor(element: Element): FormControl | null {
    return this.controlIndex.controlAt(element.begin);
  }

  formControlsOf(segment: Segment): FormControl[] {
    return this.controlIndex.controlsOf(segment);
  }

  /** The jericho dialect finds references anywhere; the html5 dialect only where they are decoded. */
  private referencesBeginningIn(begin: number, end: number): CharacterReference[] {
    const { parseText, grammar } = this;
    const found: CharacterReference[] = [];
    const read = (pos: number, attributeRow: number): void => {
      const match = grammar.references.read(parseText, pos, attributeRow !== NONE);
      if (match) found.push(new CharacterReference(this.source, pos, match));
    };
    if (grammar.dialect.name === 'html5') {
      forEachAmpersand({ text: parseText, grammar, tables: this.parse().tables }, begin, end, read);
    } else {
      const text = parseText.slice(0, end);
      for (let pos = text.indexOf('&', begin); pos >= 0; pos = text.indexOf('&', pos + 1)) read(pos, NONE);
    }
    return found;
  }

  isIgnoredForm(tag: StartTag): boolean {
    return !this.controlIndex.forms.has(tag);
  }

  private get controlIndex(): ControlIndex {
    this.parse();
    return (this.controls ??= new ControlIndex(this.source));
  }
}
