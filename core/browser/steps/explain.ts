import { html, InsertionMode, Token, TokenizerMode, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { DOCUMENT_PARTS, TABLE_PARTS } from '../../dialects/elements.ts';
import { clip } from '../../diagnose/wording.ts';
import type { BrowserParser } from '../browser-parser.ts';
import type { Instruction } from '../browser-tokenizer.ts';
import { isElement, labelOf } from '../browser-tree.ts';
import { listOf, tagLabel } from '../placement.ts';
import type { Effects } from './effects.ts';
import type { Term } from './step.ts';
import { modeName, termInMode, TERMS, tokenizerTerm } from './terms.ts';

/* Puts what the parser was seen to do into one sentence. Each rule gives a clause if it applies. */

const { TokenType } = Token;
const MAX_NAMES = 4;

interface Seen extends Effects {
  readonly parser: BrowserParser;
  /** The token, as a sentence names it. */
  readonly subject: string;
  readonly tagName: string;
}
type Clause = readonly [text: string, term: Term];
type Rule = (seen: Seen) => Clause | null;

const TEXT_STATES: ReadonlyMap<number, string> = new Map([
  [TokenizerMode.RCDATA, 'RCDATA'],
  [TokenizerMode.RAWTEXT, 'RAWTEXT'],
  [TokenizerMode.SCRIPT_DATA, 'script data'],
  [TokenizerMode.PLAINTEXT, 'PLAINTEXT'],
]);

const isForeign = (node: Tree.Node | null | undefined): boolean =>
  !!node && isElement(node) && node.namespaceURI !== html.NS.HTML;

function named(nodes: readonly Tree.Node[]): string {
  const names = nodes.slice(0, MAX_NAMES).map(({ nodeName }) => tagLabel(nodeName));
  return listOf(nodes.length > MAX_NAMES ? [...names, `${nodes.length - MAX_NAMES} more`] : names);
}
const be = (nodes: readonly unknown[]): string => (nodes.length === 1 ? 'is' : 'are');

function placeOf({ parentNode: parent }: Tree.ChildNode): string {
  if (parent && isElement(parent)) return tagLabel(parent.tagName) + (labelOf(parent) && ` (${clip(labelOf(parent))})`);
  return parent?.nodeName === '#document' ? 'the document' : 'the template’s contents';
}

/** The element that the token is the end tag of. */
function ownEnded({ token, popped, tagName }: Seen): Tree.Element | undefined {
  if (token.type !== TokenType.END_TAG) return undefined;
  const isHeading = (name: string): boolean => html.NUMBERED_HEADERS.has(html.getTagID(name));
  return popped.findLast(({ tagName: name }) => name === tagName || (isHeading(name) && isHeading(tagName)));
}

const documentMode: Rule = ({ token, inserted, modeBefore, parser }) => {
  if (modeBefore !== InsertionMode.INITIAL || parser.insertionMode === modeBefore) return null;
  const cause =
    token.type === TokenType.DOCTYPE && inserted ? 'this doctype puts' : 'with no doctype first, a browser puts';
  return [`${cause} the document in ${parser.document.mode} mode`, TERMS.documentMode];
};

const backInBody: Rule = ({ subject, modeBefore, parser }) => {
  const isAfter = (mode: InsertionMode): boolean => modeName(mode).endsWith('after body');
  if (!isAfter(modeBefore) || isAfter(parser.insertionMode)) return null;
  return [
    `${subject} comes after the end of the body, so the parser goes back into it`,
    termInMode('after body', modeBefore),
  ];
};

const adoptionAgency: Rule = ({ subject, token, formattingElement, furthestBlock, popped }) => {
  if (!formattingElement) return null;
  const element = named([formattingElement]);
  const inner = popped.filter((other) => other !== formattingElement);
  const clause = (text: string): Clause => [text, TERMS.adoptionAgency];
  if (furthestBlock) {
    const block = named([furthestBlock]);
    return clause(
      `${subject} ends ${element} while the block ${block} is open inside it, so the adoption agency algorithm moves ${block} out and wraps its content in a copy of ${element}`,
    );
  }
  if (!popped.includes(formattingElement)) return null;
  if (token.type === TokenType.START_TAG) {
    return clause(`${element} cannot hold another, so the adoption agency algorithm ends the open one`);
  }
  if (inner.length === 0) return null;
  return clause(
    `${subject} comes while ${named(inner)} ${be(inner)} still open inside ${element}, so the adoption agency algorithm closes them together`,
  );
};

const ending: Rule = (seen) => {
  const { subject, token, popped, implied, inserted, parser, currentBefore } = seen;
  if (token.type === TokenType.EOF || adoptionAgency(seen)) return null;
  const own = ownEnded(seen);
  // An element of the head that comes late has the head put on the stack for a moment.
  const isLateHead = (element: Tree.Element): boolean =>
    element === parser.headElement && inserted?.parentNode === element;
  const others = popped.filter(
    (other) => other !== own && other !== inserted && !implied.includes(other) && !isLateHead(other),
  );
  if (own && implied.includes(own)) return null;
  if (own && others.length > 0) {
    return [`${subject} closes ${named([own])}, and with it ${named(others)}, still open inside`, TERMS.impliedEnd];
  }
  if (own && seen.modeBefore === InsertionMode.TEXT) {
    return [`${subject} closes ${named([own])}, and the tokenizer is back in the data state`, tokenizerTerm('data')];
  }
  if (own) return [`${subject} closes ${named([own])}, which leaves the stack of open elements`, TERMS.stack];
  if (others.length === 0) return null;
  if (isForeign(currentBefore) && others.every(isForeign)) {
    return [
      `${subject} can only be HTML, so it ends the foreign content and closes ${named(others)}`,
      TERMS.foreignContent,
    ];
  }
  const outermost = named(others.slice(-1));
  const inner = others.length > 1 ? `, which also closes ${named(others.slice(0, -1))}` : '';
  return [
    `${subject} cannot stand in the open ${outermost}, so ${tagLabel(`/${others.at(-1)!.tagName}`)} is implied${inner}`,
    TERMS.impliedEnd,
  ];
};

const impliedStart: Rule = ({ subject, token, implied, tagName, modeBefore }) => {
  if (implied.length === 0) return null;
  const last = implied.at(-1)!;
  if (token.type === TokenType.END_TAG && last.tagName === tagName && !DOCUMENT_PARTS.has(tagName)) {
    const text = `${subject} has no open element to close, so its start tag is implied and makes an empty ${named([last])}`;
    return [text, termInMode('implied start tag', Math.max(modeBefore, InsertionMode.IN_BODY))];
  }
  return [`${subject} needs ${named(implied)} before it, which ${be(implied)} therefore implied`, TERMS.impliedStart];
};

const reconstruction: Rule = ({ reconstructed: made }) => {
  if (made.length === 0) return null;
  const [was, copies] = made.length === 1 ? ['was', 'a copy'] : ['were', 'copies'];
  return [
    `${named(made)} ${was} closed but ${be(made)} still in the list of active formatting elements, so the parser reconstructs ${copies}`,
    TERMS.reconstruction,
  ];
};

const insertion: Rule = ({ subject, token, inserted, isFosterParented, furthestBlock, parser }) => {
  if (isFosterParented) {
    const what = inserted ? subject : furthestBlock ? named([furthestBlock]) : 'that';
    const isInTemplate =
      parser.openElements.indexOfTopmost(html.TAG_ID.TEMPLATE) > parser.openElements.indexOfTopmost(html.TAG_ID.TABLE);
    const fate = isInTemplate
      ? 'is among the parts of a table but in no cell, so foster parenting puts it at the end of the template’s contents'
      : 'is in a table but in no cell, so foster parenting puts it before the table';
    return [`${what} ${fate}`, TERMS.fosterParenting];
  }
  if (!inserted || token.type === TokenType.DOCTYPE) return null;
  const goes = `${subject} goes into ${placeOf(inserted)}`;
  if ('target' in inserted)
    return [`${goes} as a node that shows nothing, and older browsers make a comment of it`, TERMS.instruction];
  if (!isElement(inserted)) return [goes, TERMS.insertion];
  const isOpen = parser.openElements.current === inserted;
  const state = TEXT_STATES.get(parser.tokenizer.state);
  if (state) {
    const extent = state === 'PLAINTEXT' ? 'that follows' : 'up to its end tag';
    return [`${goes} and switches the tokenizer to the ${state} state, so all ${extent} is text`, tokenizerTerm(state)];
  }
  if (isForeign(inserted)) {
    const kind = `${goes} as ${inserted.namespaceURI === html.NS.SVG ? 'an SVG' : 'a MathML'} element`;
    if (!isOpen) return [`${kind}, and in foreign content its /> closes it`, TERMS.foreignContent];
    return parser.tokenizer.inForeignNode
      ? [`${kind}, and what it holds is foreign content`, TERMS.foreignContent]
      : [`${kind}, but it is an integration point, so what it holds is HTML again`, TERMS.integrationPoint];
  }
  if (parser.formElement === inserted) {
    const how = isOpen ? 'and' : 'and is closed at once, as it is in no cell, but';
    return [`${goes} ${how} the form element pointer now gives it the controls that follow`, TERMS.formPointer];
  }
  if (!isOpen) return [`${goes} and, as a void element, does not stay open`, TERMS.voidElement];
  const slash = 'selfClosing' in token && token.selfClosing ? ', as /> closes no HTML element' : '';
  return parser.activeFormattingElements.getElementEntry(inserted)
    ? [`${goes}, joins the list of active formatting elements and stays open${slash}`, TERMS.formatting]
    : [`${goes} and stays open${slash}`, TERMS.stack];
};

const repeatedAttribute: Rule = ({ token, parser: { tokenizer } }) => {
  if (token.type !== TokenType.START_TAG || tokenizer.repeated.length === 0) return null;
  const names = listOf([...new Set(tokenizer.repeated)].slice(0, MAX_NAMES).map((name) => clip(name)));
  return [`the tokenizer keeps only the first ${names} of the tag`, tokenizerTerm('attribute name')];
};

/** What looks like a tag, and is only a part of this token. */
const swallowed: Rule = ({ token }) => {
  const isTag = /<\/?[a-z]/i;
  if (token.type === TokenType.COMMENT)
    return isTag.test(token.data) ? ['the tags in it are only its text', tokenizerTerm('comment')] : null;
  const attributes = token.type === TokenType.START_TAG ? token.attrs : [];
  const misnamed = attributes.find(({ name }) => name.includes('<'));
  if (misnamed)
    return [
      `no > has ended the tag, so ${clip(misnamed.name)} is the name of an attribute`,
      tokenizerTerm('attribute name'),
    ];
  const holder = attributes.find(({ value }) => isTag.test(value));
  return holder
    ? [
        `the value of ${clip(holder.name)} goes on to its closing quote, so the tags in it are only text`,
        TERMS.attributes,
      ]
    : null;
};

const endOfText: Rule = ({ token }) =>
  token.type === TokenType.EOF ? ['parsing stops, and whatever is still open ends here', TERMS.end] : null;

/** For a token that put nothing in the tree and took nothing off the stack. */
function withoutTrace(seen: Seen): Clause {
  const { subject, token, tagName, merged, modeBefore, formBefore, formattingElement, parser } = seen;
  const ignored = (why: string): Clause => [`${subject} is ignored, ${why}`, termInMode('ignored token', modeBefore)];
  const mode = modeName(parser.insertionMode);
  if (merged) return ignored(`but the ${named([merged])} that exists takes those of its attributes that it lacks`);
  if (token.type === TokenType.END_TAG) {
    if (DOCUMENT_PARTS.has(tagName) && mode.startsWith('after') && parser.insertionMode !== modeBefore) {
      return [
        `${subject} closes nothing and only switches the insertion mode to “${mode}”`,
        termInMode('insertion mode', parser.insertionMode),
      ];
    }
    if (formBefore && !parser.formElement) {
      return [`${subject} closes nothing, but clears the form element pointer`, TERMS.formPointer];
    }
    const isOpen = parser.openElements.indexOfTopmostByName(html.NS.HTML, tagName) >= 0;
    if (formattingElement && !parser.openElements.contains(formattingElement)) {
      const text = `${named([formattingElement])} is closed already, so ${subject} only takes it off the list of active formatting elements`;
      return [text, TERMS.adoptionAgency];
    }
    return ignored(
      isOpen ? `as it cannot reach its ${tagLabel(tagName)} from here` : `as no ${tagLabel(tagName)} is open`,
    );
  }
  if (tagName === 'form' && formBefore) return ignored('as the form element pointer shows that a form is still open');
  if (TABLE_PARTS.has(tagName)) return ignored('as no table is open to hold it');
  if (DOCUMENT_PARTS.has(tagName)) return ignored(`as it is too late for ${subject} to start`);
  if (token.type === TokenType.DOCTYPE) return ignored('as a doctype counts only at the very start');
  return ignored(`as the “${mode}” insertion mode has no place for it`);
}

const RULES: readonly Rule[] = [adoptionAgency, ending, impliedStart, reconstruction, insertion, endOfText];

function subjectOf({ token, isWhiteSpace }: Effects): string {
  if (token.type === TokenType.START_TAG) return tagLabel(token.tagName);
  if (token.type === TokenType.END_TAG) return tagLabel(`/${token.tagName}`);
  if (token.type === TokenType.COMMENT)
    return (token as Instruction).target ? 'the processing instruction' : 'the comment';
  if (token.type === TokenType.DOCTYPE) return 'the doctype';
  if (token.type === TokenType.EOF) return 'the end of the text';
  return isWhiteSpace ? 'the white space' : 'the text';
}

export function explain(effects: Effects, parser: BrowserParser): { sentence: string; terms: Term[] } {
  const { token, inserted } = effects;
  const seen: Seen = {
    ...effects,
    parser,
    subject: subjectOf(effects),
    tagName: 'tagName' in token ? token.tagName : '',
  };
  const apply = (rules: readonly Rule[]): Clause[] =>
    rules.map((rule) => rule(seen)).filter((clause) => clause !== null);
  const main = apply(RULES);
  const isDropped = token.type === TokenType.START_TAG && !inserted;
  if (main.length === 0 ? !inserted : isDropped) main.push(withoutTrace(seen));
  const clauses = [...apply([documentMode, backInBody]), ...main, ...apply([repeatedAttribute, swallowed])];
  const text = clauses.map(([words]) => words).join('; ');
  return {
    sentence: `${text[0].toUpperCase()}${text.slice(1)}.`,
    terms: [...new Set(clauses.map(([, term]) => term))],
  };
}
