import { StartTag, type Element, type Range, type Source, type Tag } from '../../../core/index.ts';
import { isRejection } from '../../../core/inspect.ts';
import { codePointName } from '../../../core/tables.ts';
import type { RowsInView } from '../../protocol/places.ts';
import type { DialectDifference } from '../../protocol/steps.ts';
import { clip } from '../../wording.ts';
import { excerptOf, pageOf, placeOf } from '../../service/places.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { isVoid, lessThanSentence, textOnlyHolder } from './sentences.ts';

interface Found {
  readonly range: Range;
  readonly explain: () => string;
}

const quoted = (tag: Tag): string => excerptOf(tag.source, tag, 32);

function whyNoTag(source: Source, pos: number): string {
  const holder = source.getEnclosingTag(pos);
  if (holder) return `it lies inside ${quoted(holder)}`;
  const textOnly = textOnlyHolder(source, pos);
  if (textOnly) return `<${textOnly}> holds only text`;
  const { faults } = source.state.parse().tables;
  const row = faults.begin.findIndex((begin, at) => at < faults.count && begin === pos && isRejection(faults.code[at]));
  return lessThanSentence(source, pos, faults.code[row])
    .replace(/\.$/, '')
    .replace(/^./, (first) => first.toLowerCase());
}

function howItEnds(element: Element): string {
  const views = element.source.state.parse();
  const endedBy = views.tables.elements.partner[element.startTag.row];
  if (endedBy >= 0)
    return `ends at ${quoted(views.tag(endedBy))} on row ${views.tag(endedBy).getRowColumnVector().row}`;
  if (element.ending === 'end-of-text') return 'runs to the end of the text';
  if (element.ending === 'missing') return 'needs an end tag and has none';
  return isVoid(element) ? 'is void' : 'is ended by its />';
}

/** How two readings of the tag at one position differ, or `null`. */
function compare(ours: Tag, theirs: Tag): Found['explain'] | null {
  const both = (subject: string, describe: (tag: Tag) => string) => (): string =>
    `${subject} ${describe(ours)} in html5, but ${describe(theirs)} in jericho.`;
  if (ours.type !== theirs.type) return both(quoted(ours), (tag) => `has the type ${tag.type.id}`);
  if (ours.end !== theirs.end)
    return both(
      quoted(ours),
      (tag) => `ends on row ${tag.source.getRow(tag.end)}, column ${tag.source.getColumn(tag.end)}`,
    );
  if (!(ours instanceof StartTag && theirs instanceof StartTag)) return null;
  // An element that lacks its end tag is only its start tag, and so is one that is whole.
  const lacksEnd = ({ element }: StartTag): boolean => element.ending === 'missing';
  if (ours.element.end !== theirs.element.end || lacksEnd(ours) !== lacksEnd(theirs))
    return both(`<${clip(ours.name, 40)}>`, (tag) => howItEnds(tag.element!));

  const counts = (tag: Tag): number => (tag as StartTag).attributes?.count ?? 0;
  if (counts(ours) !== counts(theirs)) return both(quoted(ours), (tag) => `has ${counts(tag)} attributes`);
  // Line ends and no-break spaces in values differ by rule everywhere; only references are worth a line.
  const valueAt = (tag: Tag, at: number): string =>
    ((tag as StartTag).attributes!.at(at)!.value ?? '').replace(/\s+/g, ' ');
  for (let at = 0; at < counts(ours); at++) {
    if (valueAt(ours, at) === valueAt(theirs, at)) continue;
    return both(
      `The value of ${clip(ours.attributes!.at(at)!.name, 30)}`,
      (tag) => `reads "${clip(valueAt(tag, at), 60)}"`,
    );
  }
  return null;
}

function findDifferences(html5: Source, jericho: Source): Found[] {
  const found: Found[] = [];
  const [ours, theirs] = [html5.getAllTags(), jericho.getAllTags()];
  /** A run of tags that only one dialect sees has one cause, so it is one difference. */
  let onlyIn: Source | null = null;
  for (let a = 0, b = 0; a < ours.length || b < theirs.length;) {
    const order = (ours[a]?.begin ?? Infinity) - (theirs[b]?.begin ?? Infinity);
    if (order === 0) {
      const explain = compare(ours[a], theirs[b++]);
      if (explain) found.push({ range: ours[a], explain });
      a++;
      onlyIn = null;
      continue;
    }
    const tag = order < 0 ? ours[a++] : theirs[b++];
    const other = order < 0 ? jericho : html5;
    const explain = (): string =>
      `${quoted(tag)} is a tag in ${tag.source.dialect}, but not in ${other.dialect}: ${whyNoTag(other, tag.begin)}.`;
    if (onlyIn !== tag.source) found.push({ range: tag, explain });
    onlyIn = tag.source;
  }
  for (const reference of html5.getAllCharacterReferences()) {
    if (html5.getEnclosingTag(reference.begin)) continue;
    const other = jericho.getEnclosingCharacterReference(reference.begin);
    if (other?.char === reference.char) continue;
    const meaning = other ? `stands for ${codePointName(other.codePoint)}` : 'is plain text';
    found.push({
      range: reference,
      explain: () =>
        `${clip(reference.toString(), 40)} stands for "${reference.char}" in html5, but ${meaning} in jericho.`,
    });
  }
  return found.sort((a, b) => a.range.begin - b.range.begin);
}

export function dialectDifferences(snapshot: Snapshot, window: Range): RowsInView<DialectDifference> {
  const found = snapshot.memoise('dialect differences', null, () =>
    findDifferences(
      snapshot.newSource({ ...snapshot.options, dialect: 'html5' }),
      snapshot.newSource({ ...snapshot.options, dialect: 'jericho' }),
    ),
  );
  return pageOf(found, window, ({ range, explain }) => ({ ...placeOf(snapshot.source, range), message: explain() }));
}
