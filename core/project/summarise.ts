import type { Diagnosis } from '../diagnose/diagnose.ts';
import { fixedId } from '../diagnose/rules/duplicate-id.ts';
import type { Structure } from '../diagnose/structure/structure.ts';
import { Mark, TokenType } from '../diagnose/structure/tokens.ts';
import { Trait } from '../dialects/dialect.ts';
import { htmlTraits } from '../diagnose/document.ts';
import { DOCUMENT_PARTS } from '../dialects/elements.ts';
import { attributeEnd, findAttribute } from '../scan/lookup.ts';
import { NONE } from '../scan/tables.ts';
import { DEFINES_FUNCTION } from '../templates/conventions.ts';
import { asciiLower } from '../text/chars.ts';
import { countBelow, firstPassing, type Range } from '../text/range.ts';
import { Fragments, type Fragment } from './fragments.ts';
import { countsAt, reachThrough } from './nestings.ts';
import { Reach, type FragmentSummary, type Item, type Summary } from './summary.ts';
import { CONDITION_ATTRIBUTE } from '../templates/any-engine.ts';

/** Longer code is simply taken to write markup. */
const MAX_READ_CODE = 2000;
export const MAX_IDS = 300;
/** The reach of what is inside a barrier. */
const NO_REACH = Reach.Deep + 1;

const itemOf = (type: Item['type'], name: string, { begin, end }: Range, more: Partial<Item> = {}): Item => ({
  type,
  name,
  begin,
  end,
  reach: Reach.Child,
  isOptional: false,
  hasOptionalEnd: false,
  isLeftOver: false,
  under: null,
  isUncertain: false,
  isBarrier: false,
  link: NONE,
  ...more,
});

/** The tags whose partner another file may write. A repair may have paired two of them, as it would `<div>` and `</main>`. */
export function questionedTags({ openQuestions, partner }: Structure): Set<number> {
  return new Set([...openQuestions].flatMap((token) => (partner[token] === NONE ? [token] : [token, partner[token]])));
}

/** The tags that a file pairs across its named blocks. Whether they are partners depends on the page. */
function crossingTags(s: Structure, file: Fragments): number[] {
  const { sharing, row, begin } = s.tokens;
  if (!sharing || file.all.length === 1) return [];
  const fragmentAt = (pos: number): Fragment => file.all[file.at(pos).fragment];
  return s.marked(Mark.Shared).filter((token) => {
    const partner = sharing.shared.get(row[token]) ?? NONE;
    const [own, other] = [begin[token], s.doc.tags.begin[partner] ?? begin[token]].map(fragmentAt);
    return own !== other && own.kind !== 'unnamed' && other.kind !== 'unnamed';
  });
}

/** Step one of checking a project. It reads the repaired tree, so the file's own mistakes do not show in the result. */
export function summarise(diagnosis: Diagnosis, file: Fragments = new Fragments(diagnosis.copy.doc)): Summary {
  const { structure: s, copy, repairs } = diagnosis;
  const { language } = s.doc.grammar;
  const original = <T extends Range>(range: T): T => ({
    ...range,
    begin: copy.original(range.begin, false),
    end: copy.original(range.end, true),
  });
  const fragments = file.all.map(({ kind, name }): FragmentSummary => ({
    kind,
    name,
    items: [],
    questions: [],
    mayWrite: false,
    printsHalf: false,
  }));
  // Each file of a compiled language is well formed by itself, and includes none.
  if (language && !language.writesMarkup)
    return { language: language.name, links: [], fragments: fragments.slice(0, 1) };

  for (const [fragment, item] of new Outliner(s, file).run())
    fragments[fragment].items.push(copy.doc === diagnosis.doc ? item : original(item));
  const ranges = file.all.map(original);
  for (const { isOpenQuestion, begin } of repairs) {
    let at = isOpenQuestion ? firstPassing(ranges, (range) => range.begin > begin) - 1 : NONE;
    while (at > 0 && ranges[at].end <= begin) at = ranges[at].parent;
    fragments[at]?.questions.push(begin);
  }
  noteWriters(s, file, fragments);
  return { language: language?.name ?? 'html', links: file.links.map(original), fragments };
}

