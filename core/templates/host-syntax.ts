import { anyOf, type HostSyntax } from './language.ts';

/* The strings and comments of the programming languages that templates embed. */

const ESCAPE = /\\[^]/;
const DOUBLE = /"[^"\\]*(?:\\[^][^"\\]*)*"/;
const SINGLE = /'[^'\\]*(?:\\[^][^'\\]*)*'/;
const DOUBLE_ON_LINE = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/;
/** After a letter it is an apostrophe, in markup inside the code. */
const SINGLE_ON_LINE = /(?<!\w)'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/;
const BACKTICK = /`[^`\\]*(?:\\[^][^`\\]*)*`/;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const LINE_COMMENT = /(?<!:)\/\/[^\n]*/;
const REGULAR_EXPRESSION = /(?<=[(,=:[!&|?] ?)\/(?![*/>])(?:[^/\\\n[]|\\.|\[[^\]\n]{0,80}\]){1,200}\//;

/** The expressions of Jinja, Smarty, FreeMarker and their like. */
export const EXPRESSION: HostSyntax = { literals: anyOf(ESCAPE, DOUBLE, SINGLE), hasBrackets: true };

export const STRINGS_ONLY: HostSyntax = { ...EXPRESSION, hasBrackets: false };

export const JAVASCRIPT: HostSyntax = {
  literals: anyOf(ESCAPE, DOUBLE_ON_LINE, SINGLE_ON_LINE, BACKTICK, BLOCK_COMMENT, LINE_COMMENT, REGULAR_EXPRESSION),
  hasBrackets: true,
};

export const C_SHARP: HostSyntax = {
  literals: anyOf(
    /"""[^]*?(?:"""|$)|@\$?"[^"]*(?:""[^"]*)*"|@\*[^]*?(?:\*@|$)/,
    /\$"(?:[^"\\\n{]|\\.|\{(?:[^{}"\n]|"[^"\n]{0,200}"){0,200}\}){0,500}"/,
    ESCAPE,
    DOUBLE_ON_LINE,
    SINGLE_ON_LINE,
    BLOCK_COMMENT,
    LINE_COMMENT,
  ),
  hasBrackets: true,
};

export const GO: HostSyntax = { literals: anyOf(ESCAPE, DOUBLE_ON_LINE, /`[^`]*`|'\\?.'/), hasBrackets: false };

/** `?>` ends a line comment. A heredoc ends at a line with nothing but a label, which is taken to be its own. */
export const PHP: HostSyntax = {
  literals: anyOf(
    /<<<[ \t]*['"]?\w+['"]?\r?\n[^]*?(?:(?<=\n)[ \t]*[A-Z_][A-Z_\d]*(?=[;,)]|\r?\n)|(?<=\n)[a-z_]+;|$)/,
    ESCAPE,
    DOUBLE,
    SINGLE,
    BLOCK_COMMENT,
    /(?:\/\/|#(?!\[))[^\n?]*(?:\?(?!>)[^\n?]*)*/,
  ),
  hasBrackets: false,
};

export const RUBY: HostSyntax = {
  literals: anyOf(
    ESCAPE,
    /"(?:[^"\\#]|\\[^]|#\{[^{}]{0,200}\}|#(?!\{)){0,2000}"/,
    DOUBLE,
    SINGLE,
    /#[^\n]*|\n=begin[^]*?(?:\n=end|$)|<<[~-]['"]?[A-Z_]+[^]*?(?:\n[ \t]*[A-Z_]+(?=\s)|$)/,
    REGULAR_EXPRESSION,
  ),
  hasBrackets: false,
};

/** A function that puts an empty string in the place of each string and comment. */
export function literalRemover({ literals }: HostSyntax): (code: string) => string {
  const all = new RegExp(literals, 'g');
  return (code) => code.replace(all, (literal) => (/^[/#]|^@\*/.test(literal) ? ' ' : '""'));
}
