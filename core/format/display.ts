import { hasTrait, Trait } from '../dialects/dialect.ts';
import { KEEPS_WHITE_SPACE, TABLE_PARTS, TERMS } from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { knownNameId, NameSet } from '../dialects/names.ts';
import { parseDeclarations } from '../render/inline-style.ts';
import { attributeValue, hasAttribute, type Parsed } from '../scan/parsed.ts';
import { TagFlag } from '../scan/tables.ts';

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

const OTHER_BLOCKS = new NameSet(`${TABLE_PARTS} ${TERMS} li legend frameset frame`);
const INVISIBLE = new NameSet('base basefont bgsound link meta param script style title');
/** Blocks that are hidden until a script or a click shows them. */
const HIDDEN_AT_FIRST = new NameSet('dialog');
const TABLE = knownNameId('table');
const BLOCK_DISPLAY = /^(?:block|flex|grid|table|list-item|flow-root)$/;

/**
 * How a browser shows an HTML element, by its name and its own attributes. What is hidden or out of the flow counts as
 * inline: the text on its two sides meets, and a script may show it.
 */
export function displayOf(parsed: Parsed, row: number): Display {
  const { name, flags } = parsed.tables.tags;
  const id = name[row];
  const style = attributeValue(parsed, row, 'style');
  const declarations = style ? parseDeclarations(style) : undefined;
  const [float, position] = ['float', 'position'].map((property) => declarations?.get(property));
  const display = declarations?.get('display') ?? declarations?.get('all');
  const space = declarations?.get('white-space-collapse') ?? declarations?.get('white-space');
  const keepsSpace =
    KEEPS_WHITE_SPACE.hasId(id) ||
    (flags[row] & TagFlag.TextOnly) !== 0 ||
    (space !== undefined && !/^(?:normal|nowrap|collapse|inherit|initial|unset)$/.test(space));
  if (INVISIBLE.hasId(id) && !display) return { flow: Flow.Invisible, keepsSpace };

  const isBlockByName = (hasTrait(HTML5, id, Trait.Block) && !HIDDEN_AT_FIRST.hasId(id)) || OTHER_BLOCKS.hasId(id);
  const isBlock = display ? BLOCK_DISPLAY.test(display) : isBlockByName && !hasAttribute(parsed, row, 'hidden');
  const side = float ?? (id === TABLE ? attributeValue(parsed, row, 'align') : null);
  const isInFlow =
    !/^(?:left|right)/i.test(side ?? '') &&
    !/^(?:absolute|fixed)/.test(position ?? '') &&
    !hasAttribute(parsed, row, 'popover');
  return { flow: isBlock && isInFlow ? Flow.Break : Flow.Inline, keepsSpace };
}
