import type { Branch, Code } from '../scan/template/template.ts';

/* What the words of a statement say, in any of the languages. Each is tested on the start of the code. */

const MAKES_STRING = /^\W*(?:c:)?(?:(?:block)?trans(?:late)?|capture|set|assign|global|local|filter|apply|lang)\b/;

/** The lone brace opens a plural message of Angular. The others hand their content to Markdown or its like. */
const READS_WHITE_SPACE = /^\{$|markdown|\b(?:simple_format|highlight|strip)\b/i;

const headOf = (text: string, { block: { opener } }: Branch): string =>
  text.slice(opener.begin, Math.min(opener.end, opener.begin + 40));

export const readsWhiteSpace = (text: string, branch: Branch): boolean => READS_WHITE_SPACE.test(headOf(text, branch));

/** Whether a block is named for a script or a style sheet, as `{% block extra_js %}` and `javascript_tag do` are. */
export const namesScript = (text: string, branch: Branch): boolean =>
  branch.block.kind !== 'choice' &&
  /(?<![a-z])(?:js|(?:java)?scripts?|css|styles?|onload|ready)(?![a-z])/i.test(headOf(text, branch));

/** Whether the content of a block becomes a string: a variable, the input of a filter, or the key of a translation. */
export const makesString = (text: string, branch: Branch): boolean => MAKES_STRING.test(headOf(text, branch));

/** Blocks with a name such as `form_start` or `modal-close`, whose other half is another block. */
export const OPENS_WRAPPER = /^\W*\w+\W+[\w-]+[-_](?:open|start|begin)(?![\w-])/;
export const CLOSES_WRAPPER = /^\W*\w+\W+[\w-]+[-_](?:close|end)(?![\w-])/;

/** A statement after which the rest of the template is not written. */
export const LEAVES = /(?<![\w$>.:-])(?:exit|die|return|throw|continue|Response\.End)\b/;

/** Razor's sign that the rest of the line, and no more, is markup. */
export const LINE_OF_MARKUP = '@:';

/**
 * YAML or TOML, which a site generator takes off a file. Eleventy may name its language, as in `---js`, and Astro lets
 * comments stand before it, which the first group holds.
 */
export const FRONT_MATTER =
  /^(\ufeff?\s*(?:<!--(?:[^-]|-(?!->)){0,4000}-->\s*)*)(---|\+\+\+)[a-z]*[ \t]*\r?\n(?:[^]*?\n)??\2(?=[ \t]*(?:\r?\n|$))/;

/** The functions that only format a value, in any of the languages. */
export const FORMATS_VALUE = /^(?:strftime|(?:number_|date_)?format|ToString|toFixed|round|count|upper|lower|ucfirst)$/;

/** Code after which the output is caught as a string, or is not sent as HTML. */
export const REDIRECTS_OUTPUT = /\bob_start\b|content-?type\W{1,4}(?!text\/html)[a-z]+\//i;

/** What may stand between the start of a comment and its first word. */
export const COMMENT_OPENER = /^\W*$|^<\?php\W+$|^\{%\W*comment\W+$/;

/** The style sheet in a block such as Shopify's `{% style %}`, with filler for its code. `null` for other code. */
export function styleSheetIn(text: string, { begin, contentBegin, contentEnd }: Code): string | null {
  if (!/^\{%\W*(?:style|stylesheet|css)\b/.test(text.slice(begin, begin + 24))) return null;
  return text
    .slice(contentBegin, contentEnd)
    .replace(/\{\{[^{}]*\}\}/g, 'x')
    .replace(/\{%[^%]*%\}/g, ' ');
}

/** A statement that leaves a file early, so that what follows it is not always written. */
export const RETURNS = /(?<![\w$>.:-])return\s*(?:;|\?>|-?%>|if\b|unless\b)/;
/** Code that defines a function, whose strings are written wherever that is called. */
export const DEFINES_FUNCTION = /\bfunction\s+&?\w+\s*\(/;

/** The calls of well-known frameworks that write one tag of a form. The first group is set for a start tag. */
export const FORM_HELPER =
  /\b(?:(form_start|form_open(?:_multipart)?|Form::(?:open|model)|Form->create|ActiveForm::begin|C?Html::beginForm)|form_end|form_close|Form::close|Form->end|ActiveForm::end|C?Html::endForm)\s*\(/g;
