import { TypeIndex } from '../dialects/grammar.ts';
import { Char, matchesAt } from '../text/chars.ts';
import type { DelimitedTags } from './delimited-tags.ts';
import { Fault } from './faults.ts';
import type { TableWriter } from './table-writer.ts';

/** Reads comments, bogus comments, doctypes and CDATA sections as the HTML standard's tokenizer does. */
export class Html5CommentReader {
  constructor(
    private readonly text: string,
    private readonly delimited: DelimitedTags,
    private readonly out: TableWriter,
  ) {}

  /** Reads whatever `<!` opens at `pos`, and returns its end. */
  readDeclaration(pos: number, inForeignContent: boolean): number {
    const { text } = this;
    if (text.startsWith('<!--', pos)) return this.add(pos, this.commentEnd(pos), '!--', TypeIndex.Comment);
    if (matchesAt(text, '<!doctype', pos)) {
      return this.add(pos, this.endOrFault('>', pos, Fault.EofInDoctype), '!doctype', TypeIndex.Doctype);
    }
    if (!text.startsWith('<![CDATA[', pos)) return this.readBogusComment(pos, Fault.IncorrectlyOpenedComment);
    if (!inForeignContent) return this.readBogusComment(pos, Fault.CdataInHtml);
    return this.add(pos, this.endOrFault(']]>', pos, Fault.EofInCdata), '![cdata[', TypeIndex.Cdata);
  }

  /** A bogus comment is named by the character after its `<`. */
  readBogusComment(pos: number, fault: Fault): number {
    const end = this.text.indexOf('>', pos + 2) + 1 || this.text.length;
    this.out.addFault(fault, pos, end);
    return this.add(pos, end, this.text[pos + 1], TypeIndex.BogusComment);
  }

  private commentEnd(begin: number): number {
    const { text, out } = this;
    const content = begin + 4;
    if (text.startsWith('>', content) || text.startsWith('->', content)) {
      const end = text.indexOf('>', content) + 1;
      out.addFault(Fault.AbruptComment, begin, end);
      return end;
    }
    for (let dashes = text.indexOf('--', content); dashes >= 0; dashes = text.indexOf('--', dashes + 1)) {
      if (text.charCodeAt(dashes + 2) === Char.GreaterThan) return dashes + 3;
      if (text.startsWith('!>', dashes + 2)) {
        out.addFault(Fault.IncorrectlyClosedComment, dashes, dashes + 4);
        return dashes + 4;
      }
      if (dashes >= content + 2 && text.startsWith('<!', dashes - 2))
        out.addFault(Fault.NestedComment, dashes - 2, dashes + 2);
    }
    out.addFault(Fault.EofInComment, begin, text.length);
    return text.length;
  }

  private endOrFault(closer: string, begin: number, fault: Fault): number {
    const end = this.delimited.endOf(closer, begin + 9);
    if (end >= 0) return end;
    this.out.addFault(fault, begin, this.text.length);
    return this.text.length;
  }

  private add(begin: number, end: number, name: string, type: TypeIndex): number {
    this.out.addTag(begin, end, this.out.nameTable.idOf(name), type, 0);
    return end;
  }
}
