import { Trait } from '../dialects/dialect.ts';
import { TypeIndex, type Grammar } from '../dialects/grammar.ts';
import { bitsOf, knownNameId } from '../dialects/names.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import { Char, isAsciiLetter, isAsciiSpace, matchesAt } from '../text/chars.ts';
import { Fault } from './faults.ts';
import { ForeignContent } from './foreign-content.ts';
import { Html5AttributeReader } from './html5-attributes.ts';
import { Html5CommentReader } from './html5-comments.ts';
import { hashName } from './name-table.ts';
import { Escape, ScanState } from './scan-state.ts';
import type { TableWriter } from './table-writer.ts';
import { NONE, TagFlag } from './tables.ts';
import { TagReader } from './tag-reader.ts';

const SCRIPT = knownNameId('script');
const PLAINTEXT = knownNameId('plaintext');

function endsTagName(code: number): boolean {
  return code <= Char.GreaterThan && (code === Char.GreaterThan || code === Char.Slash || isAsciiSpace(code));
}

/** Finds tags where the HTML standard's tokenizer does, with scripting off. */
export class Html5Scanner {
  private readonly typed: TagReader;
  private readonly attributes: Html5AttributeReader;
  private readonly comments: Html5CommentReader;
  private readonly foreign: ForeignContent;
  private readonly isXml: boolean;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private readonly out: TableWriter,
    private readonly state: ScanState = new ScanState(),
  ) {
    this.typed = new TagReader(text, grammar, out);
    this.attributes = new Html5AttributeReader(
      text,
      this.typed.delimited,
      out,
      grammar.language?.slashEndsValue === true,
    );
    this.comments = new Html5CommentReader(text, this.typed.delimited, out);
    this.foreign = state.foreign = state.foreign?.continuedIn(text, out) ?? new ForeignContent(text, out);
    this.isXml = grammar.language?.isXml === true;
  }

  scan(): void {
    const { text, out } = this;
    const { hasServerTags } = this.grammar;
    const { textOnly, escape } = this.state;
    this.state.textOnly = NONE;
    for (let pos = text.indexOf('<', textOnly === NONE ? 0 : this.skipText(textOnly, 0, escape)); pos >= 0;) {
      const row = out.tags.count;
      // Only server tags make it matter whether a "<" stands inside a tag.
      const inner = hasServerTags ? text.indexOf('<', pos + 1) : NONE;
      let end = this.readAt(pos, inner);
      if (out.tags.count > row) {
        if (inner >= 0 && inner < end) end = this.readServerTagsInside(row, inner, end);
        if (out.tags.flags[row] & TagFlag.TextOnly) end = this.skipText(out.tags.name[row], end);
      }
      // Tags often touch, and looking at one character costs less than a search.
      if (end < text.length && text.charCodeAt(end) === Char.LessThan) pos = end;
      else pos = inner >= end ? inner : text.indexOf('<', end);
    }
  }

  /** Reads whatever the `<` at `pos` opens, and returns where reading goes on. */
  private readAt(pos: number, nextLessThan: number): number {
    const { text, out, typed } = this;
    const code = text.charCodeAt(pos + 1);
    if (this.grammar.candidates.length > 0) {
      const end = typed.readTyped(pos, false, 0);
      if (end >= 0) {
        if (out.tags.name[out.tags.count - 1] === SCRIPT) out.tags.flags[out.tags.count - 1] |= TagFlag.TextOnly;
        return end;
      }
      if (typed.unclosedOpenerEnd >= 0 && code !== Char.Bang) {
        out.addFault(Fault.RejectedWithoutCloser, pos, typed.unclosedOpenerEnd);
        if (code !== Char.Question && code !== Char.Slash && !isAsciiLetter(code)) return pos + 1;
      }
    }
    if (isAsciiLetter(code)) return this.readTag(pos, pos + 1, nextLessThan);
    if (code === Char.Bang) return this.comments.readDeclaration(pos, this.foreign.isInside);
    if (code === Char.Question) return this.comments.readBogusComment(pos, Fault.QuestionMarkInsteadOfName);
    if (code !== Char.Slash) {
      out.addFault(pos + 1 === text.length ? Fault.EofBeforeTagName : Fault.InvalidFirstCharacter, pos, pos + 1);
      return pos + 1;
    }
    if (isAsciiLetter(text.charCodeAt(pos + 2))) return this.readTag(pos, pos + 2, nextLessThan);
    if (pos + 2 === text.length) out.addFault(Fault.EofBeforeTagName, pos, pos + 2);
    else if (text.charCodeAt(pos + 2) === Char.GreaterThan) out.addFault(Fault.MissingEndTagName, pos, pos + 3);
    else return this.comments.readBogusComment(pos, Fault.BogusEndTag);
    return pos + 2;
  }

  private readTag(begin: number, nameBegin: number, nextLessThan: number): number {
    const { text, out, attributes } = this;
    let pos = nameBegin;
    let hash = 0;
    let code = 0;
    for (; pos < text.length && !endsTagName((code = text.charCodeAt(pos))); pos++) {
      if (code === Char.LessThan && this.typed.delimited.serverTagEnd(pos) >= 0) break;
      hash = hashName(hash, code);
    }
    const faultCount = out.faults.count;
    const isBare = code === Char.GreaterThan;
    const end = isBare ? pos + 1 : attributes.read(pos, nextLessThan);
    if (end < 0) {
      out.dropPendingAttributes();
      out.faults.count = faultCount;
      out.addFault(Fault.EofInTag, begin, text.length);
      return text.length;
    }
    const name = out.nameTable.idAt(text, nameBegin, pos, hash);
    const slash = !isBare && attributes.selfClosing;
    if (nameBegin === begin + 1) {
      out.addTag(begin, end, name, TypeIndex.Normal, this.startTagFlags(name, slash, begin, end));
      return end;
    }
    if (out.attributes.count > out.firstPendingAttribute) {
      out.dropPendingAttributes();
      out.faults.count = faultCount;
      out.addFault(Fault.EndTagWithAttributes, pos, end - 1);
    } else if (slash) out.addFault(Fault.EndTagWithSolidus, end - 2, end - 1);
    const flags = TagFlag.Normal | TagFlag.EndTag | (this.isXml || this.foreign.endTag(name) ? TagFlag.Foreign : 0);
    out.addTag(begin, end, name, TypeIndex.NormalEnd, flags);
    return end;
  }

  private startTagFlags(name: number, slash: boolean, begin: number, end: number): number {
    const traits = bitsOf(this.grammar.dialect.traits, name);
    const isVoid = (traits & Trait.Void) !== 0;
    const isForeign = this.isXml || this.foreign.startTag(name, slash);
    const isEmpty = slash && (isForeign || isVoid || this.out.nameTable.slashCloses(name, begin, end));
    let flags = TagFlag.Normal;
    if (slash) flags |= isEmpty ? TagFlag.Slash | TagFlag.EmptyElement : TagFlag.Slash;
    if (isForeign) flags |= TagFlag.Foreign;
    else if (!isEmpty && traits & (Trait.RawText | Trait.EscapableText)) flags |= TagFlag.TextOnly;
    return flags;
  }

  /** Adds the server tags that begin inside the tag in `row`, and returns the end of all of them. */
  private readServerTagsInside(row: number, from: number, end: number): number {
    const { text, out, grammar } = this;
    let pos = grammar.types[out.tags.type[row]] === StartTagType.SERVER_COMMENT ? NONE : from;
    while (pos >= 0 && pos < end) {
      const innerEnd = this.typed.readTyped(pos, true, TagFlag.Nested);
      const isComment =
        innerEnd >= 0 && grammar.types[out.tags.type[out.tags.count - 1]] === StartTagType.SERVER_COMMENT;
      end = Math.max(end, innerEnd);
      pos = text.indexOf('<', isComment ? innerEnd : pos + 1);
    }
    return end;
  }

  /** Steps over the content of an element that holds only text, and returns where its end tag begins. */
  private skipText(name: number, from: number, escape: Escape = Escape.None): number {
    const { text, out } = this;
    const tagName = out.names[name];
    const namedAt = (pos: number): boolean =>
      matchesAt(text, tagName, pos) && endsTagName(text.charCodeAt(pos + tagName.length));
    // In a script, "<!--" and then "<script" make the next "</script" part of the text, until "-->".
    let comment = escape === Escape.None ? NONE : from;
    let commentEnd = escape === Escape.None ? NONE : this.typed.delimited.endOf('-->', from);
    let doubleEscaped = escape === Escape.Double;

    for (let pos = text.indexOf('<', from); pos >= 0; pos = text.indexOf('<', pos + 1)) {
      if (commentEnd >= 0 && pos >= commentEnd) {
        comment = commentEnd = NONE;
        doubleEscaped = false;
      }
      const code = text.charCodeAt(pos + 1);
      if (code === Char.Slash && name !== PLAINTEXT && namedAt(pos + 2)) {
        if (!doubleEscaped) return pos;
        doubleEscaped = false;
      } else if (name === SCRIPT && comment < 0 && code === Char.Bang && text.startsWith('--', pos + 2)) {
        comment = pos;
        commentEnd = this.typed.delimited.endOf('-->', pos + 2);
      } else if (comment >= 0 && namedAt(pos + 1)) {
        doubleEscaped = true;
      } else if (this.grammar.hasServerTags) {
        const end = this.typed.readTyped(pos, true, 0);
        if (end >= 0) pos = this.readServerTagsInside(out.tags.count - 1, text.indexOf('<', pos + 1), end) - 1;
      }
    }
    const isInComment = comment >= 0 && commentEnd < 0;
    if (isInComment) out.addFault(Fault.EofInScriptComment, comment, comment + 4);
    this.state.textOnly = name;
    this.state.escape = !isInComment ? Escape.None : doubleEscaped ? Escape.Double : Escape.Single;
    return text.length;
  }
}
