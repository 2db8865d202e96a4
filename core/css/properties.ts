import { words } from '../dialects/names.ts';
import { asciiLower } from '../text/chars.ts';
import { TokenType, type Token } from './tokens.ts';
import { keywordOf, outerTokens, pixelsOf } from './values.ts';

/** The longhands that matter to text. */
export type Property =
  | 'display'
  | 'visibility'
  | 'opacity'
  | 'height'
  | 'min-height'
  | 'max-height'
  | 'width'
  | 'min-width'
  | 'max-width'
  | 'overflow-x'
  | 'overflow-y'
  | 'position'
  | 'left'
  | 'top'
  | 'text-indent'
  | 'color'
  | 'background-clip'
  | 'list-style-type'
  | 'font-weight'
  | 'font-style'
  | 'float'
  | 'flex-direction'
  | 'font-size'
  | 'font-family'
  | 'white-space'
  | 'text-align'
  | 'text-decoration-line'
  | 'vertical-align'
  | `${'margin' | 'padding'}-${'top' | 'bottom'}`
  | 'margin-left';

/** A keyword in lower case, or a length in pixels. What is valid but cannot be worked out here is `auto`. */
export type Value = string | number;

export interface Declaration {
  readonly property: Property;
  readonly value: Value;
  readonly isImportant: boolean;
}

/** Gives `null` for a value that is invalid, so that an earlier declaration stays in force. `tokens` lack what is in parentheses. */
type Reader = (tokens: readonly Token[], withInner?: readonly Token[]) => Value | null;

const CSS_WIDE = words('inherit initial unset revert revert-layer');
const FONT_SIZES = words('xx-small x-small small medium large x-large xx-large xxx-large');

function oneOf(list: string): Reader {
  const keywords = new Set(words(list));
  return (tokens) => {
    const keyword = tokens.length === 1 ? keywordOf(tokens[0]) : null;
    return keyword !== null && keywords.has(keyword) ? keyword : null;
  };
}

const isAuto = oneOf('auto none min-content max-content fit-content');

const length: Reader = (tokens) => {
  if (tokens.length !== 1) return null;
  const { type } = tokens[0];
  return type === TokenType.Percentage || type === TokenType.Function || isAuto(tokens) ? 'auto' : pixelsOf(tokens[0]);
};

const opacity: Reader = ([token, extra]) =>
  !extra && (token.type === TokenType.Number || token.type === TokenType.Percentage) ? parseFloat(token.text) : null;

/** Only zero or not matters, so a size that is relative to the parent's is `inherit`. */
const fontSize: Reader = ([token, extra]) => {
  if (!token || extra) return null;
  const keyword = keywordOf(token);
  if (keyword === 'smaller' || keyword === 'larger') return 'inherit';
  if (token.type === TokenType.Function || FONT_SIZES.includes(keyword!)) return 'auto';
  const size = token.type === TokenType.Percentage ? parseFloat(token.text) : pixelsOf(token);
  if (size === null || size < 0) return null;
  return size > 0 && /(?:%|\d(?:em|ex|ch))$/i.test(token.text) ? 'inherit' : size;
};

/** The first family of the list. */
const fontFamily: Reader = (tokens) => {
  const comma = tokens.findIndex((token) => token.type === TokenType.Comma);
  const names = (comma < 0 ? tokens : tokens.slice(0, comma)).map((token) =>
    token.type === TokenType.String ? asciiLower(token.text.slice(1, -1)) : keywordOf(token),
  );
  return names.length === 0 || names.includes(null) ? null : names.join(' ');
};

/** The size of a `font` is its first length; a number before it is a weight, unless it is 0. */
const fontSizeAt = (tokens: readonly Token[]): number =>
  tokens.findIndex(
    (token) => fontSize([token]) !== null && (token.type !== TokenType.Number || parseFloat(token.text) === 0),
  );

const familyInFont: Reader = (tokens) => {
  const at = fontSizeAt(tokens);
  return at < 0 ? null : fontFamily(tokens.slice(at + (tokens[at + 1]?.text === '/' ? 3 : 1)));
};

const singleDisplay = oneOf(`none contents block inline inline-block flow-root list-item flex inline-flex grid
  inline-grid table inline-table table-row table-cell table-caption table-row-group table-header-group
  table-footer-group table-column table-column-group ruby -webkit-box -webkit-inline-box -webkit-flex`);
const outerDisplay = oneOf('block inline');
const display: Reader = (tokens) => (tokens.length === 2 ? outerDisplay([tokens[0]]) : singleDisplay(tokens));

const overflow = oneOf('visible hidden clip scroll auto');
const flexDirection = oneOf('row row-reverse column column-reverse');
const decorationLine: Reader = (tokens) =>
  tokens.some((token) => keywordOf(token) === 'line-through') ? 'line-through' : 'none';

