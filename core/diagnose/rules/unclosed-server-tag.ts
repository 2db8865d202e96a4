import { StartTagType, Syntax, type TagType } from '../../dialects/tag-types.ts';
import { Fault } from '../../scan/faults.ts';
import { TagFlag } from '../../scan/tables.ts';
import { isAsciiSpace, isQuote, lowerCode, matchesAt, skipBackWhile } from '../../text/chars.ts';
import { MARKUP, searchBetween } from '../../text/search.ts';
import { blank, fix, insert, repairedByFix, type ReportMisreading, type Misreading } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';

/** The server type whose opener stands at `pos`, if one does. */
function serverTypeAt({ text, grammar }: ScannedDocument, pos: number): TagType | undefined {
  return grammar.candidates[lowerCode(text.charCodeAt(pos + 1))]?.find(
    (type) => type.isServerTag && !type.nameFollows && !type.hasAttributes && matchesAt(text, type.opener, pos),
  );
}

export function unclosedServerTag(doc: ScannedDocument, report: ReportMisreading): void {
  const { text, tags, grammar } = doc;
  if (!grammar.hasServerTags) return;
  let readTo = 0;
  function found(type: TagType, begin: number, outcome: string): void {
    if (begin < readTo) return;
    const misreading = unclosed(doc, type, begin, outcome);
    readTo = misreading.end;
    report(misreading);
  }

  doc.forEachFault((fault, begin) => {
    const type = fault === Fault.RejectedWithoutCloser ? serverTypeAt(doc, begin) : undefined;
    if (type) found(type, begin, 'so its code is read as part of the page');
  });

  // A tag that lacks its closer takes that of the next one, which then stands inside it.
  readTo = 0;
  for (let row = 0; row + 1 < tags.count; row++) {
    if (!(tags.flags[row] & tags.flags[row + 1] & TagFlag.Server) || tags.end[row] !== tags.end[row + 1]) continue;
    const type = grammar.types[tags.type[row]];
    if (type.syntax !== Syntax.Delimited || type.match || type === StartTagType.SERVER_COMMENT) continue;
    const inner = tags.begin[row + 1];
    const isInString =
      isQuote(text.charCodeAt(inner - 1)) && searchBetween(text, MARKUP, tags.begin[row], inner) === inner;
    if (!isInString) found(type, tags.begin[row], 'so it runs on to the end of the next server tag');
  }
}

function unclosed({ text }: ScannedDocument, { opener, closer }: TagType, begin: number, outcome: string): Misreading {
  const from = begin + opener.length;
  const message = `This ${opener} is not closed with ${closer}, ${outcome}.`;
  const finding = { code: 'unclosed-server-tag', begin, end: from, message } as const;
  const end = skipBackWhile(text, codeEnd(text, begin, from), isAsciiSpace, from);
  const code = text.slice(from, end);
  const repair = [blank(begin, end)];
  // PHP's own style is to leave the closer out of a file that holds only code.
  if (begin === 0 && closer === '?>' && /[\r\n]/.test(code) && /[;}]$/.test(code) && text.slice(end).trim() === '') {
    return { begin, end, finding: null, repair };
  }
  if (code === '' || (/[\r\n]/.test(code) && !/[;:{}>]$/.test(code))) return { begin, end, finding, repair };
  const edit = code.endsWith('>') ? insert(end - 1, closer.slice(0, -1)) : insert(end, ` ${closer}`);
  return repairedByFix({ ...finding, fix: fix(`Close it with ${closer}`, edit) }, end);
}

/** In a value the code most likely ends with the value, and elsewhere at the first markup that is not in a string. */
function codeEnd(text: string, begin: number, from: number): number {
  if (isQuote(text.charCodeAt(begin - 1)) && text[begin - 2] === '=') {
    return searchBetween(text, /["'](?:\s|\/?>)|<\S/, from, text.length);
  }
  const token = /"[^"\r\n]{0,500}"|'[^'\r\n]{0,500}'|<(?:[/!?%\\]|[a-z][\w-]*(?:>|\s+[\w-]+=))/gi;
  token.lastIndex = from;
  for (let match; (match = token.exec(text));) if (match[0][0] === '<') return match.index;
  return text.length;
}
