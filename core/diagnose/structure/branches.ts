import { StartTagType } from '../../dialects/tag-types.ts';
import { Trait } from '../../dialects/dialect.ts';
import { endTagOf, firstTagFrom } from '../../scan/lookup.ts';
import { pairElements } from '../../scan/pairing.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { htmlTraits, type Page } from '../page.ts';

const enum Step {
  Open,
  Else,
  Close,
}

interface Marker {
  /** The first tag after it. */
  readonly row: number;
  readonly step: Step;
}

interface Block {
  readonly outerBranch: number;
  /** The tags of the current branch that have no partner in it. */
  unpaired: number[];
  /** Whether an earlier branch left a start tag, or an end tag, for the markup outside to pair. */
  opens: boolean;
  closes: boolean;
}

/** Which tags a template writes only under some condition. */
export interface Branches {
  /** For each tag, a number for the innermost branch that it stands in; 0 outside all. */
  readonly branch: Int32Array;
  /** 1 for a tag that takes no part in the structure: it is control flow, repeats an earlier branch, or is for Outlook. */
  readonly isAlternative: Uint8Array;
}

/** Only the two ends of a piece of code are read. */
const CODE_WINDOW = 200;
const TEMPLATE_STATEMENT = /\{%([^%{}]{0,200})%\}|\{\{(~?\s*(?:[#/^]|else\b)[^{}]{0,200})\}\}/g;
const ELSE = /^\W*(?:else|elseif|elsif|elif)\b/i;
const CLOSE = /^[\s~-]*(?:\}|\/\w|end(?:if|for|foreach|while|unless|each)?\b|next\b)/i;
const OPEN = /^[\s~-]*(?:[#^]\w|(?:if|unless|for|foreach|while)\b)/i;
const OPENS_AT_END = /(?:\{|\bdo(?:\s*\|[^|]*\|)?)[\s-]*$/;
const CLOSES_AT_END = /[;}]\s*$/;

/** What the start and end tags of a JSP tag library's control flow do, by the name after the prefix. */
const TAG_STEPS: ReadonlyMap<string, readonly [Step | null, Step | null]> = new Map([
  ['if', [Step.Open, Step.Close]],
  ['choose', [Step.Open, Step.Close]],
  ['when', [Step.Else, null]],
  ['otherwise', [Step.Else, null]],
]);

/** Recognises control flow in the common template languages by its shape, without knowing the language. */
function stepOf(code: string): Step | null {
  const head = code.slice(0, CODE_WINDOW);
  const tail = code.slice(-CODE_WINDOW);
  if (ELSE.test(head)) return Step.Else;
  if (CLOSE.test(head)) return OPENS_AT_END.test(tail) ? Step.Else : Step.Close;
  return OPENS_AT_END.test(tail) || (OPEN.test(head) && !CLOSES_AT_END.test(tail)) ? Step.Open : null;
}

function findMarkers(page: Page, isAlternative: Uint8Array): Marker[] {
  const { text, tags, tables, grammar } = page;
  const markers: Marker[] = [];
  const add = (row: number, step: Step | null): unknown => step !== null && markers.push({ row, step });
  for (let row = 0; grammar.hasServerTags && row < tags.count; row++) {
    if ((tags.flags[row] & (TagFlag.Server | TagFlag.Nested)) !== TagFlag.Server) continue;
    const type = grammar.types[tags.type[row]];
    if (type === StartTagType.SERVER_COMMENT) continue;
    add(row + 1, stepOf(text.slice(tags.begin[row] + type.opener.length, tags.end[row] - type.closer.length)));
  }
  const tagSteps = tables.names.map((name) => TAG_STEPS.get(name.slice(name.indexOf(':') + 1 || name.length)));
  const paired = tagSteps.some(Boolean) && pairElements(tables, grammar, text.length);
  for (let row = 0; paired && row < tags.count; row++) {
    const steps = tagSteps[tags.name[row]];
    const start = tags.flags[row] & TagFlag.EndTag ? paired.elements.partner[row] : row;
    if (!steps || start === NONE || endTagOf(paired, start) === NONE) continue;
    isAlternative[row] = 1;
    add(row + 1, steps[start === row ? 0 : 1]);
  }
  for (const match of text.matchAll(TEMPLATE_STATEMENT)) {
    add(firstTagFrom(tags, match.index), stepOf(match[1] ?? match[2]));
  }
  return markers.sort((a, b) => a.row - b.row);
}

/** Marks the markup in `<!--[if …]> … <![endif]-->`, which is a comment to all but old Microsoft programs. */
function markHiddenConditionals({ tags, grammar }: Page, isAlternative: Uint8Array): void {
  const opener = grammar.types.indexOf(StartTagType.MS_HIDDEN_IF);
  const closer = grammar.types.indexOf(StartTagType.MS_HIDDEN_ENDIF);
  for (let row = 0, from = -1; opener >= 0 && row < tags.count; row++) {
    if (tags.type[row] === opener) from = row;
    else if (tags.type[row] === closer && from >= 0) {
      isAlternative.fill(1, from, row);
      from = -1;
    }
  }
}

/** Of `if <div a> else <div b> end` only one tag is ever written, so only the first may count. */
export function findBranches(page: Page): Branches {
  const { tags } = page;
  const branch = new Int32Array(tags.count);
  const isAlternative = new Uint8Array(tags.count);
  markHiddenConditionals(page, isAlternative);
  const blocks: Block[] = [];
  let current = 0;
  let row = 0;

  function endBranch(block: Block): void {
    const { opens, closes } = block;
    for (const tag of block.unpaired) {
      if (page.isEndTag(tag) ? closes : opens) isAlternative[tag] = 1;
      block[page.isEndTag(tag) ? 'closes' : 'opens'] = true;
    }
    block.unpaired = [];
  }

  function note(unpaired: number[]): void {
    branch[row] = current;
    if ((tags.flags[row] & (TagFlag.Normal | TagFlag.EmptyElement)) !== TagFlag.Normal) return;
    if (htmlTraits(tags.name[row]) & Trait.Void || isAlternative[row]) return;
    const pairs = (start?: number): boolean =>
      start !== undefined && !page.isEndTag(start) && tags.name[start] === tags.name[row];
    const isOptional = (start?: number): boolean =>
      start !== undefined && !page.isEndTag(start) && (htmlTraits(tags.name[start]) & Trait.OptionalEnd) !== 0;
    while (page.isEndTag(row) && !pairs(unpaired.at(-1)) && isOptional(unpaired.at(-1))) unpaired.pop();
    if (page.isEndTag(row) && pairs(unpaired.at(-1))) unpaired.pop();
    else unpaired.push(row);
  }

  findMarkers(page, isAlternative).forEach((marker, index) => {
    const block = blocks.at(-1);
    for (; block && row < marker.row; row++) note(block.unpaired);
    row = marker.row;
    if (marker.step === Step.Open) blocks.push({ outerBranch: current, unpaired: [], opens: false, closes: false });
    else if (block) endBranch(block);
    else return;
    current = marker.step === Step.Close ? blocks.pop()!.outerBranch : index + 1;
  });
  return { branch, isAlternative };
}