function noteWriters(s: Structure, file: Fragments, fragments: readonly FragmentSummary[]): void {
  const { doc, tokens } = s;
  const linked = new Set(file.links.map(({ begin }) => begin));
  for (const code of file.codes) {
    const fragment = fragments[file.at(code.begin).fragment];
    if (fragment.mayWrite || linked.has(code.begin)) continue;
    const token = countBelow(tokens.begin, code.begin + 1, tokens.count) - 1;
    const holder = s.holderOf(token);
    const isInside = s.has(token, Mark.Element) || (holder !== NONE && s.partner[holder] !== NONE);
    fragment.mayWrite = !isInside && (code.end - code.begin > MAX_READ_CODE || file.writesMarkup(code));
  }
  if (file.codes.length === 0 || DEFINES_FUNCTION.test(doc.written)) return;
  for (const printed of doc.printedTags.values()) {
    const surplus = printed.reduce((sum, { isEnd }) => sum + (isEnd ? -1 : 1), 0);
    if (surplus !== 0) fragments[file.at(printed[0].begin).fragment].printsHalf = true;
  }
}

/** Lists the items of a file in source order, each with its fragment. */
class Outliner {
  private readonly items: [fragment: number, item: Item][] = [];
  private readonly questioned: Set<number>;
  /** The start tags that become items, and for each token the reach of its content from the last of those. */
  private readonly isKept: Uint8Array;
  private readonly reachInside: Uint8Array;
  /** The kinds of element that have been listed since the last item that changes what is open. */
  private readonly listed = new Set<string>();
  private idCount = 0;
  private readonly hasConditions: boolean;

  constructor(
    private readonly s: Structure,
    private readonly file: Fragments,
  ) {
    this.hasConditions = CONDITION_ATTRIBUTE.test(s.doc.written);
    this.questioned = new Set([...questionedTags(s), ...crossingTags(s, file)]);
    [this.isKept, this.reachInside] = [0, 0].map(() => new Uint8Array(s.tokens.count + 1));
  }

  run(): [fragment: number, item: Item][] {
    const { s, file } = this;
    const { count, begin } = s.tokens;
    const sites = file.links.flatMap(
      (link, index) => this.siteOf(index, countBelow(begin, link.begin + 1, count) - 1) ?? [],
    );
    for (const token of this.questioned) this.keepAround(token);
    let next = 0;
    for (let token = 0; token <= count; token++) {
      for (; next < sites.length && (token === count || sites[next].begin < begin[token]); next++)
        this.addStep(sites[next]);
      if (token < count) this.visit(token);
    }
    return this.items;
  }

  private siteOf(index: number, token: number): Item | null {
    const { s, file } = this;
    const link = file.links[index];
    const { isInChoice, isInLoop, isWrapped } = file.at(link.begin);
    const isBlock =
      link.kind === 'block' && file.all[firstPassing(file.all, ({ begin }) => begin > link.begin)]?.kind === 'block';
    if (token < 0 || (link.kind !== 'include' && link.kind !== 'slot' && !isBlock)) return null;
    // In a tag, a comment or a script, what is included is no markup.
    const isCode =
      s.tokens.row[token] !== NONE &&
      (s.doc.tags.begin[s.tokens.row[token]] === link.begin ||
        s.doc.touchesCode({ begin: s.tokens.begin[token], end: s.tokens.begin[token] + 1 }));
    const holder = s.holderOf(token);
    if (!isCode || (holder !== NONE && htmlTraits(s.tokens.name[holder]) & (Trait.RawText | Trait.EscapableText)))
      return null;
    this.keepAround(token);
    const isUncertain = link.isUncertain || isWrapped || s.has(token, Mark.Unplaced) || link.target?.isGuess === true;
    const type = link.kind === 'include' ? 'include' : 'slot';
    return itemOf(type, link.name, link, {
      link: index,
      isUncertain,
      under: isInChoice ? 'choice' : isInLoop ? 'loop' : null,
    });
  }

  private keepAround(token: number): void {
    const { parent } = this.s;
    for (let outer = parent[token]; outer !== NONE && !this.isKept[outer]; outer = parent[outer])
      this.isKept[outer] = 1;
  }

  private addStep(item: Item): void {
    this.items.push([this.file.at(item.begin).fragment, item]);
    this.listed.clear();
  }

