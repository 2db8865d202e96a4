import { StartTagType } from '../dialects/tag-types.ts';
import { tagHolding } from '../scan/lookup.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { COMMENT_OPENER } from '../templates/conventions.ts';
import { addTo } from '../text/groups.ts';
import { LineIndex } from '../text/line-index.ts';
import { touchesAny, type Range } from '../text/range.ts';
import type { Finding } from './finding.ts';
import type { ScannedDocument } from './document.ts';

const DIRECTIVE = /tagscope-ignore(-file)?(?!-?\w)((?:[\s,]+[a-z]+(?:-[a-z]+)*)*)/g;
const MAX_OPENER_LENGTH = 80;
const EVERY_CODE = '*';

/** The comment's own row or, if it stands alone, the next that has anything. A tag that begins there counts whole. */
function reachOf({ written, tags }: ScannedDocument, lines: LineIndex, comment: Range): Range {
  const [first, last] = [lines.rowAt(comment.begin), lines.rowAt(comment.end)];
  const nextFrom = (pos: number): number => {
    const space = /\s*/y;
    space.lastIndex = pos;
    return pos + space.exec(written)![0].length;
  };
  const isAlone = nextFrom(lines.rowBegin(first)) === comment.begin;
  const end = lines.rowEnd(isAlone ? lines.rowAt(nextFrom(comment.end)) : last);
  const tag = tagHolding(tags, end - 1);
  return { begin: lines.rowBegin(first), end: tag === NONE ? end : tags.end[tag] };
}

/** Leaves out the findings that a `tagscope-ignore` or `tagscope-ignore-file` comment names. */
export function withoutSilenced(doc: ScannedDocument, findings: Finding[]): Finding[] {
  if (findings.length === 0 || !doc.written.includes('tagscope-ignore')) return findings;
  const { written, tags, grammar } = doc;
  const inFile = new Set<string>();
  const reaches = new Map<string, Range[]>();
  let lines: LineIndex | undefined;
  for (const { 1: isForFile, 2: list, index } of written.matchAll(DIRECTIVE)) {
    const row = tagHolding(tags, index);
    if (row === NONE || index - tags.begin[row] > MAX_OPENER_LENGTH) continue;
    const isComment = tags.flags[row] & TagFlag.Server || grammar.types[tags.type[row]] === StartTagType.COMMENT;
    if (!isComment || !COMMENT_OPENER.test(written.slice(tags.begin[row], index))) continue;
    const reach = reachOf(doc, (lines ??= new LineIndex(written)), doc.rangeOf(row));
    for (const code of list.match(/[a-z-]+/g) ?? [EVERY_CODE]) {
      if (isForFile) inFile.add(code);
      else addTo(reaches, code, reach);
    }
  }
  const isSilenced = (code: string, pos: number): boolean =>
    inFile.has(code) || touchesAny(reaches.get(code) ?? [], { begin: pos, end: pos + 1 });
  return findings.filter(({ code, begin }) => !isSilenced(code, begin) && !isSilenced(EVERY_CODE, begin));
}
