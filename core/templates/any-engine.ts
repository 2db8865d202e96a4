import { anyOf } from './language.ts';

/* What code looks like where its engine is not known, or is not one that we read. */

/**
 * An include or a condition of a server, a build tool or an engine that we do not read, in a file that seems plain
 * HTML.
 */
export const UNKNOWN_STATEMENT = new RegExp(
  anyOf(
    /<!--\s?(?:#(?:include|exec|if|elif|else)\b|@(?:import|include)\s|(?:IF|INCLUDE) [A-Za-z_.]+[^<>]{0,80}-->|ELSE -->)/,
    /<(?:esi:)?include\s|@@include\(|\/\/= [\w./]|\*\|(?:IF|ELSE):/,
    /\[%-?\s*[A-Z]{2,}\b|\[#(?:if|else|list|include)\b|#(?:parse|include|if|foreach) ?\(|\{(?:include \w+=|(?:if|foreach) [$!]|else\})/,
  ),
  'g',
);

/** What a tool that we do not know may replace, as in `%sveltekit.head%`, `${head}` or `[% head %]`. */
export const PLACEHOLDER =
  /%[a-z_][\w.-]*%|[$#]?\{[^{}\n]{1,200}\}|\[%[^%]{0,200}%\]|@@\w+(?:\([^()]{0,400}\))?|__[A-Z_]+__/gi;

/** The end of a text that stops inside code. */
export const INSIDE_CODE = anyOf(
  // An opener without its closer.
  /(?:\{[^{}]*|\[%[^%]*|\[[#@][^\]]*|@[\w.]*\([^)]*)$/,
  // A line that starts with a statement, as in Velocity, Mako, Twirl and web.py.
  /(?:^|\n)[ \t]*(?:[#@$]|% ?)(?:if|else ?if|elif|for\w*|while|set)\b[^\n]*$/,
  // A code span of Markdown.
  /^(?:[^`]*`[^`]*`)*[^`]*`[^`]*$/,
);

/**
 * What a mailer replaces before it sends: `{{url}}`, `{% url %}`, `<%= url %>`, `*|URL|*`, `${url}`, `[url]`, `%%url%%`
 * and the like. An address is only ever searched for these; they are no tags of the document.
 */
export const MERGE_TAG =
  /(\{\{[^]{0,500}?\}\}+|\{%[^]{0,500}?%\}|<[%?][^]{0,500}?[%?]>|\*\|[^|]{1,500}\|\*|[$#%@]?\{[^{}]{1,500}\}|\[\[?[^[\]]{1,500}\]\]?|%%[^%]{1,500}%%|%(?![\da-f]{2})[a-z_][\w.:-]{0,500}%|%[a-z]{2}[\w.]{0,500}_[\w.]{0,500}%|##\w{1,500}##|%7B%7B)/i;

/** A whole address that can only be a placeholder: `$url`, `@Model.Url`, `-url-`, `__url__`, `%date%`, `UNSUBSCRIBE_URL`. */
export const PLACEHOLDER_ADDRESS = /^(?:[$@:!~^|][\w(!]|([-_%=+*]).*\1$|[A-Z][A-Z\d]*_[A-Z\d_]+$)/;

/** The start of a statement, which may open or close a block. */
export const STATEMENT_OPENER = /\{%|\{\{[#/]|<[%?]|@(?:if|foreach)\b/;

/** An opener that was not read as one, as it is escaped or stands where no code counts. */
export const UNREAD_OPENER = /(?:<|&lt;|&#60;|&#x3c;)(?:[%?]|&#(?:37|63);)|(?:\{|&#123;|&lbrace;)%/i;

/** A closer after white space, which hardly anything but code has. */
export const LONE_CLOSER = /(?:%>|%\}|\?>)(?<=\s..)/g;

/** An attribute that is code or has code for its unquoted value, as `b={ c }` and `b=${c}` do. */
export const CODE_FOR_VALUE = /^(?:[^=]*=\s*)?(?:[$#@]?\{|\[%|@\()/;

/** Puts a separator for each space of a value that is not in code. */
export const joinWords = (value: string, separator: string): string =>
  value.replace(/\{[^]*?\}+|<[?%][^]*?[?%]>| /g, (part) => (part === ' ' ? separator : part));

/** Attributes with which a framework in the browser shows an element only under a condition. */
export const CONDITION_ATTRIBUTE = /\s(?:v-(?:if|else)|ng-(?:if|switch-when)|\*ngIf)\b/;
