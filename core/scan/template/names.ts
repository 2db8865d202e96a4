import { Trait } from '../../dialects/dialect.ts';
import { SVG_ONLY } from '../../dialects/elements.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsOf } from '../../dialects/names.ts';
import type { Language } from '../../templates/language.ts';
import { asciiLower } from '../../text/chars.ts';
import { NameTable } from '../name-table.ts';

/**
 * The names of a template's tags. Those of its components, and those with code in them, stay as they are written,
 * and are never taken for an element of HTML.
 */
export class TemplateNameTable extends NameTable {
  constructor(
    private readonly written: string,
    private readonly language: Language,
  ) {
    super();
  }

  override idAt(masked: string, begin: number, end: number, hash: number): number {
    const name = this.written.slice(begin, end);
    const keepsCase = this.language.ownTags?.test(name) || !masked.startsWith(name, begin);
    return keepsCase ? this.otherIdOf(name) : super.idAt(masked, begin, end, hash);
  }

  override slashCloses(nameId: number, begin: number, end: number): boolean {
    const { ownTags, selfClosing, closesUnknownTags } = this.language;
    const name = this.names[nameId];
    const isComputed = /[^\w:.-]/.test(name);
    return (
      isComputed ||
      (closesUnknownTags === true && !(bitsOf(HTML5.traits, nameId) & Trait.Html)) ||
      SVG_ONLY.test(asciiLower(name)) ||
      Boolean(ownTags?.test(name) || selfClosing?.test(this.written.slice(begin, end)))
    );
  }
}
