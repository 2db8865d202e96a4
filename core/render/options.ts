import type { DialectName } from '../dialects/dialect.ts';
import type { Attribute } from '../model/attribute.ts';
import type { StartTag } from '../model/tag.ts';
import { asciiLower } from '../text/chars.ts';
import { defaultBlockStyles, type BlockStyle } from '../dialects/rendering.ts';

/** The options that the mail preset turns on. With any of them, both dialects lay text out by html5's rules. */
export interface MailSettings {
  /** Writes every address that a reader can follow, with its merge tags, and resolves it against `base`. */
  readonly keepAllLinks: boolean;
  /** Reads `style` elements, and drops what CSS hides in any way. */
  readonly readStyleSheets: boolean;
  /** Lines up short cells and lets columns of prose follow each other, whether or not there is a `th`. */
  readonly tablesByContent: boolean;
  /** Puts `>` before the lines of a `blockquote`, once for each depth. */
  readonly markQuotations: boolean;
  /** Writes `2^10`, and `x_i` for a subscript. */
  readonly markSuperscripts: boolean;
  /** Writes `~~struck~~`. */
  readonly markStruckText: boolean;
  /** Writes the smiley or arrow that a letter in Wingdings or Symbol shows. */
  readonly mapWingdings: boolean;
  /** Writes `[x]` or `[ ]` for a checkbox, and `(x)` or `( )` for a radio button. */
  readonly markCheckboxes: boolean;
  /** Writes the reading of a ruby in parentheses. */
  readonly markRuby: boolean;
  /** Drops soft hyphens and zero-width filler. */
  readonly dropInvisibleCharacters: boolean;
  /** Wraps Chinese and Japanese, which have no spaces. */
  readonly wrapCJK: boolean;
  /** Keeps the last space of the line `-- `. */
  readonly keepSignatureSpace: boolean;
}

export interface RendererSettings extends MailSettings {
  /** Markdown is CommonMark with GitHub's tables, task lists and strike-through. The options of layout do not apply to it. */
  readonly format: 'text' | 'markdown';
  /** Changes the defaults. Options that are given beside it still win. */
  readonly preset: 'mail' | null;
  /** True writes RFC 3676's format=flowed, and false fixed lines. With `null`, a wrapped line just ends in a space. */
  readonly flowed: boolean | null;
  /** Writes `[1]` after a link, and the addresses at the end. */
  readonly linkFootnotes: boolean;
  /** The document's own address, against which `keepAllLinks` and Markdown resolve links. */
  readonly baseURL: string | null;
  /** The column at which lines wrap; 0 turns wrapping off. */
  readonly maxLineLength: number;
  /** Where the dashes of an `hr` end; 0 leaves them out. Four less than a `maxLineLength` that is given. */
  readonly hrLineLength: number;
  /** `null` takes the source's own line end. */
  readonly newLine: string | null;
  readonly includeHyperlinkURLs: boolean;
  readonly includeAlternateText: boolean;
  /** Writes `*bold*`, `/italic/`, `_underlined_` and `|code|`. */
  readonly decorateFontStyles: boolean;
  readonly convertNonBreakingSpaces: boolean;
  readonly blockIndentSize: number;
  /** The bullet or number is part of this indent. */
  readonly listIndentSize: number;
  /** One bullet for each depth of list, used round and round. */
  readonly listBullets: readonly string[];
  readonly includeFirstElementTopMargin: boolean;
  readonly tableCellSeparator: string;
  /** Shows what `hidden` or `display: none` hides. The jericho dialect always does. */
  readonly includeHidden: boolean;
  /** Changes to the margins and indent of block elements, by name. */
  readonly blockStyles: Readonly<Record<string, Partial<BlockStyle>>>;
}

