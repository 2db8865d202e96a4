import type { MappedText, Source } from '../../core/index.ts';
import type { LeftOut } from '../protocol/text.ts';
import { plural, snippet } from '../wording.ts';

/** The first so many are listed. All are counted. */
const MAX_ENTRIES = 200;
/** Enough of an element's source to find its first words in. */
const SAMPLE_LENGTH = 5000;

type Omission = MappedText['omissions'][number];
type Kind = readonly [one: string, many: string];
const HIDDEN: Kind = ['hidden block', 'hidden blocks'];
const NO_ADDRESS: Kind = ['link without an address', 'links without an address'];

const CAUSES: Readonly<Record<Omission['cause'], readonly [Kind, reason: string]>> = {
  hidden: [HIDDEN, 'Has the hidden attribute'],
  display: [HIDDEN, 'Hidden by display: none'],
  visibility: [HIDDEN, 'Hidden by visibility'],
  opacity: [HIDDEN, 'Hidden by opacity: 0'],
  height: [HIDDEN, 'Clipped to a height of 0'],
  'font-size': [HIDDEN, 'Hidden by font-size: 0'],
  width: [HIDDEN, 'Clipped to a width of 0'],
  position: [HIDDEN, 'Placed off the screen'],
  color: [HIDDEN, 'Has a transparent colour'],
  closed: [HIDDEN, 'Is a closed dialog'],
  'no-address': [NO_ADDRESS, 'Link leads nowhere'],
  fragment: [['link within the page', 'links within the page'], 'Link within the page'],
  script: [['link to a script', 'links to scripts'], 'Link runs a script'],
  relative: [['address of a relative link', 'addresses of relative links'], 'Relative link, and no base'],
  'ill-formed': [['ill-formed address', 'ill-formed addresses'], 'Link is no well-formed URL'],
  'no-content': [['empty link', 'empty links'], 'Link shows nothing'],
  'no-alt': [['image without alt', 'images without alt'], 'Image has no alt'],
};

/** Its words, or its markup if it has none. */
function excerpt(source: Source, { begin, end }: Omission): string {
  const segment = source.state.segment(begin, Math.min(end, begin + SAMPLE_LENGTH));
  return snippet(segment.getTextExtractor({ includeAttributes: true }).toString() || segment.toString());
}

export function describeLeftOut(source: Source, omissions: readonly Omission[]): LeftOut {
  const counts = new Map(Object.values(CAUSES).map(([kind]) => [kind, 0]));
  for (const { cause } of omissions) counts.set(CAUSES[cause][0], counts.get(CAUSES[cause][0])! + 1);
  return {
    summary: [...counts].flatMap(([kind, count]) => (count > 0 ? [plural(count, ...kind)] : [])).join(', '),
    total: omissions.length,
    lacksBase: omissions.some(({ cause }) => cause === 'relative'),
    entries: omissions.slice(0, MAX_ENTRIES).map((omission) => ({
      begin: omission.begin,
      end: omission.end,
      reason: CAUSES[omission.cause][1],
      excerpt: excerpt(source, omission),
    })),
  };
}
