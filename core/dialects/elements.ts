import { NameSet, words } from './names.ts';

/* Groups of elements that both dialects, the diagnosis and the browser's reading share. */

export const DOCUMENT_PARTS = new NameSet('html head body');
export const HEAD_CONTENT = new NameSet(
  'base basefont bgsound link meta noframes noscript script style template title',
);
export const HEADINGS = new NameSet('h1 h2 h3 h4 h5 h6');
export const LISTS = new NameSet('ul ol menu dir');

export const ROW_GROUPS = new NameSet('thead tbody tfoot');
export const CELLS = new NameSet('td th');
export const ROWS_AND_GROUPS = new NameSet(`${ROW_GROUPS} tr`);
export const CELLS_ROWS_AND_GROUPS = new NameSet(`${ROWS_AND_GROUPS} ${CELLS}`);
/** They count only inside a table. */
export const TABLE_PARTS = new NameSet(`${CELLS_ROWS_AND_GROUPS} caption colgroup col`);
/** They hold rows or cells, and no content of their own. */
export const TABLE_FRAME = new NameSet(`table ${ROWS_AND_GROUPS}`);
/** In them a browser reads on as it does outside the table. */
export const HOLD_TABLE_CONTENT = new NameSet(`${CELLS} caption template`);
/** A browser leaves them between the rows. */
export const TOLERATED_IN_TABLE = new NameSet('script style template form');

export const COLUMNS = new NameSet('col colgroup');
/** What a `noscript` in the head may hold. */
export const HEAD_FALLBACKS = new NameSet('link meta style');

export const FOREIGN_ROOTS = new NameSet('svg math');
/** They can only be HTML, so they end svg and math. */
export const LEAVES_FOREIGN_CONTENT =
  new NameSet(`b big blockquote body br center code dd div dl dt em embed ${HEADINGS}
  head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`);
export const HOLDS_HTML_IN_SVG = new NameSet('foreignobject desc title');
export const HOLDS_HTML_IN_MATH = new NameSet('mi mo mn ms mtext');
/** Elements of SVG that are mostly written with `/>`. */
export const SVG_SHAPES: ReadonlySet<string> = new Set(
  words('path circle ellipse line polygon polyline rect stop use image'),
);

/** Elements that only SVG has, in lower case. A partial may hold them without an `svg` around them. */
export const SVG_ONLY = new RegExp(
  `^(?:${[...SVG_SHAPES].join('|')}|g|defs|symbol|mask|marker|pattern|filter|text|tspan|textpath|clippath|(?:linear|radial)gradient|animate[a-z]*|fe(?!ed)[a-z]+)$`,
);

export const PREFORMATTED = new NameSet('pre listing');
export const KEEPS_WHITE_SPACE = new NameSet(`${PREFORMATTED} textarea script style xmp plaintext`);
/** Inline elements that take up room even without text. */
export const REPLACED = new NameSet('img input button select textarea svg math video audio canvas iframe object embed');
export const COMMON_VOID = new NameSet('img input link meta source');

export const TERMS = new NameSet('dt dd');

/** Blocks to a browser's style sheet, though not to the parser. */
export const OTHER_BLOCKS = new NameSet(`${TABLE_PARTS} ${TERMS} li legend frameset frame`);
/** They make no box. */
export const INVISIBLE = new NameSet('base basefont bgsound link meta param script style title');
/** Blocks that are hidden until a script or a click shows them. */
export const HIDDEN_AT_FIRST = new NameSet('dialog');
/** In these elements of svg and math, white space between the children shows. */
export const MIXED_FOREIGN = words('text math foreignobject');
/** What a comment for old Microsoft programs often holds, and which pairs with no tag outside it. */
export const HARMLESS_IN_CONDITIONS = words('script link style meta html xml');

const SCRIPT_SUPPORT = 'script template';
const byName = (rows: readonly (readonly [NameSet | string, string])[]): ReadonlyMap<string, NameSet> =>
  new Map(rows.flatMap(([names, list]) => words(String(names)).map((name) => [name, new NameSet(list)] as const)));

