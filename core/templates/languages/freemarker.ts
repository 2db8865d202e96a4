import { FREEMARKER as SYNTAX } from '../host-syntax.ts';
import { keywordActions } from '../keyword-blocks.ts';
import type { Delimiter, Language, BlockAction } from '../language.ts';
import { likeUrl, naming } from '../links.ts';

/** Directives are written between angle brackets or between square ones. */
function directives(left: string, right: string): Delimiter[] {
  const opener = (pattern: string): RegExp => new RegExp(`\\${left}${pattern}`);
  const directiveActions = keywordActions({
    statement: /^.(\/)?#(\w+)/,
    choice: 'if attempt',
    switch: 'switch',
    loop: 'list items foreach forEach',
    section: `compress transform escape noescape noEscape noparse noParse autoesc autoEsc noautoesc noAutoEsc
      outputformat outputFormat`,
    definition: 'macro function assign global local',
    branch: 'else elseif elseIf case on default recover',
    whole: /^.#(?:assign|global|local)\b[^=]*(?:=|\+\+|--)|\/.$/,
    custom: 'section',
    closer: `${left}/#*${right}`,
  });
  function callActions(code: string): BlockAction[] {
    const [, slash, name] = /^.(\/?)@([\w.]*)/.exec(code)!;
    if (slash) return [{ type: 'close', key: name ? `@${name}` : undefined }];
    const closer = `${left}/@${name}${right}`;
    return code.at(-2) === '/' ? [] : [{ type: 'open', key: `@${name}`, kind: 'definition', closer }];
  }
  const common = { close: right, kind: 'statement', syntax: SYNTAX, interrupter: opener('/?[#@]') } as const;
  return [
    { open: opener('#--'), close: `--${right}`, kind: 'comment' },
    { open: opener(`#comment\\${right}`), close: `${left}/#comment${right}`, kind: 'comment' },
    { open: opener('#no[pP]arse\\b'), ...common, verbatimUntil: opener('/#no[pP]arse'), actions: directiveActions },
    { open: opener('/?#[a-z]\\w*'), ...common, actions: directiveActions },
    { open: opener('(?:/@[\\w.]*|@[a-zA-Z_.][\\w.]*)'), ...common, actions: callActions },
  ];
}

const INTERPOLATION: Delimiter = { open: /\$\{/, close: '}', kind: 'output', syntax: SYNTAX };

/** The first directive of a file decides, and the other kind of bracket is then text. */
const hasSquareBrackets = (text: string): boolean =>
  /<[#@]|\[(?:#(?:--|[a-z]+\s)|\/@|@[\w.]+[^\]\n]{0,400}\/\])/.exec(text)?.[0].startsWith('[') === true;

export const FREEMARKER: Language<'freemarker'> = {
  name: 'freemarker',
  title: 'FreeMarker',
  comment: ['<#--', '-->'],
  extensions: ['.ftl', '.ftlh', '.ftlx'],
  signs: /<#(?:--|(?:if|list|assign|include|import|macro|ftl)\s)/,
  delimiters: [...directives('<', '>'), INTERPOLATION],
  dropsLinesOfCode: true,
  syntax: SYNTAX,
  links: { rules: [{ kind: 'include', pattern: naming(/^.#include\s+(?:NAME)?/), target: likeUrl }] },
  // Values are escaped only in some configurations.
  writesMarkup: (code) => /^.(?:\/?@|#(?:include|nested|visit|recurse)\b)|^\$\{(?![^]*\?(?:x?html|url|c)\b)/.test(code),
  variants: [{ fits: hasSquareBrackets, rules: { delimiters: [...directives('[', ']'), INTERPOLATION] } }],
};
