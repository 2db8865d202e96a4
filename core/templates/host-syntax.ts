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
const REGULAR_EXPRESSION = /(?<=[(,=:[!&|?~] ?)\/(?![*/>])(?:[^/\\\n[]|\\.|\[[^\]\n]{0,80}\]){1,200}\//;

/** A pattern cannot count, so literals nest only this deep. Deeper ones are read as if they were flat. */
const MAX_NESTING = 3;

/** A template literal of JavaScript, in whose `${ }` more of them may stand. */
function templateLiteral(depth: number): string {
  if (depth === 0) return '`[^`\\\\$]*`';
  const atom = `[^{}\`'"]|"[^"\\n]*"|'[^'\\n]*'|${templateLiteral(depth - 1)}`;
  return `\`(?:[^\`\\\\$]|\\\\[^]|\\$(?!\\{)|\\$\\{(?:${atom}|\\{(?:${atom})*\\})*\\}){0,20000}\``;
}

/** Text between a pair of brackets, which may hold further pairs. */
function bracketed(pair: string, depth: number = MAX_NESTING): string {
  const [left, right] = [...pair].map((bracket) => `\\${bracket}`);
  return `${left}(?:[^${left}${right}\\\\]|\\\\[^]${depth > 0 ? `|${bracketed(pair, depth - 1)}` : ''}){0,5000}${right}`;
}

/** The expressions of Jinja, Smarty, FreeMarker and their like. */
export const EXPRESSION: HostSyntax = { literals: anyOf(ESCAPE, DOUBLE, SINGLE), hasBrackets: true };

export const STRINGS_ONLY: HostSyntax = { ...EXPRESSION, hasBrackets: false };

/** Liquid's strings have no escapes, and a `{% liquid %}` tag may have lines of comment. */
export const LIQUID: HostSyntax = {
  literals: /(?<!\w)(?:"[^"]*"|'[^']*')|#(?<=\n[ \t]{0,80}#)[^\n%]*/,
  hasBrackets: true,
};

/** An expression of FreeMarker may hold comments, and raw strings such as `r"\"`. */
export const FREEMARKER: HostSyntax = {
  literals: anyOf(/[<[]#--[^]*?(?:--[>\]]|$)|\br(?:"[^"]*"|'[^']*')/, EXPRESSION.literals),
  hasBrackets: true,
};

export const JAVASCRIPT: HostSyntax = {
  literals: anyOf(
    ESCAPE,
    DOUBLE_ON_LINE,
    SINGLE_ON_LINE,
    new RegExp(templateLiteral(MAX_NESTING)),
    BACKTICK,
    BLOCK_COMMENT,
    LINE_COMMENT,
    REGULAR_EXPRESSION,
  ),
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

/** `?>` ends a line comment. A heredoc ends at the first line that starts with its label. */
export const PHP: HostSyntax = {
  literals: anyOf(
    /<<<[ \t]*['"]?(?<label>\w+)['"]?(?=\r?\n)[^]*?(?:\n[ \t]*\k<label>\b|$)/,
    // Outside a string, a backslash is part of a name.
    /\\["']/,
    // The `{$a["b"]}` of a string may hold quotes of its own.
    /"[^"\\{]*(?:(?:\\[^]|\{\$[^{}\n]{0,200}\}|\{(?!\$[^{}\n]{0,200}\}))[^"\\{]*)*"/,
    SINGLE,
    /`[^`\n]{0,500}`/,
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
    /#[^\n]*|\n=begin[^]*?(?:\n=end|$)/,
    /<<(?:[~-]|(?=['"A-Z]))['"]?(?<label>\w+)\b[^]{0,20000}?\n[ \t]*\k<label>\b/,
    // `%w[a b]` and its like. After a value, the `%` is an operator.
    new RegExp(`(?<![\\w)\\]])%[qQwWiIrsx]?(?:${['()', '[]', '{}'].map((pair) => bracketed(pair)).join('|')})`),
    /(?<![\w)\]])%[qQwWiIrsx](?<mark>[|/!'"])[^]{0,5000}?\k<mark>/,
    REGULAR_EXPRESSION,
  ),
  hasBrackets: false,
};

const isComment = (literal: string): boolean => /^(?:\/[/*]|#|@\*|.#--|\n=begin)/.test(literal);

/** A function that puts an empty string in the place of each string, and a space in that of each comment. */
export function literalRemover({ literals }: HostSyntax = EXPRESSION, keepsOffsets = false): (code: string) => string {
  const all = new RegExp(literals, 'g');
  return (code) =>
    code.replace(all, (literal) => (isComment(literal) ? ' ' : '""').padEnd(keepsOffsets ? literal.length : 0));
}

/** The strings of some code, each with its offset. */
export function stringsIn(code: string, { literals }: HostSyntax = EXPRESSION): RegExpExecArray[] {
  return [...code.matchAll(new RegExp(literals, 'g'))].filter(([literal]) => !isComment(literal));
}

/** Takes out the calls whose names match, with their arguments. The code must have no strings or comments left. */
export function withoutCalls(code: string, names: RegExp): string {
  let [kept, from, depth] = ['', 0, 0];
  for (const { 0: token, 1: name, index } of code.matchAll(/\b(\w+)\s{0,8}\(|[()]/g)) {
    if (depth > 0) [depth, from] = [depth + (token === ')' ? -1 : 1), index + token.length];
    else if (name && names.test(name)) [kept, depth] = [kept + code.slice(from, index), 1];
  }
  return depth > 0 ? kept : kept + code.slice(from);
}
