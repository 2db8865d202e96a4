import { Trait } from '../../dialects/dialect.ts';
import { Fault } from '../../scan/faults.ts';
import { firstTagFrom } from '../../scan/lookup.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { asciiLower } from '../../text/chars.ts';
import type { DiagnosticCode } from '../diagnostic.ts';
import { fix, remove, repairedByFix, replace, type ReportMisreading, type Finding } from '../finding.ts';
import { htmlTraits, isHtmlName, type ScannedDocument } from '../document.ts';

const SPACED_TAG = /^<(\/? +\/?)([a-z][a-z\d]*)(?:\/?>| +[a-z-]+=["'])/i;
const BACKSLASH_TAG = /^<\\([a-z][a-z\d]*)>/i;
const NAMELESS_END_TAG = /^<\/[1-6]?>/;
const COMMENT_OPENER = /^<(?:! ?-(?: ?-)?|!(?= )| ?!?--)/;
const MAX_TAG_LENGTH = 48;
const MAX_COMMENT_LENGTH = 500;
const MAX_LOOK_BACK = 64;

const FAULTS = [
  Fault.InvalidFirstCharacter,
  Fault.BogusEndTag,
  Fault.MissingEndTagName,
  Fault.IncorrectlyOpenedComment,
  Fault.RejectedEndTag,
  Fault.RejectedUnknownType,
];

type Slip = Omit<Finding, 'begin' | 'end'> & { readonly length: number };

/** `< div>`, `<\div>`, `</>` and `<!- … -->` are not what they were meant as, and would leave other tags over. */
export function mistypedOpener(doc: ScannedDocument, report: ReportMisreading): void {
  function check(begin: number): void {
    const written = doc.text.slice(begin, begin + MAX_TAG_LENGTH);
    const slip =
      doubled(written, begin) ??
      misspaced(written, begin) ??
      backslashed(written, begin) ??
      nameless(doc, written, begin);
    const found = slip ?? misopenedComment(doc, written, begin);
    if (!found) return;
    const end = begin + found.length;
    const code = doc.isHtml5 ? found.code : 'rejected-tag';
    report(repairedByFix({ code, begin, end, message: found.message, fix: found.fix! }, end));
  }

  doc.forEachFault((fault, begin) => FAULTS.includes(fault) && check(begin));
  // The jericho scanner passes over these without a note.
  const { text } = doc;
  for (let pos = doc.isHtml5 ? NONE : text.indexOf('<'); pos >= 0; pos = text.indexOf('<', pos + 1)) {
    const next = text[pos + 1];
    if ((next === ' ' || next === '-' || next === '\\') && doc.isText(pos)) check(pos);
  }
}

const BAD_START: DiagnosticCode = 'invalid-first-character-of-tag-name';

function misspaced(written: string, begin: number): Slip | null {
  const [, gap, name] = SPACED_TAG.exec(written) ?? [];
  if (!name || !isHtmlName(asciiLower(name))) return null;
  return {
    code: BAD_START,
    length: 1 + gap.length + name.length,
    message: `There is a space before the name ${name}, so this is not read as a tag.`,
    fix: fix('Remove the space', remove(begin + 1 + gap.indexOf(' '), begin + 2 + gap.lastIndexOf(' '))),
  };
}

function doubled(written: string, begin: number): Slip | null {
  if (!/^<\/<\/[a-z]/i.test(written)) return null;
  const message = 'The </ of this end tag is doubled, so a browser hides the tag like a comment.';
  return { code: BAD_START, length: 2, message, fix: fix('Remove the first </', remove(begin, begin + 2)) };
}

function backslashed(written: string, begin: number): Slip | null {
  const [tag, name] = BACKSLASH_TAG.exec(written) ?? [];
  if (!tag || !isHtmlName(asciiLower(name))) return null;
  return {
    code: BAD_START,
    length: tag.length,
    message: `${tag} has a backslash for its slash, so it is shown as text and closes nothing.`,
    fix: fix(`Change it to </${name}>`, replace(begin + 1, begin + 2, '/')),
  };
}

function nameless(doc: ScannedDocument, written: string, begin: number): Slip | null {
  const tag = NAMELESS_END_TAG.exec(written)?.[0];
  const start = tag ? innermostStartTag(doc, begin) : NONE;
  if (!tag || start === NONE || doc.surplusOf(doc.tags.name[start]) <= 0) return null;
  return {
    code: tag === '</>' ? 'missing-end-tag-name' : BAD_START,
    length: tag.length,
    message: `${tag} names no element, so it does not close the ${doc.label(start)}.`,
    fix: fix(
      `Change it to ${doc.endLabel(start)}`,
      replace(begin + 2, begin + tag.length - 1, doc.writtenNameOf(start)),
    ),
  };
}

function innermostStartTag({ tags }: ScannedDocument, pos: number): number {
  const last = firstTagFrom(tags, pos) - 1;
  for (let row = last, depth = 0; row >= 0 && row > last - MAX_LOOK_BACK; row--) {
    if ((tags.flags[row] & (TagFlag.Normal | TagFlag.Slash)) !== TagFlag.Normal) continue;
    if (htmlTraits(tags.name[row]) & Trait.Void) continue;
    if (tags.flags[row] & TagFlag.EndTag) depth++;
    else if (depth-- === 0) return row;
  }
  return NONE;
}

function misopenedComment({ text }: ScannedDocument, written: string, begin: number): Slip | null {
  const opener = COMMENT_OPENER.exec(written)?.[0];
  if (!opener) return null;
  const rest = text.slice(begin + opener.length, begin + MAX_COMMENT_LENGTH);
  // "<-- back" and "next -->" in two links are arrows.
  if (!/^[^<>-][^<>]*-->/.test(rest)) return null;
  return {
    code: opener[1] === '!' ? 'incorrectly-opened-comment' : BAD_START,
    length: opener.length,
    message: `This comment starts with ${opener.trim()} instead of <!--, so it is not read as a proper comment.`,
    fix: fix('Start it with <!--', replace(begin, begin + opener.length, '<!--')),
  };
}
