import type { Links } from './links.ts';

/* A template language is data. It says where code begins and ends and which code opens a block; none is evaluated. */

export type CodeKind = 'output' | 'statement' | 'comment';

/** Where in the markup a delimiter counts. */
export const enum Place {
  Text = 1,
  /** Among a tag's attributes, or in a value without quotes. */
  Tag = 2,
  Value = 4,
  /** In a script or a style sheet. */
  Script = 8,
  Comment = 16,
  /** In a `textarea` or a `title`, whose content is text with no tags in it. */
  Textarea = 32,
  Anywhere = 63,
  /** In markup that code holds, where that code stands in a tag or a script. `Anywhere` does not include it. */
  Island = 64,
}

/**
 * One branch of a choice is written, or none; a loop is written any number of times; a section is written once, in
 * place; and the content of a definition is used elsewhere.
 */
export type BlockKind = 'choice' | 'loop' | 'section' | 'definition';

export interface OpenAction {
  readonly type: 'open';
  /** The action that closes the block has the same key. */
  readonly key: string;
  readonly kind: BlockKind;
  /** Where the statement begins in its code, in a language whose code may hold many. */
  readonly offset?: number;
  /** The code that would close it. */
  readonly closer: string;
  /** It is a block only if something closes it, as with a tag that a project defines. */
  readonly isTentative?: boolean;
  /** For a tentative block: another key that may close it, as `@endif` closes a condition that a project defines. */
  readonly otherKey?: string;
  /** It is the next branch of the block that has just closed, as `else {` is. */
  readonly continues?: boolean;
  /** It can only continue a block, and is a mistake where none has just closed. */
  readonly needsBlock?: boolean;
  /** What stands before its first branch is no branch, as in a `switch`. */
  readonly isSwitch?: boolean;
}

/** What a statement does to the blocks. A `close` without a key closes any block. */
export type BlockAction = (
  OpenAction | { readonly type: 'branch' } | { readonly type: 'close'; readonly key?: string }
) &
  Pick<OpenAction, 'offset'>;

/** What hides a closer in the code between two delimiters. */
export interface HostSyntax {
  /** Strings and comments. It may have named groups, but no numbered ones. */
  readonly literals: RegExp;
  /** Whether a closer inside brackets is none. */
  readonly hasBrackets: boolean;
}

export interface Delimiter {
  /** It must have no capturing groups, and is matched without flags. */
  readonly open: RegExp;
  /** An `escape` is text that only looks like code. */
  readonly kind: CodeKind | 'escape';
  /** Without a closer the opener is all of the code. */
  readonly close?: string;
  /** For a closer that has several spellings. `close` is then the usual one. */
  readonly closePattern?: RegExp;
  /** Without it the first closer counts. */
  readonly syntax?: HostSyntax;
  /** An opener that shows, before the closer, that the closer is missing. By default its own, but none in a comment. */
  readonly interrupter?: RegExp | null;
  /** The end of the text closes it too. */
  readonly endsWithText?: boolean;
  /** Without a closer it is plain text, and no mistake. */
  readonly mayBeText?: boolean;
  /** Parentheses that follow the opener at once belong to the code. */
  readonly takesArguments?: boolean;
  /** A sticky pattern for what ends the code after those. */
  readonly suffix?: RegExp;
  /** The code goes on through each match of this sticky pattern, and through the brackets between them. */
  readonly trailer?: RegExp;
  /** No code counts from its end up to this pattern, which may depend on the code. */
  readonly verbatimUntil?: RegExp | ((code: string) => RegExp);
  /** Its opener may come again before its closer, or before `verbatimUntil`, and then takes one of its own. */
  readonly nests?: boolean;
  /** To the code around it, it is the start tag or the end tag of an element. */
  readonly fragment?: 'start' | 'end';
  /** Markup may stand inside the code, wherever the code before it, with one character for any white space, matches this. */
  readonly markupAfter?: RegExp;
  /** All that stands between its braces is markup. */
  readonly holdsOnlyMarkup?: boolean;
  /** Such code goes on after its last brace if this sticky pattern follows. */
  readonly continuation?: RegExp;
  readonly places?: Place;
  /** @param code all of it, with its delimiters */
  readonly actions?: (code: string) => readonly BlockAction[];
}

