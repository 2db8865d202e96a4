import { Fault } from '../../scan/faults.ts';
import { NONE } from '../../scan/tables.ts';
import { asciiLower } from '../../text/chars.ts';
import type { DiagnosticCode } from '../diagnostic.ts';
import { fix, remove, repairedByFix, replace, type ReportMisreading, type Finding } from '../finding.ts';
import { isHtmlName, type ScannedDocument } from '../document.ts';

const SPACED_TAG = /^<(\/? +\/?)([a-z][a-z\d]*)(?:\/?>| +[a-z-]+=["'])/i;
const WRONG_SLASH = /^<([\\?!.|&7])([a-z][a-z\d]*)>/i;
const NAMELESS_END_TAG = /^<\/[1-6]?>/;
const COMMENT_OPENER = /^<(?:! ?-(?: ?-)?|!(?= )| ?!?--)/;
const MAX_TAG_LENGTH = 48;
const MAX_COMMENT_LENGTH = 500;

const FAULTS = [
  Fault.InvalidFirstCharacter,
  Fault.QuestionMarkInsteadOfName,
  Fault.BogusEndTag,
  Fault.MissingEndTagName,
  Fault.IncorrectlyOpenedComment,
  Fault.RejectedEndTag,
  Fault.RejectedWithoutCloser,
  Fault.RejectedUnknownType,
];

type Slip = Omit<Finding, 'begin' | 'end'> & { readonly length: number };

/** `< div>`, `<\div>`, `<?div>`, `</>` and `<!- … -->` are not what they were meant as, and would leave other tags over. */
export function mistypedOpener(doc: ScannedDocument, report: ReportMisreading): void {
  function check(begin: number): void {
    const written = doc.text.slice(begin, begin + MAX_TAG_LENGTH);
    const slip =
      doubled(written, begin) ??
      misspaced(written, begin) ??
      wrongSlash(doc, written, begin) ??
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
    if (/[ \\.|&7-]/.test(next) && doc.isText(pos)) check(pos);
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

/** Another key has been hit for the slash of an end tag. Any but a backslash counts only if that element is open. */
function wrongSlash(doc: ScannedDocument, written: string, begin: number): Slip | null {
  const [tag, key, name] = WRONG_SLASH.exec(written) ?? [];
  if (!tag || !isHtmlName(asciiLower(name))) return null;
  const start = key === '\\' ? NONE : doc.openAt(begin);
  if (key !== '\\' && (start === NONE || doc.nameOf(start) !== asciiLower(name))) return null;
  const isHidden = key === '?' || key === '!';
  return {
    code:
      key === '?'
        ? 'unexpected-question-mark-instead-of-tag-name'
        : isHidden
          ? 'incorrectly-opened-comment'
          : BAD_START,
    length: tag.length,
    message: `${tag} has ${key} in place of its slash, so it closes nothing. A browser ${isHidden ? 'hides it like a comment' : 'shows it as text'}.`,
    fix: fix(`Change it to </${name}>`, replace(begin + 1, begin + 2, '/')),
  };
}

function nameless(doc: ScannedDocument, written: string, begin: number): Slip | null {
  const tag = NAMELESS_END_TAG.exec(written)?.[0];
  const start = tag ? doc.openAt(begin) : NONE;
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
