import { hasTrait, Trait } from '../dialects/dialect.ts';
import { HIDDEN_AT_FIRST, INVISIBLE, KEEPS_WHITE_SPACE, OTHER_BLOCKS, TABLE_PARTS } from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { knownNameId } from '../dialects/names.ts';
import { parseDeclarations } from '../render/styling/inline-style.ts';
import { attributeValue, hasAttribute, hasAttributeLike, type Parsed } from '../scan/parsed.ts';
import { TagFlag } from '../scan/tables.ts';
import { touchesCode } from '../scan/template/template.ts';
import { BLOCK_DISPLAY, Effect, effectOf, effectOfComputed, effectOfUtilities } from './effects.ts';

/** What a tag or a text means for the white space beside it. */
export const enum Flow {
  /** It starts a new line on the page, so white space beside it does not show. */
  Break,
  /** It makes no box, so what counts is what stands beyond it. */
  Invisible,
  Inline,
  Text,
  /** Template code, which may write anything. */
  Code,
}

export interface Display {
  readonly flow: Flow;
  readonly keepsSpace: boolean;
}

const REPEATS_OR_HIDES = /^(?:v-(?:for|show)|(?:data-)?th[:-]each|\[hidden\])$/;
const TABLE = knownNameId('table');

/** The white space of a message is part of the key that its translations are found by. */
const isMessage = (parsed: Parsed, row: number): boolean =>
  hasAttribute(parsed, row, 'i18n') ||
  (hasAttribute(parsed, row, 'translate') && !attributeValue(parsed, row, 'translate'));

/** Code may write the style of a tag, and so may a binding such as `:style`, `style:display` or `[style.display]`. */
function computedEffects(parsed: Parsed, row: number): Effect {
  const { tags, template } = parsed.tables;
  const range = { begin: tags.begin[row], end: tags.end[row] };
  const isComputed = (template && touchesCode(template, range)) || hasAttributeLike(parsed, row, /.style|style./);
  return isComputed
    ? effectOfComputed(/style[^]*/i.exec(parsed.text.slice(range.begin, range.end))?.[0] ?? '')
    : Effect.None;
}

/** In Markdown, indentation makes code and a blank line makes a paragraph. */
const holdsMarkdown = (parsed: Parsed, row: number): boolean =>
  hasAttribute(parsed, row, 'markdown') || /markdown/i.test(parsed.tables.names[parsed.tables.tags.name[row]]);

/**
 * How a browser shows an HTML element, by its name, its own attributes and what style sheets may do to it. What is
 * hidden, conditional or out of the flow counts as inline: the text on its two sides meets, and a script may show it.
 */
export function displayOf(parsed: Parsed, row: number, ofSheets: Effect): Display {
  const { name, flags } = parsed.tables.tags;
  const id = name[row];
  const style = attributeValue(parsed, row, 'style');
  const declarations = style ? parseDeclarations(style) : undefined;
  let effects = ofSheets | effectOfUtilities(attributeValue(parsed, row, 'class') ?? '') | computedEffects(parsed, row);
  for (const [property, value] of declarations ?? []) effects |= effectOf(property, value);
  const keepsSpace =
    KEEPS_WHITE_SPACE.hasId(id) ||
    (flags[row] & TagFlag.TextOnly) !== 0 ||
    (effects & Effect.KeepsSpace) !== 0 ||
    isMessage(parsed, row) ||
    holdsMarkdown(parsed, row);
  const display = declarations?.get('display');
  if (INVISIBLE.hasId(id) && !display) return { flow: Flow.Invisible, keepsSpace };

  const isBlockByName = (hasTrait(HTML5, id, Trait.Block) && !HIDDEN_AT_FIRST.hasId(id)) || OTHER_BLOCKS.hasId(id);
  const isBlock = BLOCK_DISPLAY.test(display ?? '') || (isBlockByName && !hasAttribute(parsed, row, 'hidden'));
  const conditions = parsed.grammar.language?.conditionAttributes;
  const mayNotBreak =
    effects & (TABLE_PARTS.hasId(id) ? Effect.NoBreak : Effect.NoBreak | Effect.TablePart) ||
    (id === TABLE && /^(?:left|right)/i.test(attributeValue(parsed, row, 'align') ?? '')) ||
    hasAttribute(parsed, row, 'popover') ||
    (conditions &&
      !TABLE_PARTS.hasId(id) &&
      [conditions, REPEATS_OR_HIDES].some((names) => hasAttributeLike(parsed, row, names)));
  return { flow: isBlock && !mayNotBreak ? Flow.Break : Flow.Inline, keepsSpace };
}