  private visit(token: number): void {
    const { s, file, isKept, reachInside } = this;
    const { type, row, begin, end } = s.tokens;
    const parent = s.parent[token];
    const reach = (reachInside[token] = parent === NONE || isKept[parent] ? Reach.Child : reachInside[parent]);
    const isQuestioned = this.questioned.has(token);
    if (!s.has(token, Mark.Element) || (s.has(token, Mark.Removed | Mark.VoidEnd) && !isQuestioned)) return;
    const range = { begin: begin[token], end: end[token] };
    const name = asciiLower(s.doc.nameOf(row[token]));
    const { fragment, isInChoice, isInLoop } = file.at(range.begin);
    const isUncertain = isInChoice || s.has(token, Mark.Unplaced | Mark.Shared | Mark.StandIn);

    if (!isQuestioned && (type[token] === TokenType.End || s.doc.isEndTag(row[token]))) {
      const start = s.partner[token];
      const isLoose = start === NONE && s.has(token, Mark.Optional) && !s.has(token, Mark.Shared);
      if (name === 'body' && !isInChoice) this.addStep(itemOf('body-end', name, range));
      if (isLoose || isKept[start])
        this.addStep(
          itemOf('close', isLoose ? name : asciiLower(s.doc.nameOf(row[start])), range, {
            isOptional: isLoose || s.has(start, Mark.Optional),
          }),
        );
      return;
    }
    const isBarrier =
      name === 'template' ||
      s.has(token, Mark.Own | Mark.Foreign) ||
      (this.hasConditions && CONDITION_ATTRIBUTE.test(s.doc.written.slice(range.begin, range.end)));
    if (isQuestioned) {
      const isEnd = s.doc.isEndTag(row[token]);
      this.addStep(
        itemOf(isEnd ? 'close' : 'open', name, range, {
          isBarrier,
          isUncertain: isInChoice || isInLoop,
          isLeftOver: true,
          hasOptionalEnd: s.has(token, Mark.Optional),
        }),
      );
      isKept[token] = 1;
    } else if (type[token] === TokenType.Start) {
      const isLeftOpen = s.omitsEnd(token) && reach === Reach.Child && this.endsWithItsParent(token, fragment);
      const hasEnd = s.partner[token] !== NONE;
      if (isLeftOpen || (isKept[token] && (hasEnd || s.omitsEnd(token)))) {
        const isOptional = s.has(token, Mark.Optional);
        this.addStep(
          itemOf('open', name, range, {
            isBarrier,
            isOptional,
            isUncertain: s.has(token, Mark.Unplaced | Mark.StandIn),
          }),
        );
        isKept[token] = 1;
      } else if (isKept[token]) {
        // Its end is unknown or has been repaired, so nothing is said of what it holds.
        this.addStep(itemOf('open', '', range, { isBarrier: true, isOptional: true }));
      }
    }
    reachInside[token] = isBarrier || reach === NO_REACH ? NO_REACH : reachThrough(name, reach);
    if (isInChoice || reach === NO_REACH || s.doc.isEndTag(row[token]) || s.has(token, Mark.Own | Mark.StandIn)) return;
    const key = `${fragment} ${name} ${reach}`;
    if (
      !isKept[token] &&
      !isUncertain &&
      countsAt(name, reach) &&
      !this.listed.has(key) &&
      !this.isHiddenInput(token)
    ) {
      this.listed.add(key);
      this.items.push([fragment, itemOf('element', name, range, { reach })]);
    }
    if (!isInLoop && !(isBarrier && this.hasConditions) && this.idCount < MAX_IDS) this.addId(row[token], fragment);
  }

  /** Whether an element without its optional end tag is still open where its fragment ends, or a questioned element. */
  private endsWithItsParent(token: number, fragment: number): boolean {
    const { s } = this;
    const [close, parent] = [s.close[token], s.parent[token]];
    if (DOCUMENT_PARTS.hasId(s.tokens.name[token]) && s.nameOf(token) !== 'head') return true;
    return (
      s.tokens.begin[close] >= this.file.all[fragment].end ||
      (parent !== NONE && s.close[parent] === close && s.partner[parent] === NONE)
    );
  }

  /** A table takes a hidden input as it is, and code may decide on the type. */
  private isHiddenInput(token: number): boolean {
    return (
      this.s.nameOf(token) === 'input' &&
      !/^(?:text|submit|checkbox|radio)$/i.test(this.s.doc.attributeOf(this.s.tokens.row[token], 'type'))
    );
  }

  private addId(row: number, fragment: number): void {
    const { doc } = this.s;
    const { attributes } = doc.tables;
    const attribute = findAttribute(doc.text, doc.tables, row, 'id');
    const id = fixedId(doc, row, attribute);
    if (!id) return;
    this.idCount++;
    this.items.push([
      fragment,
      itemOf('id', id, { begin: attributes.begin[attribute], end: attributeEnd(attributes, attribute) }),
    ]);
  }
}
