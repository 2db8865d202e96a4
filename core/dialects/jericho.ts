import { isHtml4Space } from '../text/chars.ts';
import { html4References } from '../text/references.ts';
import { optionalEndTable, Trait, type Dialect } from './dialect.ts';
import { CELLS, CELLS_ROWS_AND_GROUPS, ROWS_AND_GROUPS, TABLE_PARTS } from './elements.ts';
import { bitsByName } from './names.ts';
import { TABLE_ENDS } from './table-ends.ts';
import { StartTagType, TAG_TYPE_SETS } from './tag-types.ts';

const BLOCK = `address article aside blockquote center details dir div dl fieldset footer form h1 h2 h3 h4 h5 h6
  header hgroup hr isindex menu nav noframes noscript ol p pre section table ul`;

const INLINE = `a abbr acronym applet b basefont bdi bdo big br button cite code del dfn em font i iframe img input
  ins kbd keygen label map mark meter object output progress q rp rt ruby s samp script select small span strike
  strong sub sup textarea time tt u var wbr`;

const STRUCTURAL = `area audio base body canvas command datalist dd dt embed figcaption figure
  frame frameset head html legend li link meta optgroup option param source style summary title video
  ${TABLE_PARTS}`;

const VOID = 'area base basefont br col command embed frame hr img input isindex keygen link meta param source wbr';

const NO_NESTING = `a address applet button caption datalist form hgroup iframe label legend optgroup script select
  style textarea title`;

const OPTIONAL_ENDS = [
  { name: 'head', startTags: 'body frameset', endTags: 'html' },
  { name: 'body', endTags: 'html', jumpsOver: 'html' },
  {
    name: 'p',
    startTags: `${BLOCK} dd dt li ${CELLS}`,
    endTags: `${BLOCK} ${CELLS_ROWS_AND_GROUPS} dd dt body html caption legend`,
  },
  { name: 'li', startTags: 'li', endTags: 'ul ol', jumpsOver: 'ul ol' },
  ...['dd', 'dt'].map((name) => ({ name, startTags: 'dd dt', endTags: 'dl', jumpsOver: 'dl' })),
  { name: 'option', startTags: 'option optgroup', endTags: 'select' },
  ...['rp', 'rt'].map((name) => ({ name, startTags: 'rp rt', endTags: 'ruby' })),
  { name: 'colgroup', startTags: `${ROWS_AND_GROUPS} colgroup`, endTags: 'table', jumpsOver: 'table' },
  ...TABLE_ENDS,
];

/** Reads text as Jericho HTML Parser 3.4 does. */
export const JERICHO: Dialect = {
  name: 'jericho',
  isSpace: isHtml4Space,
  traits: bitsByName([
    [Trait.Html | Trait.Block, BLOCK],
    [Trait.Html, INLINE],
    [Trait.Html | Trait.Structural, STRUCTURAL],
    [Trait.Void, VOID],
    [Trait.NoNesting, NO_NESTING],
    [Trait.OptionalEnd, `html ${OPTIONAL_ENDS.map((row) => row.name).join(' ')}`],
  ]),
  optionalEnds: optionalEndTable(OPTIONAL_ENDS),
  tagTypes: [
    StartTagType.COMMENT,
    StartTagType.CDATA,
    StartTagType.DOCTYPE,
    StartTagType.MARKUP_DECLARATION,
    StartTagType.XML_DECLARATION,
    StartTagType.PROCESSING_INSTRUCTION,
    ...TAG_TYPE_SETS.server,
  ],
  unknownElementsAreInline: false,
  enclosingEndsOptional: false,
  valuesKeepNoBreakSpace: false,
  references: html4References,
};
