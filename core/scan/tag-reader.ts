import { Trait } from '../dialects/dialect.ts';
import { TypeIndex, type Grammar } from '../dialects/grammar.ts';
import { bitsOf } from '../dialects/names.ts';
import { namePrefix, Syntax, type TagType } from '../dialects/tag-types.ts';
import { asciiLower, Char, isHtml4Space, isNameChar, isNameStart } from '../text/chars.ts';
import { DelimitedTags } from './delimited-tags.ts';
import { Fault } from './faults.ts';
import { JerichoAttributeReader } from './jericho-attributes.ts';
import { attributeKeyIs } from './lookup.ts';
import { hashName } from './name-table.ts';
import type { TableWriter } from './table-writer.ts';
import { NONE, TagFlag } from './tables.ts';

/**
 * Reads one tag at a given `<` and adds it to the tables. It knows nothing of where a tag may stand:
 * that is for its callers, the sequential scans and the parse on demand.
 */
export class TagReader {
  readonly delimited: DelimitedTags;
  readonly attributes: JerichoAttributeReader;
  /** The opener of a type that matched in the last `readTyped` but found no end, or `NONE`. */
  unclosedOpenerEnd = NONE;
  private readonly xmlFlag: number;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private readonly out: TableWriter,
  ) {
    this.delimited = new DelimitedTags(text, grammar);
    this.attributes = new JerichoAttributeReader(text, this.delimited, out);
    this.xmlFlag = grammar.language?.isXml ? TagFlag.Foreign : 0;
  }

  /** Reads a tag of any type by the jericho rules. Returns its end, or records why it is none and returns `NONE`. */
  read(pos: number, nextLessThan: number): number {
    const code = this.text.charCodeAt(pos + 1);
    this.unclosedOpenerEnd = NONE;
    const end = this.delimited.candidatesFor(code).length > 0 ? this.readTyped(pos, false, 0) : NONE;
    if (end >= 0) return end;
    if (isNameStart(code)) return this.readStartTag(pos, nextLessThan);
    if (code === Char.Slash) return this.readEndTag(pos);
    if (this.unclosedOpenerEnd >= 0) return this.reject(Fault.RejectedWithoutCloser, pos, this.unclosedOpenerEnd);
    if (code === Char.Bang || code === Char.Question) return this.reject(Fault.RejectedUnknownType, pos, pos + 2);
    return NONE;
  }

  /** Reads a tag of one of the enabled types other than normal. Returns its end or `NONE`. */
  readTyped(pos: number, serverOnly: boolean, flags: number): number {
    this.unclosedOpenerEnd = NONE;
    const candidates = this.delimited.candidatesAt(pos);
    for (let i = 0; i < candidates.length; i++) {
      const type = candidates[i];
      const from = serverOnly && !type.isServerTag ? NONE : this.delimited.openerEnd(type, pos);
      if (from < 0) continue;
      const faultCount = this.out.faults.count;
      const end = this.typedEnd(type, pos, from);
      if (end >= 0) {
        this.addTyped(type, pos, from, end, flags);
        return end;
      }
      this.out.dropPendingAttributes();
      this.out.faults.count = faultCount;
      if (type.syntax !== Syntax.PhpScript && !type.match) this.unclosedOpenerEnd = from;
    }
    return NONE;
  }

  private typedEnd(type: TagType, pos: number, from: number): number {
    const { text, delimited } = this;
    if (!type.hasAttributes) return delimited.tagEnd(type, pos, from);
    if (type.match) {
      const end = delimited.tagEnd(type, pos, from);
      const { matchedName } = delimited;
      if (end >= 0) this.readMatchedAttributes(type, Math.max(from, pos + 1 + (matchedName?.length ?? 0)), end);
      delimited.matchedName = matchedName;
      return end;
    }
    const slashCloses = type.closer === '>' && type.syntax !== Syntax.PhpScript;
    const end = this.attributes.read(from, type.closer, slashCloses, text.indexOf('<', from), text.length);
    delimited.matchedName = undefined;
    return end >= 0 && type.syntax === Syntax.PhpScript && !this.pendingLanguageIsPhp() ? NONE : end;
  }

  /** A `match` function has found the tag's end. Its attributes stand between its name and its closer. */
  private readMatchedAttributes(type: TagType, from: number, end: number): void {
    const closers = [type.closer, '/>', '>'];
    const closer = closers.find((candidate) => candidate !== '' && this.text.endsWith(candidate, end)) ?? '';
    this.attributes.read(from, '', false, from, end - closer.length);
  }

  private pendingLanguageIsPhp(): boolean {
    const { attributes, firstPendingAttribute } = this.out;
    for (let row = firstPendingAttribute; row < attributes.count; row++) {
      if (!attributeKeyIs(this.text, attributes, row, 'language')) continue;
      return asciiLower(this.text.slice(attributes.valueBegin[row], attributes.valueEnd[row])) === 'php';
    }
    return false;
  }

  private addTyped(type: TagType, pos: number, from: number, end: number, flags: number): void {
    const name = this.delimited.matchedName ?? namePrefix(type) + this.text.slice(pos + type.opener.length, from);
    if (type.isEndTag) flags |= TagFlag.EndTag;
    if (type.isServerTag) flags |= TagFlag.Server;
    if (type.endTagType && type.syntax !== Syntax.PhpScript && this.text.startsWith('/>', end - 2)) {
      flags |= TagFlag.Slash | TagFlag.EmptyElement;
    }
    this.out.addTag(pos, end, this.out.nameTable.idOf(asciiLower(name)), this.grammar.types.indexOf(type), flags);
  }

  private readStartTag(begin: number, nextLessThan: number): number {
    const { text, out } = this;
    let pos = begin + 1;
    let hash = 0;
    let code = 0;
    for (; pos < text.length && isNameChar((code = text.charCodeAt(pos))); pos++) hash = hashName(hash, code);
    if (pos === text.length) return this.reject(Fault.RejectedByEndOfText, begin, pos);
    if (!this.mayFollowName(code, pos)) {
      return this.reject(code === Char.LessThan ? Fault.RejectedByLessThan : Fault.RejectedName, begin, pos + 1);
    }
    const name = out.nameTable.idAt(text, begin + 1, pos, hash);
    const traits = bitsOf(this.grammar.dialect.traits, name);
    let slashCloses = (traits & (Trait.Html | Trait.Void)) !== Trait.Html;
    const end =
      code === Char.GreaterThan ? pos + 1 : this.attributes.read(pos, '>', slashCloses, nextLessThan, text.length);
    if (end < 0) return this.reject(this.attributes.rejection, begin, this.attributes.rejectionEnd);

    let flags = TagFlag.Normal | this.xmlFlag;
    if (code !== Char.GreaterThan && text.charCodeAt(end - 2) === Char.Slash) {
      const last = out.attributes.count - 1;
      const slashIsValue = last >= out.firstPendingAttribute && out.attributes.valueEnd[last] === end - 1;
      slashCloses ||= out.nameTable.slashCloses(name, begin, end);
      if (!slashIsValue) flags |= slashCloses ? TagFlag.Slash | TagFlag.EmptyElement : TagFlag.Slash;
    }
    out.addTag(begin, end, name, TypeIndex.Normal, flags);
    return end;
  }

  private mayFollowName(code: number, pos: number): boolean {
    if (code === Char.GreaterThan || isHtml4Space(code)) return true;
    if (code === Char.Slash) return this.text.charCodeAt(pos + 1) === Char.GreaterThan;
    return code === Char.LessThan && this.delimited.serverTagEnd(pos) >= 0;
  }

  private readEndTag(begin: number): number {
    const { text, out } = this;
    let pos = begin + 2;
    let code = text.charCodeAt(pos);
    if (!isNameStart(code)) return this.reject(Fault.RejectedEndTag, begin, pos);
    let hash = hashName(0, code);
    while (++pos < text.length && isNameChar((code = text.charCodeAt(pos)))) hash = hashName(hash, code);
    let close = pos;
    while (isHtml4Space(code)) code = text.charCodeAt(++close);
    if (close === text.length) return this.reject(Fault.RejectedByEndOfText, begin, close);
    if (code !== Char.GreaterThan) return this.reject(Fault.RejectedEndTag, begin, close + 1);
    const name = out.nameTable.idAt(text, begin + 2, pos, hash);
    out.addTag(begin, close + 1, name, TypeIndex.NormalEnd, TagFlag.Normal | TagFlag.EndTag | this.xmlFlag);
    return close + 1;
  }

  private reject(fault: Fault, begin: number, end: number): number {
    this.out.addFault(fault, begin, end);
    return NONE;
  }
}