export interface Language<Name extends string = string> {
  readonly name: Name;
  readonly title: string;
  /** How a comment is written among its markup, if not as in HTML. */
  readonly comment?: readonly [open: string, close: string];
  /** How the names of its files end. */
  readonly extensions: readonly string[];
  /** Extensions that other languages use too, so that the content has the first word. */
  readonly sharedExtensions?: readonly string[];
  /** Content that makes a document a template of this language. */
  readonly signs?: RegExp;
  /** Content that tells it from the others, in a document that has `{{ }}` or `{% %}`. */
  readonly hints?: RegExp;
  /** Where several match at one place, the first counts. */
  readonly delimiters: readonly Delimiter[];
  /** Whether a file may begin with a part between two lines of `---`. */
  readonly hasFrontMatter?: boolean;
  /** The names of its components and directives. They keep their case, and may close themselves. */
  readonly ownTags?: RegExp;
  /** The part of such a name that its end tag may leave out. */
  readonly optionalNameSuffix?: RegExp;
  /** Other start tags that `/>` closes, by their text. */
  readonly selfClosing?: RegExp;
  /** Whether `/>` closes every element that HTML does not have. */
  readonly closesUnknownTags?: boolean;
  /** Whether `/>` ends a value without quotes, which in HTML would take the slash. */
  readonly slashEndsValue?: boolean;
  /** Attributes that make their element a branch of a choice. */
  readonly conditionAttributes?: RegExp;
  /** The start tags, by their text, of the elements in which no code counts. */
  readonly verbatimElements?: RegExp;
  /** The start tags of the elements whose content is no markup, and of those for which that holds only at the top. */
  readonly opaqueElements?: RegExp;
  readonly opaqueRoots?: RegExp;
  /** The strings and comments of its code. By default they are those of an expression. */
  readonly syntax?: HostSyntax;
  /**
   * Whether a piece of code, given with its strings emptied, is a call, an include or unescaped output. A language
   * without this compiles each file to a tree, so that the two tags of an element are always in one file.
   */
  readonly writesMarkup?: (code: string) => boolean;
  /** How its files include each other, and name their layouts. */
  readonly links?: Links;
  /** A statement that turns the escaping of values off. */
  readonly unescapedSign?: RegExp;
  /** Statements that pair only when they run, so that each of the two may stand under a condition of its own. */
  readonly pairsAtRunTime?: RegExp;
  /** Content that shows that what the template writes is then read as Markdown. */
  readonly markdownSign?: RegExp;
  /** Whether white space between two tags is dropped if it has a line end, and is a space if it has none. */
  readonly dropsLineEnds?: boolean;
  /** Whether a line that holds nothing but a statement is dropped whole. */
  readonly dropsLinesOfCode?: boolean;
  readonly isXml?: boolean;
  /** Files of this language that follow other rules. The first that fits counts. */
  readonly variants?: readonly Variant[];
  /** Only the content of the document speaks for the language, and not its name or an option. */
  readonly isGuessed?: boolean;
}

export interface Variant {
  /** @param name the document's, in lower case */
  readonly fits: (text: string, name: string) => boolean;
  readonly rules: Partial<Omit<Language, 'name'>>;
}

export const ANY_TAG = /^/;

/** A capital and later a small letter, or a dot. `<DIV>` is old HTML, and no component. */
export const COMPONENT = /^[A-Z][^a-z]*[a-z]|\./;

export const anyOf = (...patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

/** The source of a pattern that matches any of some words in any case, as delimiters are matched without flags. */
export const inAnyCase = (words: string): string =>
  words
    .trim()
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
    .replace(/\s+/g, '|');
