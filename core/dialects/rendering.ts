import type { DialectName } from './dialect.ts';
import { CELLS, HEADINGS, LISTS } from './elements.ts';
import { HTML5_BLOCK } from './html5.ts';
import { bitsByName, KNOWN_NAMES, NameSet, words } from './names.ts';

/** What an element does in a rendering. An element with no role is inline: its tags vanish and its content stays. */
export const enum Role {
  Dropped = 1,
  AlternateText = 2,
  Block = 4,
  List = 8,
  ListItem = 16,
  Preformatted = 32,
  Rule = 64,
  LineBreak = 128,
  Cell = 256,
  Link = 512,
  Decorated = 1024,
  Table = 2048,
  Row = 4096,
  /** It is a box of its own, so the words on either side do not run together. */
  SetOff = 8192,
  Image = 1 << 14,
  /* The rest count only where a mail option is on, and in Markdown. */
  Quotation = 1 << 15,
  Struck = 1 << 16,
  Superscript = 1 << 17,
  Subscript = 1 << 18,
  Heading = 1 << 19,
  Header = 1 << 20,
  /** Its attributes set a typeface and a size. */
  Font = 1 << 21,
  /** It is dropped, though a mail program, which runs no scripts, shows it. */
  NoScript = 1 << 22,
  /** It is dropped, though it holds links. */
  ImageMap = 1 << 23,
  /** The quotation that it starts goes on after it. */
  StartsQuotation = 1 << 24,
  /** The reading of a ruby, and the brackets around that for a browser without ruby. */
  RubyText = 1 << 25,
  RubyBracket = 1 << 26,
  /* These count only in Markdown. */
  Strong = 1 << 27,
  Emphasis = 1 << 28,
  Code = 1 << 29,
  Paragraph = 1 << 30,
}

/** The roles that a writer may put a mark around. */
export const MARKED =
  Role.Decorated |
  Role.Struck |
  Role.Superscript |
  Role.Subscript |
  Role.RubyText |
  Role.Strong |
  Role.Emphasis |
  Role.Code;

export interface BlockStyle {
  /** Blank lines above. */
  readonly topMargin: number;
  /** Blank lines below. */
  readonly bottomMargin: number;
  /** Whether the content is indented by `blockIndentSize`. */
  readonly indent: boolean;
}

/** All that differs between the dialects' renderings. */
export interface RenderRules {
  readonly roles: Int32Array;
  /** The most blank lines that margins may give in a row. */
  readonly maxMargin: number;
  /** Whether `start`, `reversed`, `type` and `value` count. */
  readonly readsListAttributes: boolean;
  readonly paddingIndents: boolean;
  /** Whether a negative margin counts against the padding of its side. Otherwise it is ignored. */
  readonly readsNegativeMargins: boolean;
  /** Lines break only at spaces and are measured in display cells, and nothing is written for what shows nothing. */
  readonly tidyLines: boolean;
  /** Whether a link's text is compared with its address once decoded, and whatever the scheme. */
  readonly comparesDecodedLinks: boolean;
}

export const DECORATIONS: Readonly<Record<string, string>> = {
  b: '*',
  strong: '*',
  i: '/',
  em: '/',
  u: '_',
  code: '|',
};

const SPACED = 'p pre blockquote center fieldset form';
const INDENTED = 'blockquote dd';

const SHARED_ROLES: readonly (readonly [Role, string | NameSet])[] = [
  [Role.Dropped, 'script style select textarea map noframes noscript'],
  [Role.AlternateText, 'img input applet'],
  [Role.Block, `${HEADINGS} ${SPACED} address caption div dd dt legend tr hr li ${LISTS}`],
  [Role.List, LISTS],
  [Role.Image, 'img'],
  [Role.ListItem, 'li'],
  [Role.Preformatted, 'pre'],
  [Role.Rule, 'hr'],
  [Role.LineBreak, 'br'],
  [Role.Cell, CELLS],
  [Role.Link, 'a'],
  [Role.Decorated, Object.keys(DECORATIONS).join(' ')],
];

export const RENDER_RULES: Readonly<Record<DialectName, RenderRules>> = {
  jericho: {
    roles: bitsByName([...SHARED_ROLES, [Role.Dropped, 'head button']]),
    maxMargin: Infinity,
    readsListAttributes: false,
    paddingIndents: true,
    readsNegativeMargins: true,
    tidyLines: false,
    comparesDecodedLinks: false,
  },
  html5: {
    // head itself is not dropped: all that belongs in it is, and a browser shows any text that strays into it.
    roles: bitsByName([
      ...SHARED_ROLES,
      [Role.Dropped, 'title template datalist iframe noembed desc'],
      [Role.Block, HTML5_BLOCK],
      [Role.Preformatted, 'listing plaintext xmp'],
      [Role.Table, 'table'],
      [Role.Row, 'tr'],
      [Role.SetOff, 'button select textarea input iframe'],
    ]),
    maxMargin: 2,
    readsListAttributes: true,
    paddingIndents: false,
    readsNegativeMargins: false,
    tidyLines: true,
    comparesDecodedLinks: true,
  },
};

const MAIL_ROLES = bitsByName([
  [Role.Quotation, 'blockquote'],
  [Role.Struck, 's strike del'],
  [Role.Superscript, 'sup'],
  [Role.Subscript, 'sub'],
  [Role.Heading, HEADINGS],
  [Role.Header, 'th'],
  [Role.Font, 'font'],
  [Role.NoScript, 'noscript'],
  [Role.ImageMap, 'map'],
  [Role.Link | Role.AlternateText, 'area'],
  [Role.RubyText, 'rt'],
  [Role.RubyBracket, 'rp'],
  [Role.Strong, 'b strong'],
  [Role.Emphasis, 'i em'],
  [Role.Code, 'code kbd samp tt'],
  [Role.Paragraph, 'p'],
]);

/** The rules of either dialect once a mail option is on. */
export const MAIL_RULES: RenderRules = {
  ...RENDER_RULES.html5,
  roles: RENDER_RULES.html5.roles.map((role, id) => role | MAIL_ROLES[id]),
};

/** In the html5 dialect the fallback in a frame is unparsed markup, which is no more text than a script is. */
export const NEVER_EXTRACTED: Readonly<Record<DialectName, NameSet>> = {
  jericho: new NameSet('script style'),
  html5: new NameSet('script style iframe noembed noframes'),
};

function blockStylesOf({ roles }: RenderRules): Readonly<Record<string, BlockStyle>> {
  const entries = KNOWN_NAMES.filter((_, id) => roles[id] & Role.Block).map((name): [string, BlockStyle] => {
    const isHeading = HEADINGS.has(name);
    const bottomMargin = isHeading || words(SPACED).includes(name) ? 1 : 0;
    const indent = words(INDENTED).includes(name);
    return [name, Object.freeze({ topMargin: isHeading ? 2 : bottomMargin, bottomMargin, indent })];
  });
  return Object.freeze(Object.fromEntries(entries));
}

const BLOCK_STYLES = { jericho: blockStylesOf(RENDER_RULES.jericho), html5: blockStylesOf(RENDER_RULES.html5) };

/** The elements that a dialect renders as blocks, each with its margins and indent. */
export function defaultBlockStyles(dialect: DialectName = 'jericho'): Readonly<Record<string, BlockStyle>> {
  return BLOCK_STYLES[dialect];
}