/** Elements that hold only certain others. */
export const ALLOWED_CHILDREN = byName([
  [LISTS, `li ${SCRIPT_SUPPORT}`],
  ['dl', `${TERMS} div ${SCRIPT_SUPPORT}`],
  ['table', `caption colgroup col ${ROWS_AND_GROUPS} ${TOLERATED_IN_TABLE}`],
  [ROW_GROUPS, `tr ${TOLERATED_IN_TABLE}`],
  ['tr', `${CELLS} ${TOLERATED_IN_TABLE}`],
  ['select', `option optgroup hr ${SCRIPT_SUPPORT}`],
]);

/** Elements that stand only in certain others. */
export const ITEM_PARENTS = byName([
  ['li', `${LISTS} template`],
  [TERMS, 'dl div template'],
  [`${ROW_GROUPS} caption colgroup`, 'table template'],
  ['tr', `table ${ROW_GROUPS} template form`],
  [CELLS, `${TABLE_FRAME} template form`],
  ['option', 'select optgroup datalist template'],
]);

/** No tag inside these ends a paragraph outside them. */
export const BUTTON_SCOPE = new NameSet('applet button marquee object select');
/** No end tag inside these reaches an element outside them, but for those of tables and templates. */
export const SCOPE = new NameSet(`applet caption marquee object select table template ${CELLS}`);
/** Inline, but special to a browser: the end tag of an inline element around them does not end them. */
export const STOPS_END_TAGS = new NameSet(`${BUTTON_SCOPE} textarea`);
export const ENDS_IN_SELECT = new NameSet('option optgroup');
/** Not inline, and yet not special to a browser. */
export const ORDINARY = new NameSet(`${ENDS_IN_SELECT} legend`);
export const RUBY_PARTS = new NameSet('rb rp rt rtc');
/** What the standard's step "generate implied end tags" ends. */
export const ENDED_BY_IMPLICATION = new NameSet(`li p ${TERMS} ${ENDS_IN_SELECT} ${RUBY_PARTS}`);
/** A list item ends the one before it through these blocks, and `</li>` reaches no item outside these lists. */
export const PASSED_BY_ITEMS = new NameSet('address div p');
export const ITEM_SCOPE = new NameSet('ol ul');
/** A browser opens them again if another element ends them. */
export const FORMATTING = new NameSet('a b big code em font i nobr s small strike strong tt u');
export const OPTION_HOLDERS = new NameSet('select datalist');

/** They show nothing of their own, but can run, make a request or change an address. The last are SVG's animations. */
export const ACT_UNSEEN: ReadonlySet<string> = new Set(
  words('script link meta base param track fencedframe set animate animateMotion animateTransform animateColor'),
);
/** Their `src` or `href` is that of an image. */
export const SHOW_IMAGES: ReadonlySet<string> = new Set(words('img input image feImage'));
export const LINKS = new NameSet('a area');
/** They show another document, or play something. */
export const EMBEDS = new NameSet('iframe frame embed object video audio source');

export const URI_ATTRIBUTES_BY_ELEMENT: ReadonlyMap<string, readonly string[]> = new Map([
  ['object', ['classid', 'codebase', 'data']],
  ['applet', ['codebase']],
  ['head', ['profile']],
]);

/** Their content is code of another language, in which no template is looked for. */
export const SCRIPTS = new NameSet('script style');
export const CODE_SAMPLES = new NameSet('pre code textarea');
export const QUOTES_CODE = new NameSet(`${SCRIPTS} ${CODE_SAMPLES}`);

/** Elements that may not stand in another of their name, and what a browser then does. */
export const NESTING_EFFECTS: ReadonlyMap<string, string> = new Map([
  ['a', 'A browser ends the outer link here.'],
  ['button', 'A browser ends the outer button here.'],
  ['form', 'A browser drops this tag, and its end tag ends the outer form.'],
  ['label', 'It is unclear which control a click goes to.'],
  ['nobr', 'A browser ends the outer one here.'],
  ['select', 'A browser ends the outer list here and drops this tag.'],
]);
export const NESTS_BADLY = new NameSet(`${HEADINGS} ${[...NESTING_EFFECTS.keys()].join(' ')}`);

/** Elements whose place among their siblings matters to a browser. */
export const PLACED_BY_ORDER = new NameSet(`${HEAD_CONTENT} ${TABLE_PARTS} frame frameset`);
