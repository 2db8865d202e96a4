import type { KnownCode } from '../scan/template/template.ts';
import type { Language } from '../templates/language.ts';
import type { LanguageName } from '../templates/languages.ts';
import { COMPATIBILITY_MODES, type Compatibility, type ReferenceRules } from '../text/references.ts';
import type { Dialect, DialectName } from './dialect.ts';
import { HTML5 } from './html5.ts';
import { JERICHO } from './jericho.ts';
import { EndTagType, StartTagType, Syntax, TAG_TYPE_SETS, type TagType, type TagTypeSet } from './tag-types.ts';

export interface ParseOptions {
  /** `jericho` by default. */
  readonly dialect?: DialectName;
  /** Sets, built-in types and custom types to turn on, beside the dialect's own. */
  readonly tagTypes?: readonly (TagTypeSet | TagType)[];
  /** The template language. `auto` goes by the document's name, then by its content. Plain HTML by default. */
  readonly language?: LanguageName | 'auto';
  /** How the jericho dialect decodes references that lack a semicolon; `ie` by default. */
  readonly compatibility?: Compatibility;
  /** @internal */
  readonly knownCode?: KnownCode;
}

/** The places in `Grammar.types` that are the same for every document. */
export const enum TypeIndex {
  Normal,
  NormalEnd,
  Comment,
  BogusComment,
  Cdata,
  Doctype,
  Unregistered,
  UnregisteredEnd,
}

const FIXED_TYPES: readonly TagType[] = [
  StartTagType.NORMAL,
  EndTagType.NORMAL,
  StartTagType.COMMENT,
  StartTagType.BOGUS_COMMENT,
  StartTagType.CDATA,
  StartTagType.DOCTYPE,
  StartTagType.UNREGISTERED,
  EndTagType.UNREGISTERED,
];

/** The tag table keeps a type in one byte. */
const MAX_TYPES = 256;

/** A dialect with a document's options applied. */
export interface Grammar {
  readonly dialect: Dialect;
  /** `null` for plain HTML. */
  readonly language: Language<LanguageName> | null;
  readonly compatibility: Compatibility;
  readonly references: ReferenceRules;
  /** Every type that a tag may have; tables hold indices into this. */
  readonly types: readonly TagType[];
  /** By the character after `<`: the types to try before a normal tag, best first. */
  readonly candidates: readonly (readonly TagType[] | undefined)[];
  readonly hasServerTags: boolean;
  readonly knownCode?: KnownCode;
}

function oneOf<T extends string>(what: string, value: T, allowed: readonly string[]): T {
  if (allowed.includes(value)) return value;
  throw new TypeError(`Unknown ${what} ${JSON.stringify(value)}. Use one of: ${allowed.join(', ')}.`);
}

export function dialectNamed(name: DialectName = 'jericho'): Dialect {
  return oneOf('dialect', name, ['jericho', 'html5']) === 'html5' ? HTML5 : JERICHO;
}

function expand(entry: TagTypeSet | TagType): readonly TagType[] {
  if (typeof entry === 'string') return TAG_TYPE_SETS[oneOf('set of tag types', entry, Object.keys(TAG_TYPE_SETS))];
  if (entry?.syntax === undefined) throw new TypeError('A custom tag type must be made with defineTagType().');
  return [entry];
}

const TEMPLATE_TYPES = [StartTagType.TEMPLATE_OUTPUT, StartTagType.TEMPLATE_STATEMENT, StartTagType.TEMPLATE_COMMENT];
const XML_TYPES = [
  StartTagType.CDATA,
  StartTagType.DOCTYPE,
  StartTagType.XML_DECLARATION,
  StartTagType.PROCESSING_INSTRUCTION,
];

/** The language is passed apart from the options, as finding it may take the document's name and text. */
export function resolveGrammar(options: ParseOptions, language: Grammar['language'] = null): Grammar {
  const dialect = dialectNamed(options.dialect);
  const compatibility = oneOf('compatibility mode', options.compatibility ?? 'ie', COMPATIBILITY_MODES);
  if (options.tagTypes && !Array.isArray(options.tagTypes)) throw new TypeError('tagTypes must be an array.');

  const enabled = new Set<TagType>();
  const ownTypes = [...(language ? TEMPLATE_TYPES : []), ...(language?.isXml ? XML_TYPES : [])];
  for (const type of [...dialect.tagTypes, ...(options.tagTypes ?? []).flatMap(expand), ...ownTypes]) {
    // In XML, `<?name` is always a processing instruction.
    if (language?.isXml && type.isServerTag && type.opener.startsWith('<?')) continue;
    enabled.add(type);
    if (type.endTagType) enabled.add(type.endTagType);
  }
  const types = [...new Set([...FIXED_TYPES, ...enabled])];
  if (types.length > MAX_TYPES) throw new RangeError(`At most ${MAX_TYPES} tag types can be on at once.`);

  const candidates: TagType[][] = [];
  const bestFirst = [...enabled].reverse().sort((a, b) => b.opener.length - a.opener.length);
  for (const type of bestFirst) {
    if (type === StartTagType.NORMAL || type === EndTagType.NORMAL || type.syntax === Syntax.Native) continue;
    (candidates[type.opener.charCodeAt(1)] ??= []).push(type);
  }
  return {
    dialect,
    language,
    compatibility,
    references: dialect.references(compatibility),
    types,
    candidates,
    knownCode: options.knownCode,
    hasServerTags: types.some((type) => type.isServerTag),
  };
}