export interface RendererOptions extends Partial<RendererSettings> {
  /** What to write after a link's content, or `null` for nothing. `usual` is what is written without a hook. */
  readonly renderHyperlinkURL?: (startTag: StartTag, usual: string | null) => string | null;
  /** What to write for an `img`, `input` or `applet` that has an `alt`, or `null` for nothing. */
  readonly renderAlternateText?: (startTag: StartTag, usual: string | null) => string | null;
  /** Return true to drop an element with its content. */
  readonly excludeElement?: (startTag: StartTag) => boolean;
}

export type LayoutOptions = RendererSettings & RendererOptions & { readonly newLine: string };

export interface TextExtractorSettings {
  readonly convertNonBreakingSpaces: boolean;
  /** Adds the values of title, alt, label and summary, and of content beside a name. */
  readonly includeAttributes: boolean;
  readonly excludeNonHTMLElements: boolean;
}

export interface TextExtractorOptions extends Partial<TextExtractorSettings> {
  /** Return true to drop an element with its content. */
  readonly excludeElement?: (startTag: StartTag) => boolean;
  /** Chooses the attributes whose values are added, in place of the list that `includeAttributes` turns on. */
  readonly includeAttribute?: (startTag: StartTag, attribute: Attribute) => boolean;
}

const MAIL_OPTIONS: readonly (keyof MailSettings)[] = [
  'keepAllLinks',
  'readStyleSheets',
  'tablesByContent',
  'markQuotations',
  'markSuperscripts',
  'markStruckText',
  'mapWingdings',
  'markCheckboxes',
  'markRuby',
  'dropInvisibleCharacters',
  'wrapCJK',
  'keepSignatureSpace',
];

const mailSettings = (isOn: boolean): MailSettings =>
  Object.fromEntries(MAIL_OPTIONS.map((name) => [name, isOn])) as Record<keyof MailSettings, boolean>;

export const RENDERER_DEFAULTS: RendererSettings = Object.freeze({
  format: 'text',
  maxLineLength: 76,
  hrLineLength: 72,
  newLine: '\r\n',
  includeHyperlinkURLs: true,
  includeAlternateText: true,
  decorateFontStyles: false,
  convertNonBreakingSpaces: true,
  blockIndentSize: 4,
  listIndentSize: 6,
  listBullets: Object.freeze(['*', 'o', '+', '#']),
  includeFirstElementTopMargin: false,
  tableCellSeparator: ' \t',
  includeHidden: false,
  blockStyles: Object.freeze({}),
  preset: null,
  flowed: null,
  linkFootnotes: false,
  baseURL: null,
  ...mailSettings(false),
});

export const MAIL_DEFAULTS: RendererSettings = Object.freeze({
  ...RENDERER_DEFAULTS,
  ...mailSettings(true),
  preset: 'mail',
  flowed: false,
  tableCellSeparator: '  ',
});

/** Markdown has marks for these, so they are on without the preset. */
export const MARKDOWN_DEFAULTS: Partial<RendererSettings> = Object.freeze({
  newLine: '\n',
  markQuotations: true,
  markSuperscripts: true,
  markStruckText: true,
  mapWingdings: true,
  markCheckboxes: true,
  markRuby: true,
});

export function usesMailRules(settings: RendererSettings): boolean {
  return settings.flowed !== null || settings.linkFootnotes || MAIL_OPTIONS.some((name) => settings[name]);
}

export const EXTRACTOR_DEFAULTS: TextExtractorSettings = Object.freeze({
  convertNonBreakingSpaces: true,
  includeAttributes: false,
  excludeNonHTMLElements: false,
});

/** Indents, margins and rules are written out for each line or element, so their size is bounded. */
const MAX_REPEATED_SIZE = 1000;

