import { isAsciiSpace } from '../text/chars.ts';
import { html5References } from '../text/references.ts';
import { optionalEndTable, Trait, type Dialect, type OptionalEnd } from './dialect.ts';
import {
  BUTTON_SCOPE,
  CELLS,
  CELLS_ROWS_AND_GROUPS,
  FOREIGN_ROOTS,
  HEAD_CONTENT,
  LISTS,
  TABLE_PARTS,
} from './elements.ts';
import { bitsByName, KNOWN_NAMES } from './names.ts';
import { TABLE_ENDS } from './table-ends.ts';

export const HTML5_BLOCK = `address article aside blockquote center details dialog dir div dl fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr listing main menu nav ol p plaintext pre search section
  summary table ul xmp`;

const INLINE = `a abbr acronym applet area audio b basefont bdi bdo big blink br button canvas cite code data datalist
  del dfn em embed font i iframe img input ins kbd keygen label map mark marquee math meter nobr object output picture
  progress q rb rp rt rtc ruby s samp script select selectedcontent slot small span strike strong sub sup svg textarea
  time tt u var video wbr`;

const STRUCTURAL = `base bgsound body dd dt frame frameset head html legend li link meta noembed
  noframes noscript optgroup option param source style template title track ${TABLE_PARTS}`;

const VOID = 'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr';

const NO_NESTING =
  'a address applet button datalist form hgroup iframe label legend script select style textarea title';

const NOT_IN_HEAD = KNOWN_NAMES.filter((name) => !HEAD_CONTENT.has(name)).join(' ');

const OPTIONAL_ENDS: readonly OptionalEnd[] = [
  { name: 'head', startTags: NOT_IN_HEAD, endTags: 'html' },
  { name: 'body', endTags: 'html', jumpsOver: 'html' },
  {
    name: 'p',
    startTags: `${HTML5_BLOCK} dd dt li ${CELLS}`,
    endTags: `${HTML5_BLOCK} ${CELLS_ROWS_AND_GROUPS} dd dt body html caption legend`,
    jumpsOver: `${FOREIGN_ROOTS} ${BUTTON_SCOPE}`,
  },
  { name: 'li', startTags: 'li', endTags: LISTS, jumpsOver: LISTS },
  ...['dd', 'dt'].map((name) => ({ name, startTags: 'dd dt', endTags: 'dl', jumpsOver: 'dl' })),
  { name: 'option', startTags: 'option optgroup hr', endTags: 'select datalist' },
  { name: 'optgroup', startTags: 'optgroup hr', endTags: 'select' },
  ...['rp', 'rt', 'rb'].map((name) => ({ name, startTags: 'rp rt rb rtc', endTags: 'ruby', jumpsOver: 'ruby' })),
  { name: 'rtc', startTags: 'rb rtc', endTags: 'ruby', jumpsOver: 'ruby' },
  { name: 'caption', startTags: TABLE_PARTS, endTags: 'table', jumpsOver: 'table' },
  { name: 'colgroup', startTags: `${CELLS_ROWS_AND_GROUPS} colgroup`, endTags: 'table', jumpsOver: 'table' },
  ...TABLE_ENDS,
];

/** Reads text as today's HTML standard tokenizes it. */
export const HTML5: Dialect = {
  name: 'html5',
  isSpace: isAsciiSpace,
  traits: bitsByName([
    [Trait.Html | Trait.Block, HTML5_BLOCK],
    [Trait.Html, INLINE],
    [Trait.Html | Trait.Structural, STRUCTURAL],
    [Trait.Void, VOID],
    [Trait.NoNesting, NO_NESTING],
    [Trait.OptionalEnd, `html ${OPTIONAL_ENDS.map((row) => row.name).join(' ')}`],
    [Trait.RawText, 'script style xmp iframe noembed noframes plaintext'],
    [Trait.EscapableText, 'title textarea'],
  ]),
  // A template's content is a document of its own, so nothing in it ends an element outside.
  optionalEnds: optionalEndTable(
    OPTIONAL_ENDS.map((row) => ({ ...row, jumpsOver: `template ${row.jumpsOver ?? ''}` })),
    'head',
  ),
  tagTypes: [],
  unknownElementsAreInline: true,
  enclosingEndsOptional: true,
  valuesKeepNoBreakSpace: true,
  references: html5References,
};
