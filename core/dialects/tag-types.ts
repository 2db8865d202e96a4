import type { ParseText } from '../text/parse-text.ts';

/** @internal How the scanner finds the end of a tag, once the opener has matched. */
export const enum Syntax {
  /** At the first closer. */
  Delimited,
  NormalEnd,
  /** At the first `>` outside double quotes and square brackets. */
  Doctype,
  /** At the first `>` outside double quotes. */
  Declaration,
  /** At the first closer that belongs to no server tag inside. */
  Escaped,
  PhpScript,
  MasonBlock,
  /** At the first `]>`, which must start the closer. */
  Validating,
  /** The dialect's own scanner reads it; no opener is matched. */
  Native,
}

/** What a custom type's `match` returns for a tag. */
export interface TagMatch {
  readonly end: number;
  /** The part of the text after the `<` that names the tag, if that is more than the opener. */
  readonly name?: string;
}

/** A kind of tag. Make your own with `defineTagType`. */
export interface TagType {
  readonly id: string;
  /** In lower case, with its `<`. */
  readonly opener: string;
  readonly closer: string;
  readonly isEndTag: boolean;
  /** A server tag may stand inside other tags, and is left out of the hierarchy. */
  readonly isServerTag: boolean;
  readonly hasAttributes: boolean;
  /** Whether a name must follow the opener. It becomes part of the tag's name. */
  readonly nameFollows: boolean;
  /** The type of the tag that ends an element of this type, if one does. */
  readonly endTagType: TagType | null;
  /** @internal */
  readonly syntax: Syntax;
  /** @internal */
  readonly match: ((text: ParseText, pos: number) => TagMatch | null) | null;
}

export function tagType(id: string, opener: string, closer: string, traits: Partial<TagType> = {}): TagType {
  return Object.freeze({
    id,
    opener,
    closer,
    isEndTag: id.startsWith('/'),
    isServerTag: false,
    hasAttributes: false,
    nameFollows: false,
    endTagType: null,
    syntax: Syntax.Delimited,
    match: null,
    ...traits,
  });
}

/** The opener without its `<` or `</`: the name of a tag of this type, or the start of it. */
export function namePrefix(type: TagType): string {
  return type.opener.slice(type.opener.startsWith('</') ? 2 : 1);
}

const server = { isServerTag: true };

/** The built-in types of end tag. */
export const EndTagType = Object.freeze({
  NORMAL: tagType('/normal', '</', '>', { nameFollows: true, syntax: Syntax.NormalEnd }),
  UNREGISTERED: tagType('/unregistered', '</', '>', { syntax: Syntax.Native }),
  MASON_CALL_WITH_CONTENT: tagType('/mason-call-with-content', '</&', '>', server),
  MASON_BLOCK: tagType('/mason-block', '</%', '>', { ...server, nameFollows: true }),
});

/** The built-in types of start tag. */
export const StartTagType = Object.freeze({
  NORMAL: tagType('normal', '<', '>', { nameFollows: true, hasAttributes: true, endTagType: EndTagType.NORMAL }),
  /** What looks like a tag but is of no enabled type. Only a search for its name finds it. */
  UNREGISTERED: tagType('unregistered', '<', '>', { syntax: Syntax.Native }),
  COMMENT: tagType('comment', '<!--', '-->'),
  BOGUS_COMMENT: tagType('bogus-comment', '<!', '>', { syntax: Syntax.Native }),
  CDATA: tagType('cdata', '<![cdata[', ']]>'),
  DOCTYPE: tagType('doctype', '<!doctype', '>', { syntax: Syntax.Doctype }),
  MARKUP_DECLARATION: tagType('markup-declaration', '<!', '>', { nameFollows: true, syntax: Syntax.Declaration }),
  XML_DECLARATION: tagType('xml-declaration', '<?xml', '?>', { hasAttributes: true }),
  PROCESSING_INSTRUCTION: tagType('processing-instruction', '<?', '?>', { nameFollows: true }),
  SERVER: tagType('server', '<%', '%>', server),
  SERVER_COMMENT: tagType('server-comment', '<%--', '--%>', server),
  SERVER_ESCAPED: tagType('server-escaped', '<\\%', '%>', { ...server, syntax: Syntax.Escaped }),
  PHP: tagType('php', '<?php', '?>', server),
  PHP_SHORT: tagType('php-short', '<?', '?>', server),
  PHP_SCRIPT: tagType('php-script', '<script', '>', {
    ...server,
    hasAttributes: true,
    endTagType: EndTagType.NORMAL,
    syntax: Syntax.PhpScript,
  }),
  MASON_CALL: tagType('mason-call', '<&', '&>', server),
  MASON_CALL_WITH_CONTENT: tagType('mason-call-with-content', '<&|', '&>', {
    ...server,
    endTagType: EndTagType.MASON_CALL_WITH_CONTENT,
  }),
  MASON_BLOCK: tagType('mason-block', '<%', '>', {
    ...server,
    nameFollows: true,
    endTagType: EndTagType.MASON_BLOCK,
    syntax: Syntax.MasonBlock,
  }),
  /** The code of a template language. Their delimiters are the language's. */
  TEMPLATE_OUTPUT: tagType('template-output', '', '', { ...server, syntax: Syntax.Native }),
  TEMPLATE_STATEMENT: tagType('template-statement', '', '', { ...server, syntax: Syntax.Native }),
  TEMPLATE_COMMENT: tagType('template-comment', '', '', { ...server, syntax: Syntax.Native }),
  MS_HIDDEN_IF: tagType('ms-hidden-if', '<!--[if', ']>'),
  MS_REVEALED_IF: tagType('ms-revealed-if', '<![if', ']>'),
  MS_VALIDATING_IF: tagType('ms-validating-if', '<!--[if', ']><!-->', { syntax: Syntax.Validating }),
  MS_VALIDATING_SIMPLIFIED_IF: tagType('ms-validating-simplified-if', '<!--[if', ']>-->', {
    syntax: Syntax.Validating,
  }),
  MS_HIDDEN_ENDIF: tagType('ms-hidden-endif', '<![endif]-->', ''),
  MS_REVEALED_ENDIF: tagType('ms-revealed-endif', '<![endif]>', ''),
  MS_VALIDATING_ENDIF: tagType('ms-validating-endif', '<!--<![endif]-->', ''),
});

export type TagTypeSet = 'server' | 'php' | 'mason' | 'microsoft';

/** Order matters: among equal openers the later type is tried first. */
export const TAG_TYPE_SETS: Readonly<Record<TagTypeSet, readonly TagType[]>> = {
  server: [StartTagType.SERVER, StartTagType.SERVER_COMMENT, StartTagType.SERVER_ESCAPED],
  php: [StartTagType.PHP, StartTagType.PHP_SHORT, StartTagType.PHP_SCRIPT],
  mason: [StartTagType.MASON_CALL, StartTagType.MASON_CALL_WITH_CONTENT, StartTagType.MASON_BLOCK],
  microsoft: [
    StartTagType.MS_HIDDEN_IF,
    StartTagType.MS_REVEALED_IF,
    StartTagType.MS_VALIDATING_IF,
    StartTagType.MS_VALIDATING_SIMPLIFIED_IF,
    StartTagType.MS_HIDDEN_ENDIF,
    StartTagType.MS_REVEALED_ENDIF,
    StartTagType.MS_VALIDATING_ENDIF,
  ],
};
