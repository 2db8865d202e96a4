// The slips that the weights are fitted on. Each makes one mistake in an element, and says which repair undoes it:
// the kind, the tag to blame (`at`), and where a missing tag goes (`pos`), in the text with the slip.

const splice = (text, begin, end, insertion) => text.slice(0, begin) + insertion + text.slice(end);
const lineBegin = (text, pos) => text.lastIndexOf('\n', pos - 1) + 1;
const indentOf = (text, pos) => /^[ \t]*/.exec(text.slice(lineBegin(text, pos), pos))[0];

/** A tag with its line, if it has the line to itself. */
export function withLine(text, { begin, end }) {
  const rest = /^[ \t]*\r?\n/.exec(text.slice(end, end + 99));
  const isAlone = rest && lineBegin(text, begin) + indentOf(text, begin).length === begin;
  return isAlone ? { begin: lineBegin(text, begin), end: end + rest[0].length, isAlone } : { begin, end, isAlone };
}

/** The content of an element, moved left to where the element is. */
function outdented(text, { startTag, endTag }) {
  const content = text.slice(startTag.end, endTag.begin);
  const [outer, inner] = [indentOf(text, startTag.begin), /\n([ \t]*)\S/.exec(content)?.[1] ?? ''];
  return inner.length > outer.length ? content.replaceAll(`\n${inner}`, `\n${outer}`) : content;
}

function withoutStartTag(text, element, content) {
  const { startTag, endTag } = element;
  const changed = splice(text, startTag.end, endTag.begin, content);
  const { begin, end } = withLine(changed, startTag);
  return { text: splice(changed, begin, end, ''), at: startTag.end + content.length - (end - begin), pos: begin };
}

/** Puts a tag after an element: on the same line, or on a new one that is indented about as far. */
function after(text, { endTag }, tag, pick) {
  const indent = indentOf(text, endTag.begin);
  const hasLine = /^[ \t]*\r?\n/.test(text.slice(endTag.end, endTag.end + 99));
  const gap = hasLine ? pick(['', `\n${indent}`, `\n${indent}`, `\n${indent.slice(2)}`, `\n${indent}  `]) : '';
  return { text: splice(text, endTag.end, endTag.end, gap + tag), at: endTag.end + gap.length };
}

/** An element that an author may take out, and forget the end tag of. */
const isWrapper = ({ name, isInline }) => isInline || name === 'div' || name === 'p';

const AKIN = [
  ['h1', 'h2', 'h3', 'h4'],
  ['td', 'th'],
  ['ul', 'ol'],
  ['dt', 'dd'],
  ['thead', 'tbody'],
  ['b', 'strong', 'em', 'i'],
];
const COMMON = ['div', 'div', 'span', 'span', 'p', 'a', 'li', 'section', 'button', 'label', 'td', 'code'];

function otherName(name, pick) {
  const typos = name.length > 2 ? [name.slice(0, -1), name[0] + name[2] + name[1] + name.slice(3)] : [];
  const akin = AKIN.find((names) => names.includes(name)) ?? [];
  return pick(pick([COMMON, COMMON, typos, akin, akin].filter((names) => names.length > 0)));
}

function inProse(text, { content }, words) {
  const gap = /^[^<]*?[a-z] (?=[a-z])/.exec(String(content));
  if (!gap) return null;
  const pos = content.begin + gap[0].length;
  return { kind: 'escapeTag', text: splice(text, pos, pos, `${words} `), at: pos + words.indexOf('<') };
}

