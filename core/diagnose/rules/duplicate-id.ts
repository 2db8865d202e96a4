import { knownNameId } from '../../dialects/names.ts';
import { attributeEnd, findAttribute } from '../../scan/lookup.ts';
import { decodedValue, hasAttributeLike } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { Range } from '../../text/range.ts';
import { MAX_RELATED, type Report } from '../finding.ts';
import { addTo } from '../../text/groups.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';
import { clip } from '../wording.ts';

const TEMPLATE = knownNameId('template');
/** Earlier uses that are alternatives to each other are compared with a new one up to this number. */
const MAX_ALTERNATIVES = 8;

/** A part of the page that is written under a condition, as a range of tokens. */
interface Scope extends Range {
  /** Its content is not part of the document where it stands. */
  readonly isApart: boolean;
}

interface Use {
  readonly attribute: number;
  readonly scope: Scope;
}

/** An id that is used many times is one mistake, reported at its second use. Alternatives may share one. */
export function duplicateId(doc: ScannedDocument, report: Report, structure: Structure): void {
  const { text, tables } = doc;
  const { count, row, marks } = structure.tokens;
  const scopes: Scope[] = [{ begin: 0, end: count, isApart: false }];
  const firstUses = new Map<string, Use[]>();
  const repeats = new Map<Use, number[]>();
  const rangeOf = (attribute: number): Range => ({
    begin: tables.attributes.begin[attribute],
    end: attributeEnd(tables.attributes, attribute),
  });

  for (let token = 0; token < count; token++) {
    const mayBeScope = doc.grammar.language !== null || structure.tokens.name[token] === TEMPLATE;
    if (!mayBeScope && findAttribute(text, tables, row[token], 'id') === NONE) continue;
    while (scopes.at(-1)!.end <= token) scopes.pop();
    const own = mayBeScope ? scopeOf(structure, token) : null;
    if (own) scopes.push({ ...own, isApart: own.isApart || scopes.at(-1)!.isApart });
    const scope = scopes[own?.isApart ? scopes.length - 2 : scopes.length - 1];
    if ((marks[token] & (Mark.Element | Mark.StandIn | Mark.Own | Mark.Removed)) !== Mark.Element || scope.isApart)
      continue;
    const attribute = findAttribute(text, tables, row[token], 'id');
    const id = fixedId(doc, row[token], attribute);
    if (!id) continue;
    const earlier = firstUses
      .get(id)
      ?.slice(-MAX_ALTERNATIVES)
      .find((use) => holds(use.scope, scope) || holds(scope, use.scope));
    if (earlier) addTo(repeats, earlier, attribute);
    else addTo(firstUses, id, { attribute, scope });
  }

  for (const [first, attributes] of repeats) {
    const times = attributes.length === 1 ? 'twice' : `${attributes.length + 1} times`;
    report({
      code: 'duplicate-id',
      ...rangeOf(attributes[0]),
      message: `The id "${clip(decodedValue(doc, first.attribute)!)}" is used ${times}. Links, labels and scripts find only the first element, so give each its own id.`,
      related: [
        { ...rangeOf(first.attribute), message: 'It is first used here.' },
        ...attributes
          .slice(1, MAX_RELATED)
          .map((attribute) => ({ ...rangeOf(attribute), message: 'It is used again here.' })),
      ],
    });
  }
}

const holds = (outer: Range, inner: Range): boolean => outer.begin <= inner.begin && inner.end <= outer.end;

/** The value of a tag's `id` attribute, unless it has none, or code writes it or decides on it. */
export function fixedId(doc: ScannedDocument, row: number, attribute: number): string | null {
  if (attribute === NONE) return null;
  const { attributes } = doc.tables;
  const range = { begin: attributes.begin[attribute], end: attributeEnd(attributes, attribute) };
  const isChosenByCode = (doc.branchAt(range.begin)?.begin ?? NONE) > doc.tags.begin[row];
  return isChosenByCode || doc.touchesCode(range) ? null : decodedValue(doc, attribute);
}

function scopeOf(structure: Structure, token: number): Scope | null {
  const { doc, tokens } = structure;
  const { language } = doc.grammar;
  const kind = tokens.type[token] === TokenType.BranchStart ? tokens.branches.get(token)!.block.kind : null;
  const isApart =
    kind === 'definition' ||
    (tokens.type[token] === TokenType.Start &&
      structure.nameOf(token) === 'template' &&
      !structure.has(token, Mark.Own));
  const isConditional = kind
    ? kind !== 'section'
    : language?.conditionAttributes && hasAttributeLike(doc, tokens.row[token], language.conditionAttributes);
  return isApart || isConditional ? { begin: token, end: structure.after(token), isApart } : null;
}
