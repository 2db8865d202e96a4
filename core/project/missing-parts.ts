import { MAX_RELATED, type Finding } from '../diagnose/finding.ts';
import { clip } from '../diagnose/wording.ts';
import { addTo } from '../text/groups.ts';
import type { Range } from '../text/range.ts';
import { relatedTo, type FileFinding } from './clashes.ts';
import type { Composer } from './compose.ts';
import type { Entry } from './reduce.ts';
import type { Item, Part } from './summary.ts';

/** With this many pages against a partial, and fewer for it, it is the partial that is blamed. */
const MANY_PAGES = 3;

/** A tag of a partial that other pages give a partner, and one page does not. */
export interface Lack {
  readonly page: Part;
  /** The page's include or layout that brings the tag. */
  readonly site: Range;
  readonly entry: Entry;
  readonly finding: Finding;
}

function tagsOf({ type, item }: Entry): [own: string, partner: string] {
  const [start, end] = [`<${clip(item.name)}>`, `</${clip(item.name)}>`];
  return type === 'open' ? [start, end] : [end, start];
}

function inPage(
  { page: { file: page }, site, entry, finding: { severity } }: Lack,
  { partners }: Composer,
): FileFinding {
  const [own, partner] = tagsOf(entry);
  const other = partners.get(entry.item);
  const effect =
    entry.type === 'open'
      ? 'A browser puts all that follows inside it.'
      : 'A browser ignores it, or ends an outer element early.';
  const sentences = [
    `This page gets a ${own} from ${entry.part.file}, but no ${partner} for it.`,
    severity === 'warning' ? 'That is a mistake unless code or another file writes it.' : effect,
    ...(other ? [`Other pages have it from ${other.part.file}.`] : []),
  ];
  return {
    file: page,
    begin: site.begin,
    end: site.end,
    severity,
    certainty: 'likely',
    code: entry.type === 'open' ? 'missing-end-tag' : 'stray-end-tag',
    message: sentences.join(' '),
    related: [
      relatedTo(page, entry, `The ${own} is here.`),
      ...(other ? [relatedTo(page, other, `Other pages have this ${partner}.`)] : []),
    ],
  };
}

function inPartial(lacks: readonly Lack[]): FileFinding {
  const [{ entry }] = lacks;
  const [own, partner] = tagsOf(entry);
  const isSure = lacks.every(({ finding }) => finding.severity !== 'warning');
  return {
    file: entry.part.file,
    begin: entry.item.begin,
    end: entry.item.end,
    severity: isSure ? 'error' : 'warning',
    certainty: 'likely',
    code: entry.type === 'open' ? 'missing-end-tag' : 'stray-end-tag',
    message: `This ${own} gets no ${partner} on ${lacks.length} of the pages that use it.${isSure ? '' : ' That is a mistake unless code or another file writes it.'}`,
    related: lacks
      .slice(0, MAX_RELATED)
      .map(({ page, site: { begin, end } }) => ({ file: page.file, begin, end, message: 'This page lacks it.' })),
  };
}

export function findingsOfLacks(lacks: readonly Lack[], composer: Composer): FileFinding[] {
  const byTag = new Map<Item, Lack[]>();
  for (const lack of lacks) addTo(byTag, lack.entry.item, lack);
  return [...byTag.values()].flatMap((same) => {
    const { item, part } = same[0].entry;
    // If other pages have the partner from a partial that these pages lack, they are to blame, however many they are.
    const partner = composer.partners.get(item);
    const lackPartial = partner?.via && same.every(({ page }) => !composer.of(page)?.questioned.has(partner.part));
    const isPartialsFault =
      !lackPartial && same.length >= MANY_PAGES && same.length > (composer.answered.get(part) ?? 0);
    return isPartialsFault ? [inPartial(same)] : same.map((lack) => inPage(lack, composer));
  });
}
