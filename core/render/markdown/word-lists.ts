import { isNormalStartTag } from '../../scan/lookup.ts';
import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import type { Range } from '../../text/range.ts';
import type { Tree } from '../../tree/tree.ts';
import { textBetween } from '../links.ts';

/*
 * Word writes a list item as a paragraph whose style names its level, and whose first span holds the marker as text:
 * <p style="mso-list:l0 level2 lfo1"><![if !supportLists]><span style="mso-list:Ignore">a.</span><![endif]>Tea</p>
 */

const LEVEL = /mso-list:\s*l\d+\s+level(\d)/i;
const MARKER_STYLE = /mso-list:\s*ignore/i;
const MAX_LEADING_TAGS = 16;

export interface WordItem {
  /** From 1. */
  readonly level: number;
  /** Where the marker stands in the text. */
  readonly marker: Range;
  /** `null` for a bullet. Letters and Roman numbers are only known to be `NaN`. */
  readonly number: number | null;
}

function markerOf(parsed: Parsed, tree: Tree, paragraph: number): Range | null {
  const {
    text,
    tables: { tags },
  } = parsed;
  const { contentEnd } = tree.nodeOf[paragraph]!;
  let begin: number | null = null;
  for (
    let row = paragraph + 1;
    row < Math.min(tags.count, paragraph + MAX_LEADING_TAGS) && tags.begin[row] < contentEnd;
    row++
  ) {
    if (isNormalStartTag(tags, row)) {
      if (MARKER_STYLE.test(attributeValue(parsed, row, 'style') ?? ''))
        return { begin: tags.end[row], end: tree.nodeOf[row]!.contentEnd };
      continue;
    }
    const tag = text.slice(tags.begin[row], Math.min(tags.end[row], tags.begin[row] + 30));
    if (tag.includes('supportLists')) begin = tags.end[row];
    else if (begin !== null && tag.includes('[endif]')) return { begin, end: tags.begin[row] };
  }
  return null;
}

export function wordItemAt(parsed: Parsed, tree: Tree, row: number): WordItem | null {
  const level = LEVEL.exec(attributeValue(parsed, row, 'style') ?? '')?.[1];
  if (!level) return null;
  const marker = markerOf(parsed, tree, row) ?? { begin: 0, end: 0 };
  const shown = textBetween(parsed, marker.begin, Math.min(marker.end, marker.begin + 1000));
  const counter = /(\d+)[.)]?$|^\(?[a-z]+[.)]$/i.exec(shown);
  return { level: Number(level), marker, number: counter && Number(counter[1]) };
}
