import type { Branch } from '../scan/template/template.ts';
import { anyOf } from './language.ts';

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

/** The functions that only format a value, in any of the languages. */
export const FORMATS_VALUE = /^(?:strftime|(?:number_|date_)?format|ToString|toFixed|round|count|upper|lower|ucfirst)$/;

/** Code after which the output is caught as a string, or is not sent as HTML. */
export const REDIRECTS_OUTPUT = /\bob_start\b|content-?type\W{1,4}(?!text\/html)[a-z]+\//i;

/** What a tool that we do not know may replace, as in `%sveltekit.head%`, `${head}` or `[% head %]`. */
export const PLACEHOLDER =
  /%[a-z_][\w.-]*%|[$#]?\{[^{}\n]{1,200}\}|\[%[^%]{0,200}%\]|@@\w+(?:\([^()]{0,400}\))?|__[A-Z_]+__/gi;
