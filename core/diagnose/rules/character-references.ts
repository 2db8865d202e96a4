import { forEachAmpersand } from '../../scan/ampersands.ts';
import { NONE } from '../../scan/tables.ts';
import { Char, codePointName, isAsciiAlphanumeric, skipWhile } from '../../text/chars.ts';
import { html5References, readNumber, type ReferenceRules } from '../../text/references.ts';
import type { Fix } from '../diagnostic.ts';
import { fix, insert, MAX_RELATED, replace, type Finding, type Report } from '../finding.ts';
import { addTo } from '../../text/groups.ts';
import type { ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';
import { isControl, isNoncharacter, isSurrogate } from './forbidden-characters.ts';

const escapeAmpersand = (pos: number): Fix => fix('Write the & as &amp;', insert(pos + 1, 'amp;'));

/** Judges by today's names in both dialects. A bare `&`, as in a URL, is legal. */
export function characterReferences(doc: ScannedDocument, report: Report): void {
  const { text } = doc;
  const references = html5References();
  const isXml = doc.grammar.language?.isXml;
  const declaresEntities = isXml && text.includes('<!ENTITY');
  // One program wrote all the &#146; of a page, so they are one mistake.
  const controls = new Map<string, Finding[]>();
  forEachAmpersand(doc, 0, text.length, (pos, attributeRow) => {
    const check = text.charCodeAt(pos + 1) === Char.Hash ? numeric : named;
    const finding = check(text, pos, attributeRow !== NONE, references);
    if (finding && doc.touchesCode({ begin: pos, end: finding.end + 1 })) return;
    // XML allows these control characters, and a document may declare names of its own.
    if (
      finding?.code === 'control-character-reference' &&
      isXml &&
      /^&#(?:x0*d|0*13);/i.test(text.slice(pos, finding.end))
    )
      return;
    if (finding?.code === 'unknown-named-character-reference' && declaresEntities) return;
    if (finding?.code === 'control-character-reference') addTo(controls, finding.message, finding);
    else if (finding) report(finding);
  });
  for (const findings of controls.values()) report(asOne(findings));
}

function asOne(findings: readonly Finding[]): Finding {
  const [first] = findings;
  if (findings.length === 1) return first;
  return {
    ...first,
    message: `${first.message} The text has it ${findings.length} times.`,
    related: findings.slice(1, MAX_RELATED).map(({ begin, end }) => ({ begin, end, message: 'Here is another.' })),
    fix: first.fix && { title: `${first.fix.title} everywhere`, edits: findings.flatMap((each) => each.fix!.edits) },
  };
}

function named(text: string, begin: number, inValue: boolean, references: ReferenceRules): Finding | null {
  if (text.startsWith('amp;', begin + 1)) return null;
  const nameEnd = skipWhile(text, begin + 1, isAsciiAlphanumeric);
  if (nameEnd === begin + 1) return null;
  const match = references.read(text, begin, inValue);
  if (text.charCodeAt(nameEnd) === Char.Semicolon) {
    const end = nameEnd + 1;
    // "a&&b;" in an event handler is code.
    if (match?.end === end || (inValue && text.charCodeAt(begin - 1) === Char.Ampersand)) return null;
    const lower = text.slice(begin, end).toLowerCase();
    const shown = match ? `as "${clip(match.text + text.slice(match.end, end))}"` : 'as it is written';
    const isMiscased = references.read(lower, 0, false)?.end === lower.length;
    return {
      code: 'unknown-named-character-reference',
      begin,
      end,
      message: `${clip(text, begin, end)} is not a character reference, so it is shown ${shown}.`,
      fix: isMiscased ? fix(`Change it to ${lower}`, replace(begin, end, lower)) : null,
    };
  }
  if (!match) return null;
  const finding = unterminated(text, begin, match.end, match.text);
  return text.charCodeAt(nameEnd) === Char.Equals ? { ...finding, fix: escapeAmpersand(begin) } : finding;
}

function unterminated(text: string, begin: number, end: number, character: string): Finding {
  return {
    code: 'missing-semicolon-after-character-reference',
    begin,
    end,
    message: `${clip(text, begin, end)} has no semicolon. A browser still shows it as "${character}".`,
    fix: fix('Add the semicolon', insert(end, ';')),
  };
}

function numeric(text: string, begin: number, inValue: boolean, references: ReferenceRules): Finding | null {
  const { end: digitsEnd, value } = readNumber(text, begin);
  const isTerminated = text.charCodeAt(digitsEnd) === Char.Semicolon;
  const end = digitsEnd + Number(isTerminated);
  if (isTerminated && value >= Char.Space && value < 0x7f) return null;
  const written = clip(text, begin, end);
  if (Number.isNaN(value)) {
    // In a URL this is an empty parameter before a fragment.
    if (inValue && !isTerminated) return null;
    const message = `${written} has no digits, so it is shown as it is written.`;
    return {
      code: 'absence-of-digits-in-numeric-character-reference',
      begin,
      end,
      message,
      fix: escapeAmpersand(begin),
    };
  }

  const replaced = {
    begin,
    end,
    message: `${written} stands for no character, so a browser shows U+FFFD instead. Correct the number.`,
  };
  if (value === 0) return { code: 'null-character-reference', ...replaced };
  if (value > 0x10ffff) return { code: 'character-reference-outside-unicode-range', ...replaced };
  if (isSurrogate(value)) return { code: 'surrogate-character-reference', ...replaced };
  if (isNoncharacter(value)) {
    const message = `${written} is ${codePointName(value)}, which Unicode keeps out of text. It has no glyph, so correct the number.`;
    return { code: 'noncharacter-character-reference', begin, end, message };
  }
  const character = references.read(text, begin, inValue)!.text;
  if (!isControl(value) && value !== Char.CarriageReturn) {
    return isTerminated ? null : unterminated(text, begin, end, character);
  }
  const isMapped = character.codePointAt(0) !== value;
  const proper = `&#${character.codePointAt(0)};`;
  return {
    code: 'control-character-reference',
    begin,
    end,
    message: isMapped
      ? `${written} is a control character. A browser reads the number as Windows-1252 and shows "${character}".`
      : `${written} is the control character ${codePointName(value)}, which shows as nothing or as a box.`,
    fix: isMapped ? fix(`Change it to ${proper}`, replace(begin, end, proper)) : null,
  };
}