/** Only whether it is transparent matters. The alpha of a function is its fourth number. */
const color: Reader = ([token], all = []) => {
  const numbers = all.filter(
    ({ type }) => type === TokenType.Number || type === TokenType.Percentage || type === TokenType.Dimension,
  );
  const isClear =
    token.type === TokenType.Function
      ? numbers.length === 4 && parseFloat(numbers[3].text) === 0
      : /^(?:transparent|#\w{3}0|#\w{6}00)$/i.test(token.text);
  return isClear ? 'transparent' : keywordOf(token) === 'currentcolor' ? 'inherit' : 'auto';
};

const backgroundClip: Reader = ([token]) => keywordOf(token);

/** A string as a marker is taken for a bullet. */
const listStyleType: Reader = ([token]) => (token.type === TokenType.String ? 'disc' : keywordOf(token));

const typeInListStyle: Reader = (tokens) => {
  const types = tokens
    .map((token) => listStyleType([token]))
    .filter((type) => type && type !== 'inside' && type !== 'outside');
  // An image is a bullet, and `none` may be said of either.
  const hasImage = tokens.some(({ type }) => type === TokenType.Url || type === TokenType.Function);
  return hasImage ? 'disc' : (types.find((type) => type !== 'none') ?? types[0] ?? 'disc');
};

/** Reads one side of a shorthand. `places` says which of one to four values is for that side. */
function side(...places: number[]): Reader {
  return (tokens) => (tokens.length > 4 ? null : length([tokens[places[tokens.length - 1]]]));
}
const [top, bottom, left] = [side(0, 0, 0, 0), side(0, 0, 2, 2), side(0, 1, 1, 3)];

const LONGHANDS: Readonly<Record<Property, Reader>> = {
  display,
  visibility: oneOf('visible hidden collapse'),
  opacity,
  height: length,
  'min-height': length,
  'max-height': length,
  width: length,
  'min-width': length,
  'max-width': length,
  'overflow-x': overflow,
  'overflow-y': overflow,
  position: oneOf('static relative absolute fixed sticky'),
  left: length,
  top: length,
  'text-indent': length,
  color,
  'background-clip': backgroundClip,
  'list-style-type': listStyleType,
  'font-weight': ([token]) => (token.type === TokenType.Number ? parseFloat(token.text) : keywordOf(token)),
  'font-style': ([token]) => keywordOf(token),
  float: oneOf('none left right inline-start inline-end'),
  'flex-direction': flexDirection,
  'font-size': fontSize,
  'font-family': fontFamily,
  'white-space': oneOf('normal nowrap pre pre-wrap pre-line break-spaces'),
  'text-align': oneOf('left right center justify start end -webkit-left -webkit-right -webkit-center'),
  'text-decoration-line': decorationLine,
  'vertical-align': (tokens) => keywordOf(tokens[0]) ?? length(tokens),
  'margin-top': length,
  'margin-bottom': length,
  'margin-left': length,
  'padding-top': length,
  'padding-bottom': length,
};

/** The value that wins for each property, if any is declared. */
export type Style = Readonly<Record<Property, Value | undefined>>;

/** Every style is a copy of this, so all have one shape and are quick to read. */
export const NO_STYLE = Object.fromEntries(Object.keys(LONGHANDS).map((name) => [name, undefined])) as Style;

const SHORTHANDS: Readonly<Record<string, Partial<Record<Property, Reader>>>> = {
  margin: { 'margin-top': top, 'margin-bottom': bottom, 'margin-left': left },
  padding: { 'padding-top': top, 'padding-bottom': bottom },
  overflow: {
    'overflow-x': (tokens) => overflow(tokens.slice(0, 1)),
    'overflow-y': (tokens) => overflow(tokens.slice(-1)),
  },
  '-webkit-background-clip': { 'background-clip': backgroundClip },
  'list-style': { 'list-style-type': typeInListStyle },
  font: { 'font-size': (tokens) => fontSize([tokens[fontSizeAt(tokens)]]), 'font-family': familyInFont },
  'text-decoration': { 'text-decoration-line': decorationLine },
  'flex-flow': { 'flex-direction': (tokens) => tokens.map((token) => flexDirection([token])).find(Boolean) ?? 'row' },
};

const READERS = new Map([
  ...Object.entries(LONGHANDS).map(([name, reader]) => [name, [[name, reader]]]),
  ...Object.entries(SHORTHANDS).map(([name, parts]) => [name, Object.entries(parts)]),
] as [string, [Property, Reader][]][]);

export function isReadProperty(name: string): boolean {
  return READERS.has(name);
}

/** What a declaration sets; nothing if its value is invalid. `value` holds no white space. */
export function longhandsOf(name: string, value: readonly Token[], isImportant: boolean): Declaration[] {
  const tokens = outerTokens(value);
  if (tokens.length === 0) return [];
  const keyword = tokens.length === 1 ? keywordOf(tokens[0]) : null;
  // Custom properties are not followed. Such a value is taken to hide nothing.
  const isVariable = tokens.some((token) => token.type === TokenType.Function && asciiLower(token.text) === 'var(');
  const common = isVariable ? 'auto' : CSS_WIDE.includes(keyword!) ? keyword : null;
  const declarations: Declaration[] = [];
  for (const [property, read] of READERS.get(name)!) {
    const result = common ?? read(tokens, value);
    if (result === null) return [];
    declarations.push({ property, value: result, isImportant });
  }
  return declarations;
}
