import { braceActions } from '../brace-blocks.ts';
import { EXPRESSION, JAVASCRIPT } from '../host-syntax.ts';
import { anyOf, type HostSyntax, type Language, type BlockAction } from '../language.ts';
import { likeUrl, naming, type Links } from '../links.ts';

const javaActions = braceActions(JAVASCRIPT, '<% * %>');
const BASIC =
  /^[ \t]*(?:(end[ \t]+(?:if|select|with|sub|function|using)|next|loop|wend)|(else(?:if\b.*\bthen)?(?=[ \t\r]*$)|case\b(?!.*:))|(if\b.*\bthen(?=[ \t\r]*(?:'.*)?$)|select[ \t]+case|for[ \t]+\w|do\b(?!\s*\{)|while[ \t]+[^(\s]|with[ \t]|using[ \t]+\w|sub[ \t]|function[ \t]+\w(?!.*\{)))/gim;

/** ASP pages have the same delimiters, and Visual Basic between them. */
function scriptletActions(code: string): BlockAction[] {
  if (/[{}]|;\s*(?:%>|\n)/.test(code)) return javaActions(code);
  return [...code.slice(2, -2).matchAll(BASIC)].map(([head, end, branch]): BlockAction => {
    if (end) return { type: 'close', key: 'basic' };
    if (branch) return { type: 'branch' };
    const word = /[a-z]+/i.exec(head)![0].toLowerCase();
    const closer = { for: 'Next', do: 'Loop', while: 'Wend' }[word] ?? `End ${word[0].toUpperCase()}${word.slice(1)}`;
    const kind = word === 'if' || word === 'select' ? 'choice' : 'loop';
    return { type: 'open', key: 'basic', kind, closer: `<% ${closer} %>`, isSwitch: word === 'select' };
  });
}

/** What a library's tag does with its body is unknown, so each is a choice: the body may be written, or not. */
function actionActions(code: string): BlockAction[] {
  const [, slash, key, local] = /^<(\/?)([\w-]+:([\w.-]+))/.exec(code)!;
  if (slash) return [{ type: 'close', key }];
  if (code.endsWith('/>')) return [];
  const kind = /^(?:forEach|forTokens|iterate|iterator)$/.test(local)
    ? 'loop'
    : /^(?:set|attribute|param|content)$/i.test(local)
      ? 'definition'
      : 'choice';
  return [{ type: 'open', key, kind, closer: `</${key}>`, continues: /^(?:when|otherwise|else|elseif)$/.test(local) }];
}

/** A value may hold code with quotes of its own. */
const ATTRIBUTES: HostSyntax = {
  literals: anyOf(
    ...['"', "'"].map(
      (quote) =>
        new RegExp(
          `${quote}(?:<%[^%]{0,500}%>|\\$\\{[^{}]{0,500}\\}|\\\\.|[^${quote}\\\\<$]|<(?!%[^%]{0,500}%>)|\\$(?!\\{[^{}]{0,500}\\})){0,4000}${quote}`,
        ),
    ),
    /<%[^%]{0,500}%>/,
  ),
  hasBrackets: false,
};

/** Office, SVG and social widgets have prefixes too, but their tags reach the browser. */
const ACTION = /<\/?(?!(?:o|v|w|fb|svg|st1):|g:plus)[a-zA-Z][\w-]*:[a-zA-Z][\w.-]*(?=[\s/>])/;
const scriptlet = { close: '%>', interrupter: /(?<!['"])<%/ };

/** Nothing is escaped by itself, so all code may write markup but directives, control flow and the tags that escape. */
const QUIET =
  /^<%(?:[!:]|@(?!\s*include)|\s*\}?\s*(?:else\s*)?(?:(?:if|for|while)\s*\([^;{}]*\)\s*)?\{?\s*%>)|^<\/?(?:c:(?!import)|fmt:|spring:message)|^\$\{\s*fn:escapeXml/;

const LINKS: Links = {
  rules: [
    { kind: 'include', pattern: naming(/^<(?:%@\s*|jsp:directive\.)include\s+file\s*=\s*(?:NAME)?/), target: likeUrl },
    {
      kind: 'include',
      pattern: naming(/^<(?:jsp:include|c:import)\s(?![^>]*\svar=)(?:[^>]*?\b(?:page|url)\s*=\s*NAME)?/),
      target: likeUrl,
      takesBody: true,
    },
  ],
};

export const JSP: Language<'jsp'> = {
  name: 'jsp',
  title: 'JSP and ASP',
  comment: ['<%--', '--%>'],
  extensions: ['.jsp', '.jspf', '.jspx', '.tag', '.tagx', '.asp', '.aspx', '.ascx', '.master'],
  signs: /<%[@!]|<%--|<(?:c|fmt|jsp|asp):\w|<%\s*[Ee]nd [Ii]f\b/,
  delimiters: [
    { open: /<\\%|\\\$\{/, kind: 'escape' },
    { open: /<%--/, close: '--%>', kind: 'comment' },
    { open: /<%[=:#$]/, kind: 'output', ...scriptlet },
    { open: /<%[@!]/, kind: 'statement', ...scriptlet },
    { open: /<%/, kind: 'statement', actions: scriptletActions, ...scriptlet },
    { open: /\$\{/, close: '}', kind: 'output', syntax: EXPRESSION },
    {
      open: /<(?:c:out|fmt:(?:message|format\w+)|spring:message)(?=\s)/,
      close: '>',
      kind: 'output',
      syntax: ATTRIBUTES,
      interrupter: /<[a-z/]/,
      actions: actionActions,
    },
    { open: ACTION, close: '>', kind: 'statement', syntax: ATTRIBUTES, interrupter: /<[a-z/]/, actions: actionActions },
  ],
  syntax: JAVASCRIPT,
  links: LINKS,
  writesMarkup: (code) => !QUIET.test(code),
};
