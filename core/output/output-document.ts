import { FormControl } from '../model/form-control.ts';
import { FormFields } from '../forms/form-fields.ts';
import { Attributes } from '../model/attributes.ts';
import { Segment } from '../model/segment.ts';
import type { StartTag } from '../model/tag.ts';
import { asciiLower } from '../text/chars.ts';
import { ParseText } from '../text/parse-text.ts';
import { checkRange, type Range, type TextEdit } from '../text/range.ts';
import { writerFor, type Sink } from '../text/sink.ts';
import { Source } from '../model/source.ts';
import { removeAttributeEdits, setAttributeEdits, type SetAttributeOptions } from './attribute-edits.ts';
import { controlChanges } from './control-edits.ts';
import {
  AttributesSegment,
  BlankSegment,
  inOutputOrder,
  resolveOverlaps,
  TextSegment,
  type AttributeMap,
  type OutputSegment,
  type Overlap,
} from './output-segments.ts';

type Text = string | Segment | null;

/** A source with edits. Every character that no edit covers comes out as it went in. */
export class OutputDocument {
  private readonly segment: Segment;
  private readonly registered: OutputSegment[] = [];
  /** What the last change to an attribute registered, by attribute name and tag position. */
  private readonly attributeChanges = new Map<string, Map<number, OutputSegment[]>>();
  private readonly withdrawn = new Set<OutputSegment>();
  private readonly replacedControls = new Set<FormControl>();

  /** Given a segment, the output covers only that segment. Positions still count from the start of the source. */
  constructor(segment: Segment | ParseText) {
    if (segment instanceof ParseText) segment = new Source(segment.toString());
    if (!(segment instanceof Segment)) throw new TypeError('An OutputDocument is made from a Source or a Segment.');
    this.segment = segment;
  }

  get sourceText(): string {
    return this.segment.toString();
  }

  get estimatedMaximumOutputLength(): number {
    return this.getEdits().reduce(
      (length, edit) => length + edit.text.length - (edit.end - edit.begin),
      this.segment.length,
    );
  }

  insert(pos: number, text: Text): void {
    this.replace(pos, pos, text);
  }

  /** Replaces a segment or a range with text, which is written as it is. `null` removes. */
  replace(segment: Segment, text: Text): void;
  replace(begin: number, end: number, text: Text): void;
  /** Writes back what has changed in a control or in fields, with the fewest edits. Call it once, last. */
  replace(form: FormControl | FormFields): void;
  /** The same as `replaceAttributes`. */
  replace(attributes: Attributes, lowerCaseNamesOrMap: boolean | AttributeMap): AttributeMap;
  replace(
    target: Segment | FormFields | number,
    second?: Text | number | boolean | AttributeMap,
    third?: Text,
  ): AttributeMap | void {
    if (typeof target === 'number')
      return this.register(new TextSegment(target, second as number, String(third ?? '')));
    if (target instanceof FormFields) return this.replaceFields(target);
    if (target instanceof FormControl && second === undefined) return this.replaceControl(target);
    if (target instanceof Attributes && (typeof second === 'boolean' || second instanceof Map)) {
      return this.replaceAttributes(target, typeof second === 'boolean' ? { lowerCaseNames: second } : second);
    }
    this.checkOwn(target);
    this.replace(target.begin, target.end, second as Text);
  }

  remove(segments: Segment | Iterable<Segment>): void;
  remove(begin: number, end: number): void;
  remove(target: Segment | Iterable<Segment> | number, end?: number): void {
    if (typeof target === 'number') return this.replace(target, end!, null);
    if (target instanceof Segment || !target) return this.replace(target, null);
    for (const segment of target) this.replace(segment, null);
  }

  /** Blanks a range, so that every other character keeps its position. */
  replaceWithSpaces(segment: Segment): void;
  replaceWithSpaces(begin: number, end: number): void;
  replaceWithSpaces(target: Segment | number, end?: number): void {
    if (typeof target === 'number') return this.register(new BlankSegment(target, end!));
    this.checkOwn(target);
    this.replaceWithSpaces(target.begin, target.end);
  }

  /**
   * Writes all of a tag's attributes anew from a map, which is read when output is made, so later changes to it count.
   * Without a map of yours it starts with the attributes as they are.
   */
  replaceAttributes(
    attributes: Attributes,
    mapOrOptions: AttributeMap | { lowerCaseNames?: boolean } = {},
  ): AttributeMap {
    this.checkOwn(attributes);
    const map =
      mapOrOptions instanceof Map ? mapOrOptions : attributes.populateMap(new Map(), mapOrOptions.lowerCaseNames);
    this.register(new AttributesSegment(attributes.begin, attributes.end, map));
    return map;
  }