/** What is wrong with a value for the option or block style of this name, or `null`. It completes "The option …". */
export function optionProblem(name: string, value: unknown): string | null {
  switch (name) {
    case 'maxLineLength':
      return Number.isSafeInteger(value) && (value as number) >= 0 ? null : 'must be a whole number, 0 or more';
    case 'hrLineLength':
    case 'blockIndentSize':
    case 'listIndentSize':
    case 'topMargin':
    case 'bottomMargin':
      return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_REPEATED_SIZE
        ? null
        : `must be a whole number from 0 to ${MAX_REPEATED_SIZE}`;
    case 'listBullets':
      return Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string' && item !== '')
        ? null
        : 'must list at least one bullet';
    case 'newLine':
      return value === null || typeof value === 'string' ? null : 'must be a string or null';
    case 'format':
      return value === 'text' || value === 'markdown' ? null : 'must be "text" or "markdown"';
    case 'preset':
      return value === null || value === 'mail' ? null : 'must be "mail" or null';
    case 'flowed':
      return value === null || typeof value === 'boolean' ? null : 'must be true, false or null';
    case 'baseURL':
      return value === null || (typeof value === 'string' && URL.canParse(value))
        ? null
        : 'must be an absolute URL or null';
    case 'tableCellSeparator':
      return typeof value === 'string' ? null : 'must be a string';
    case 'blockStyles':
      return typeof value === 'object' && value !== null ? null : 'must be an object';
    case 'renderHyperlinkURL':
    case 'renderAlternateText':
    case 'excludeElement':
    case 'includeAttribute':
      return typeof value === 'function' ? null : 'must be a function';
    default:
      return typeof value === 'boolean' ? null : 'must be true or false';
  }
}

/** The given options without those that are `undefined`. Throws for an unknown name or a bad value. */
function checked<T extends object>(options: T, known: readonly string[], prefix: string = ''): T {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(
      `${prefix ? `The option ${prefix.slice(0, -1)}` : 'The options'} must be an object, not ${options}.`,
    );
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!known.includes(name)) throw new TypeError(`Unknown option ${prefix}${name}. Use one of: ${known.join(', ')}.`);
    const problem = optionProblem(name, value);
    const shown = typeof value === 'number' ? value : JSON.stringify(value);
    if (problem) throw new RangeError(`The option ${prefix}${name} ${problem}, but is ${shown}.`);
  }
  return Object.fromEntries(given) as T;
}

export function defaultRuleLength(maxLineLength: number): number {
  if (maxLineLength === 0) return RENDERER_DEFAULTS.hrLineLength;
  return Math.min(Math.max(maxLineLength - 4, 0), MAX_REPEATED_SIZE);
}

export function resolveRendererOptions(
  options: RendererOptions,
  dialect: DialectName,
): RendererSettings & RendererOptions {
  const hooks = ['renderHyperlinkURL', 'renderAlternateText', 'excludeElement'];
  const given = checked(options, [...Object.keys(RENDERER_DEFAULTS), ...hooks]);
  const defaults = {
    ...(given.preset === 'mail' ? MAIL_DEFAULTS : RENDERER_DEFAULTS),
    ...(given.format === 'markdown' && MARKDOWN_DEFAULTS),
  };
  if (given.blockStyles && usesMailRules({ ...defaults, ...given })) dialect = 'html5';
  const blockStyles: Record<string, Partial<BlockStyle>> = {};
  for (const [name, style] of Object.entries(given.blockStyles ?? {})) {
    if (!Object.hasOwn(defaultBlockStyles(dialect), asciiLower(name))) {
      throw new RangeError(`blockStyles names "${name}", which the ${dialect} dialect does not render as a block.`);
    }
    blockStyles[asciiLower(name)] = checked(style, ['topMargin', 'bottomMargin', 'indent'], `blockStyles.${name}.`);
  }
  const hrLineLength = defaultRuleLength(given.maxLineLength ?? 0);
  return Object.freeze({ ...defaults, hrLineLength, ...given, blockStyles });
}

export function resolveExtractorOptions(options: TextExtractorOptions): TextExtractorSettings & TextExtractorOptions {
  const known = [...Object.keys(EXTRACTOR_DEFAULTS), 'excludeElement', 'includeAttribute'];
  return Object.freeze({ ...EXTRACTOR_DEFAULTS, ...checked(options, known) });
}