/** How often each is seeded, which sets how likely the search takes its kind to be, and the slip. */
export const SLIPS = [
  [
    34,
    function missingEndTag(text, { startTag, endTag }) {
      const { begin, end } = withLine(text, endTag);
      return { kind: 'addEndTag', text: splice(text, begin, end, ''), at: startTag.begin, pos: begin };
    },
  ],
  [8, (text, element, pick) => ({ kind: 'removeEndTag', ...after(text, element, String(element.endTag), pick) })],
  [8, (text, element, pick) => ({ kind: 'removeEndTag', ...after(text, element, `</${pick(COMMON)}>`, pick) })],
  [
    6,
    (text, element) =>
      isWrapper(element) && {
        kind: 'removeEndTag',
        ...withoutStartTag(text, element, outdented(text, element)),
        pos: undefined,
      },
  ],
  [
    3,
    (text, element) =>
      isWrapper(element) && {
        kind: 'removeEndTag',
        ...withoutStartTag(text, element, String(element.content)),
        pos: undefined,
      },
  ],
  [
    3,
    function earlyEndTag(text, { startTag, endTag }, pick) {
      const lineEnd = text.indexOf('\n', startTag.end);
      const at = lineEnd > 0 && lineEnd < endTag.begin ? pick([startTag.end, lineEnd]) : startTag.end;
      return { kind: 'removeEndTag', text: splice(text, at, at, String(endTag)), at };
    },
  ],
  [6, (text, element) => ({ kind: 'addStartTag', ...withoutStartTag(text, element, String(element.content)) })],
  [
    1.5,
    function repeatedStartTag(text, { startTag }) {
      const { begin, end } = withLine(text, startTag);
      return { kind: 'removeStartTag', text: splice(text, begin, begin, text.slice(begin, end)), at: startTag.begin };
    },
  ],
  [
    2,
    (text, element, pick) => ({
      kind: 'removeStartTag',
      ...after(text, element, pick([String(element.startTag), `<${element.name}>`, `<${pick(COMMON)}>`]), pick),
    }),
  ],
  [
    12,
    (text, { endTag, name }) => ({
      kind: 'addSlash',
      text: splice(text, endTag.begin, endTag.end, `<${name}>`),
      at: endTag.begin,
    }),
  ],
  [
    1,
    (text, { endTag, name }) => ({
      kind: 'addSlash',
      text: splice(text, endTag.begin, endTag.end, `<${name}/>`),
      at: endTag.begin,
    }),
  ],
  [
    10,
    (text, { endTag, name }, pick) => ({
      kind: 'rename',
      text: splice(text, endTag.begin, endTag.end, `</${otherName(name, pick)}>`),
      at: endTag.begin,
    }),
  ],
  [
    2,
    (text, { begin, name }, pick) => ({
      kind: 'rename',
      text: splice(text, begin + 1, begin + 1 + name.length, otherName(name, pick)),
      at: begin,
    }),
  ],
  [
    3,
    function halfRenamedDiv(text, { name, startTag, endTag }, pick) {
      if (name !== 'div') return null;
      const [other, isStart] = [pick(['section', 'nav', 'main', 'article', 'header']), pick([true, false])];
      const from = isStart ? startTag.begin + 1 : endTag.begin + 2;
      return {
        kind: 'rename',
        text: splice(text, from, from + 3, other),
        at: isStart ? endTag.begin + other.length - 3 : startTag.begin,
      };
    },
  ],
  [
    8,
    function unclosedWordInProse(text, element, pick) {
      const name = pick(['code', 'code', 'em', 'b', 'kbd']);
      const word = /^([^<]*?[a-z] )([a-z]+)( [a-z]+ )/.exec(String(element.content));
      if (!word) return null;
      const at = element.content.begin + word[1].length;
      const marked = `<${name}>${word[2]}`;
      const other = pick(['', `<${name}>${word[2]}</${name}> `]);
      return {
        kind: 'addEndTag',
        text: splice(text, at, at + word[2].length + word[3].length, marked + word[3] + other),
        at,
        pos: at + marked.length,
      };
    },
  ],
  [
    4,
    (text, element) =>
      element.isBlock && {
        kind: 'keepOpen',
        text: splice(text, element.begin, element.end, `<p>${element}</p>`),
        at: element.begin + '<p>'.length,
      },
  ],
  [
    3,
    function lateEndTag(text, { endTag, parent }) {
      const outer = parent?.endTag;
      if (!outer || outer.begin - endTag.end > 200 || outer.begin < endTag.end) return null;
      const swapped = splice(text, endTag.begin, outer.end, `${outer}${text.slice(endTag.end, outer.begin)}${endTag}`);
      return { kind: 'moveEndTag', text: swapped, at: endTag.begin };
    },
  ],
  [
    3,
    function overlapAtTheStart(text, { startTag, endTag, parent }) {
      const outer = parent?.endTag;
      if (!outer || outer.begin < endTag.end || outer.name === endTag.name) return null;
      const early = splice(splice(text, outer.begin, outer.end, ''), startTag.end, startTag.end, String(outer));
      return { kind: 'moveEndTag', text: early, at: startTag.end };
    },
  ],
  [
    3,
    (text, element, pick) =>
      inProse(
        text,
        element,
        pick([
          `a <${pick(COMMON)}> element`,
          `the <${pick(COMMON)}> tag`,
          `a <${pick(COMMON)}>`,
          `the </${pick(COMMON)}> tag`,
          'List<String>',
          'your <name>',
          '<url>',
        ]),
      ),
  ],
  [
    0.5,
    (text, element, pick) => ({
      kind: 'respellVoid',
      ...after(text, element, `<${pick(['imput', 'inptu', 'igm', 'lnk'])} name="q">`, pick),
    }),
  ],
];

/** Two slips that one wrong name would explain as well. The first is to be explained. */
export const COINCIDENCES = [
  function strayInUnclosed(text, element, pick) {
    const outer = ancestorDiv(element, pick);
    if (!outer) return null;
    const { begin, end } = withLine(text, outer.endTag);
    const tag = `</${pick(['span', 'a', 'p', 'li', 'b', 'font', 'td', 'form', 'ul'])}>`;
    return begin < element.end
      ? null
      : { kind: 'removeEndTag', ...after(splice(text, begin, end, ''), element, tag, pick) };
  },
  function paragraphAroundBlock(text, element, pick) {
    const outer = ancestorDiv(element, pick);
    if (!outer || element.name !== 'div') return null;
    const { begin, end } = withLine(text, outer.endTag);
    const wrapped = splice(splice(text, begin, end, ''), element.begin, element.end, `<p>${element}</p>`);
    return begin < element.end ? null : { kind: 'keepOpen', text: wrapped, at: element.begin + '<p>'.length };
  },
];

function ancestorDiv(element, pick) {
  const divs = [];
  for (let outer = element.parent; outer?.name === 'div' && outer.endTag; outer = outer.parent) divs.push(outer);
  return pick(divs);
}

/** The slip in a page that has more of them, after its end. */
export const amongOthers = (slip) => (text, element, pick) => {
  const made = slip(text, element, pick);
  return made && { ...made, text: made.text + '\n</nobr>'.repeat(pick([0, 1, 2, 4, 8, 16])) };
};
