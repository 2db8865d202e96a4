/* What the words of a statement say, in any of the languages. Each is tested on the start of the code. */

/** Blocks whose content becomes a string: a variable, the input of a filter, or the key of a translation. */
export const MAKES_STRING = /^\W*(?:(?:block)?trans(?:late)?|capture|set|assign|global|local|filter|apply)\b/;

/** Blocks with a name such as `form_start` or `modal-close`, whose other half is another block. */
export const OPENS_WRAPPER = /^\W*\w+\W+[\w-]+[-_](?:open|start|begin)(?![\w-])/;
export const CLOSES_WRAPPER = /^\W*\w+\W+[\w-]+[-_](?:close|end)(?![\w-])/;

/** Razor's sign that the rest of the line, and no more, is markup. */
export const LINE_OF_MARKUP = '@:';

/** YAML or TOML, which a site generator takes off a file of any language. */
export const ANY_FRONT_MATTER = /^\ufeff?(---|\+\+\+)[ \t]*\r?\n(?:[^]*?\n)??\1(?=[ \t]*(?:\r?\n|$))/;
