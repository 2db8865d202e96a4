import { replace, type ReportMisreading } from '../finding.ts';
import type { Page } from '../page.ts';

/** Comments, which may hold any markup; then expressions and statements, where an end tag shows a false match. */
const BRACED =
  /\{(?:\{!--[^]{0,2000}?--\}\}|#\s[^#]{0,2000}#\}|\{(?:(?!<\/)[^{}]){1,500}\}\}|%(?:(?!<\/)[^%]){1,500}%\})/g;
/** A tag of a JSP tag library, or the like. */
const PREFIXED_TAG = /<\/?[a-z]{1,20}:\w{1,40}(?:\s{1,40}[\w:]{1,40}=(?:"[^"]{0,300}"|'[^']{0,300}')){0,12}\s?\/?>/gi;
const OPEN_TAG = /<[a-z][^<>]*$/i;
const LOOK_BACK = 500;

/** Hides what a template engine takes out before a browser can misread it: `{{ a<b }}`, `href="<c:url … />"`. */
export function templateCode(page: Page, report: ReportMisreading): void {
  const { text } = page;
  const hide = (begin: number, end: number, replacement: string): void =>
    report({ begin, end, finding: null, repair: [replace(begin, end, replacement)] });

  for (const { 0: code, index } of text.matchAll(BRACED)) {
    if (!code.includes('<') || !(page.isText(index) || page.isInTag(index))) continue;
    hide(index, index + code.length, code.replaceAll('<', '_'));
  }

  if (page.tables.faults.count === 0) return;
  let hiddenTo = 0;
  for (const { 0: code, index } of text.matchAll(PREFIXED_TAG)) {
    const before = text.slice(Math.max(hiddenTo, index - LOOK_BACK), index);
    const followsHidden = hiddenTo > 0 && index - hiddenTo < LOOK_BACK && !/[<>]/.test(before);
    if (!followsHidden && !(OPEN_TAG.test(before) && /[^\r\n \t][ \t]*$/.test(before.slice(-40)))) continue;
    hiddenTo = index + code.length;
    // Among attributes spaces do no harm, but an unquoted value has to stay a value.
    hide(index, hiddenTo, (text[index - 1] === '=' ? '_' : ' ').repeat(code.length));
  }
}
