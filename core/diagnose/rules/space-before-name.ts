import { firstTagFrom } from '../../scan/lookup.ts';
import { TagFlag } from '../../scan/tables.ts';
import { Fault } from '../../scan/faults.ts';
import { asciiLower } from '../../text/chars.ts';
import { fix, remove, repairedByFix, type Derail } from '../finding.ts';
import { isHtmlName, type Page } from '../page.ts';

const SPACED_TAG = /^<(\/? +\/?)([a-z][a-z\d]*)(?:\/?>| +[a-z-]+=["'])/i;
const MAX_LOOKAHEAD = 48;

/** `< div>` and `</ div>` are no tags, and would leave their partners over. */
export function spaceBeforeName(page: Page, derail: Derail): void {
  const { text, tags, isHtml5 } = page;

  function check(begin: number): void {
    const match = SPACED_TAG.exec(text.slice(begin, begin + MAX_LOOKAHEAD));
    if (!match || !isHtmlName(asciiLower(match[2]))) return;
    const [, gap, name] = match;
    const end = begin + 1 + gap.length + name.length;
    const edit = remove(begin + 1 + gap.indexOf(' '), begin + 2 + gap.lastIndexOf(' '));
    const code = isHtml5 ? 'invalid-first-character-of-tag-name' : 'rejected-tag';
    const message = `There is a space before the name ${name}, so this is not read as a tag.`;
    derail(repairedByFix({ code, begin, end, message, fix: fix('Remove the space', edit) }, end));
  }

  page.forEachFault((fault, begin) => {
    if (fault === Fault.InvalidFirstCharacter || fault === Fault.BogusEndTag || fault === Fault.RejectedEndTag)
      check(begin);
  });
  // The jericho scanner passes over "< " without a note.
  for (let pos = isHtml5 ? -1 : text.indexOf('< '); pos >= 0; pos = text.indexOf('< ', pos + 1)) {
    const row = firstTagFrom(tags, pos) - 1;
    const isText = row < 0 || (tags.end[row] <= pos && !(tags.flags[row] & (TagFlag.TextOnly | TagFlag.Server)));
    if (isText) check(pos);
  }
}
