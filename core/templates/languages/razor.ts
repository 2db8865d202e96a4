import { braceActions } from '../brace-blocks.ts';
import { C_SHARP } from '../host-syntax.ts';
import { ANY_TAG, COMPONENT, Place, type Language } from '../language.ts';
import { naming, pathsOf, type Links, type Target } from '../links.ts';

const DIRECTIVE =
  /(?<=(?:^|\n)\ufeff?[ \t]{0,80})@(?:(?:model|inherits|inject|implements|namespace|layout|attribute|typeparam|rendermode|addTagHelper|removeTagHelper|tagHelperPrefix|preservewhitespace|using(?![ \t]*\())[ \t]+[^\s=][^\r\n]*|page(?=\s)[^\r\n<]*)/;
const BLOCK =
  /(?<!\w)@(?=\{|(?:if|for|foreach|while|switch|using|lock)\s*\(|(?:do|try|code|functions)\s*\{|helper\s+\w+\s*\()/;
const actions = braceActions(C_SHARP, '*');

/** A view is looked for beside the file, in the folders above it, and in `Shared`. */
function target(name: string): Target {
  const path = name.replace(/^~?\//, '').replace(/\.cshtml$/, '');
  return { paths: pathsOf(path, ['.cshtml'], path === name ? ['./', 'Shared/', ''] : ['']), isRelative: true };
}

const LINKS: Links = {
  rules: [
    { kind: 'include', where: 'markup', pattern: naming(/^<partial\s(?:[^>]*?\bname=NAME)?/), target },
    {
      kind: 'include',
      pattern: naming(
        /^@(?:[{(]\s*)?(?:await\s+)?(?:Html\.(?:Render)?Partial(?:Async)?|RenderPage)\(\s*(?:NAME)?[^;]*;?\s*\}?$/,
      ),
      target,
    },
    { kind: 'layout', pattern: naming(/^@\{[^]*?\bLayout\s*=\s*(?:(?<!\bif\b[^]{0,500})NAME)?/), target },
    { kind: 'slot', pattern: /^@RenderBody\(\)/ },
    { kind: 'slot', pattern: naming(/^@(?:await\s+)?RenderSection(?:Async)?\(\s*NAME/) },
    { kind: 'fill', pattern: /^@section\s+(?<name>\w+)/ },
  ],
  // That file names the layout for all views below it.
  defaultLayout: (path) =>
    /(?:^|\/)(?:_[^/]*$|Shared\/)|Partial|Templates\//.test(path)
      ? null
      : { paths: ['_ViewStart.cshtml'], isRelative: true },
};

export const RAZOR: Language<'razor'> = {
  name: 'razor',
  title: 'Razor',
  comment: ['@*', '*@'],
  extensions: ['.cshtml', '.razor'],
  delimiters: [
    { open: /@@/, kind: 'escape' },
    // In a script or a tag no element is read, so there the tags that only mark text as markup count as code.
    { open: /<text>/, kind: 'statement', fragment: 'start', places: Place.Island },
    { open: /<\/text>/, kind: 'statement', fragment: 'end', places: Place.Island },
    { open: /@\*/, close: '*@', kind: 'comment' },
    // Blazor's directive attributes.
    { open: /(?<=\s)@[a-z][\w:-]*="/, close: '"', kind: 'statement', syntax: C_SHARP, places: Place.Tag },
    { open: /(?<=\s)@[a-z][\w:-]*(?==)/, kind: 'escape', places: Place.Tag },
    { open: DIRECTIVE, kind: 'statement', places: Place.Text },
    {
      open: /@section\s+\w+\s*(?=\{)/,
      kind: 'statement',
      syntax: C_SHARP,
      markupAfter: /^/,
      holdsOnlyMarkup: true,
      actions,
    },
    {
      open: BLOCK,
      kind: 'statement',
      syntax: C_SHARP,
      markupAfter: /(?:^|[{};:@])\s?$|(?<![,(=&|?+]|\b(?:is|and|or|not|case))\n$|(?:\)|@[\w.]+) ?$/,
      continuation: /\s*(?:else\b(?=\s*(?:if\b|\{))|catch\b|finally\b)/y,
      actions,
    },
    { open: /@(?=\()/, kind: 'output', syntax: C_SHARP, takesArguments: true },
    // After a letter or digit it is part of a mail address.
    {
      open: /(?<![a-zA-Z\d])@(?:await +)?[a-zA-Z_]\w*/,
      kind: 'output',
      syntax: C_SHARP,
      trailer: /[?!]?\.[a-zA-Z_]\w*|<[\w, ]{1,80}>(?=\()/y,
    },
  ],
  ownTags: new RegExp(`${COMPONENT.source}|^(?:text|partial|environment|cache|component)$|:`),
  // Tag helpers write their own end tags, and Blazor writes all.
  selfClosing: /\s(?:asp-|@[a-z][\w:-]*=)|^<\w+-/,
  closesUnknownTags: true,
  slashEndsValue: true,
  syntax: C_SHARP,
  links: LINKS,
  // A value is escaped, but a method may return or write markup.
  writesMarkup: (code) =>
    /\b(?:Html|Ajax|Component)\.|^@(?:await )?(?!(?:if|for|foreach|while|switch|lock)\b)[\w.]+\(|\b(?:Render|Write)\w*\(/.test(
      code,
    ),
  variants: [
    {
      fits: (text, name) => name.endsWith('.razor') || /@code\s*\{/.test(text),
      rules: { selfClosing: ANY_TAG, writesMarkup: undefined },
    },
  ],
};
