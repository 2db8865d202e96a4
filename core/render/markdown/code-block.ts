import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { TreeNode } from '../../tree/node.ts';
import type { SpannedText } from '../text-map.ts';
import { joined } from './spell.ts';

/** How highlighters name the language in a class: the HTML standard's way, and those of GitHub, Sphinx, Pandoc and MDN. */
const LANGUAGE_CLASS = /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source-|text-)?|sourceCode |brush: ?)([^\s`;]+|;)/;
const NO_LANGUAGE = /^(?:none|default|plaintext|nohighlight|sourceCode)$/;

/** The language that a `pre` has, or its `code`, or one of the two elements around it. */
export function languageOf(parsed: Parsed, pre: TreeNode): string {
  for (const node of [pre.lastChild, pre, pre.parent, pre.parent?.parent]) {
    if (!node || node.row === NONE) continue;
    const attribute = (key: string): string | null => attributeValue(parsed, node.row, key);
    const name =
      attribute('data-language') ?? attribute('data-lang') ?? LANGUAGE_CLASS.exec(attribute('class') ?? '')?.[1];
    if (name && !NO_LANGUAGE.test(name) && !/[\s`]/.test(name)) return name.replace(/[\\&]/g, '\\$&');
  }
  return '';
}

/** Collects the text of a `pre`. */
export class CodeBlock {
  private text = '';
  private readonly spans: number[] = [];
  private isAtLineStart = true;

  constructor(private readonly keepsSpans: boolean) {}

  /** `text` has no line end. */
  add(text: string, begin: number, end: number): void {
    if (text === '') return;
    if (this.keepsSpans) this.spans.push(this.text.length, this.text.length + text.length, begin, end);
    this.text += text;
    this.isAtLineStart = false;
  }

  lineBreak(): void {
    this.text += '\n';
    this.isAtLineStart = true;
  }

  blockEdge(): void {
    if (!this.isAtLineStart) this.lineBreak();
  }

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  fenced(language: string): SpannedText {
    this.blockEdge();
    const longest = (this.text.match(/^[ \t]*`{3,}/gm) ?? []).reduce(
      (most, run) => Math.max(most, run.trim().length),
      2,
    );
    const fence = '`'.repeat(longest + 1);
    return joined([`${fence}${language}\n`, { text: this.text, spans: this.spans }, fence]);
  }
}