  /** Changes or adds one attribute and no other character. The value is escaped; `null` leaves just the name. */
  setAttribute(startTag: StartTag, name: string, value: string | null, options?: SetAttributeOptions): void {
    this.checkOwn(startTag);
    this.changeAttribute(startTag, name, setAttributeEdits(startTag, name, value, options));
  }

  removeAttribute(startTag: StartTag, name: string): void {
    this.checkOwn(startTag);
    this.changeAttribute(startTag, name, removeAttributeEdits(startTag, name));
  }

  /** Adds an edit of your own making. */
  register(outputSegment: OutputSegment): void {
    const { begin, end } = outputSegment;
    checkRange(begin, end, this.segment.source.end);
    if (begin < this.segment.begin || end > this.segment.end) {
      throw new RangeError(
        `The range ${begin} to ${end} is outside the output's segment, ${this.segment.begin} to ${this.segment.end}.`,
      );
    }
    this.registered.push(outputSegment);
  }

  /** The edits in output order. The list is the document's own: changing it changes the output. */
  getRegisteredOutputSegments(): OutputSegment[] {
    const { registered, withdrawn } = this;
    if (withdrawn.size > 0) {
      const kept = registered.splice(0).filter((segment) => !withdrawn.has(segment));
      for (const segment of kept) registered.push(segment);
      withdrawn.clear();
    }
    return registered.sort(inOutputOrder);
  }

  /** The edits that begin inside an earlier one, with what the output does about each. */
  getOverlaps(): Overlap[] {
    return resolveOverlaps(this.getRegisteredOutputSegments()).overlaps;
  }

  /** What the output does to the source, as plain edits in order that do not overlap. */
  getEdits(): TextEdit[] {
    return resolveOverlaps(this.getRegisteredOutputSegments()).edits;
  }

  /** Writes the output in pieces, without joining them: each stretch of source, and each edit's text. */
  writeTo(sink: Sink): void {
    const write = writerFor(sink);
    const source = this.segment.source.toString();
    let pos = this.segment.begin;
    for (const { begin, end, text } of this.getEdits()) {
      if (pos < begin) write(source.slice(pos, begin));
      if (text !== '') write(text);
      pos = end;
    }
    if (pos < this.segment.end) write(source.slice(pos, this.segment.end));
  }

  toString(): string {
    let text = '';
    this.writeTo((piece) => (text += piece));
    return text;
  }

  /** One line for each edit. */
  getDebugInfo(): string {
    const notes = new Map(
      this.getOverlaps().map(({ segment, isSkipped }) => [segment, isSkipped ? ' (skipped)' : ' (overlaps)']),
    );
    const describe = ({ begin, end }: Range): string => new Segment(this.segment.source, begin, end).getDebugInfo();
    return this.getRegisteredOutputSegments()
      .map((segment) => `${describe(segment)} ${JSON.stringify(segment.toString())}${notes.get(segment) ?? ''}`)
      .join('\n');
  }

  private registerEdits(edits: readonly TextEdit[]): OutputSegment[] {
    const segments = edits.map(({ begin, end, text }) => new TextSegment(begin, end, text));
    for (const segment of segments) this.register(segment);
    return segments;
  }

  /** A later change to one attribute takes the place of an earlier one. */
  private changeAttribute(startTag: StartTag, name: string, edits: readonly TextEdit[]): void {
    const segments = this.registerEdits(edits);
    const key = asciiLower(name);
    let byTag = this.attributeChanges.get(key);
    if (!byTag) this.attributeChanges.set(key, (byTag = new Map()));
    for (const segment of byTag.get(startTag.begin) ?? []) this.withdrawn.add(segment);
    byTag.set(startTag.begin, segments);
  }

  private replaceFields({ formControls }: FormFields): void {
    // Merged fields also have the controls of other documents.
    const own = formControls.filter(({ source }) => source === this.segment.source);
    for (const control of own.length > 0 ? own : formControls) this.replaceControl(control);
  }

  private replaceControl(control: FormControl): void {
    this.checkOwn(control);
    if (this.replacedControls.has(control)) {
      throw new Error(`The form control at ${control.getRowColumnVector()} has already been replaced in this output.`);
    }
    this.replacedControls.add(control);
    for (const { edits, attribute } of controlChanges(control)) {
      if (attribute) this.changeAttribute(...attribute, edits);
      else this.registerEdits(edits);
    }
  }

  private checkOwn(segment: Segment): void {
    if (!(segment instanceof Segment)) throw new TypeError(`Expected a segment to edit, but got ${segment}.`);
    if (segment.source !== this.segment.source) {
      throw new RangeError(`The segment from ${segment.begin} to ${segment.end} belongs to another source.`);
    }
  }
}
