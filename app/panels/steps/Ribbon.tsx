import { useMemo, type MouseEvent, type ReactElement } from 'react';
import type { Range } from '../../../core/index.ts';
import { countBelow, NONE, tagHolding } from '../../../core/tables.ts';
import { tagKind } from '../../editor/syntax-colours.ts';
import type { Analysis } from '../../protocol/analysis.ts';
import type { Parse } from '../../workspace/store.ts';

/** A longer document is sampled at this many even places, which is finer than the ribbon is drawn. */
const MAX_SAMPLES = 1500;

const LEGEND = {
  'start-tag': 'start tag',
  'end-tag': 'end tag',
  other: 'other tag',
  reference: 'reference',
  text: 'text',
};
type Kind = keyof typeof LEGEND;

function kindAt(analysis: Analysis, pos: number): Kind {
  const { tables, references } = analysis;
  const row = tagHolding(tables.tags, pos);
  if (row === NONE) return pos < references.end[countBelow(references.begin, pos + 1) - 1] ? 'reference' : 'text';
  const kind = tagKind(analysis, row);
  return kind === 'start-tag' || kind === 'end-tag' ? kind : 'other';
}

/** One path for each kind, over a width of 1. */
function pathsOf({ analysis, doc: { length } }: Parse): [Kind, string][] {
  const samples = Math.min(length, MAX_SAMPLES);
  const kinds = Array.from({ length: samples }, (_, at) => kindAt(analysis, Math.floor((at * length) / samples)));
  const paths = new Map<Kind, string>();
  for (let from = 0, to = 1; from < samples; to++) {
    if (kinds[to] === kinds[from]) continue;
    // Each kind has its own height as well as its own colour.
    const [top, bottom] = { 'start-tag': [0, 7], 'end-tag': [3, 10], other: [0, 10], reference: [2, 8], text: [4, 6] }[
      kinds[from]
    ];
    paths.set(
      kinds[from],
      `${paths.get(kinds[from]) ?? ''}M${from / samples} ${top}H${to / samples}V${bottom}H${from / samples}z`,
    );
    from = to;
  }
  return [...paths];
}

interface RibbonProps {
  readonly parse: Parse;
  readonly step: Range;
  readonly onChoose: (pos: number) => void;
}

export function Ribbon({ parse, step, onChoose }: RibbonProps): ReactElement {
  const paths = useMemo(() => pathsOf(parse), [parse]);
  const length = Math.max(parse.doc.length, 1);
  const percent = (size: number): string => `${Math.min(size / length, 1) * 100}%`;
  function onClick({ clientX, currentTarget }: MouseEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    onChoose(Math.floor(Math.max((clientX - left) / width, 0) * length));
  }
  return (
    <div>
      <div
        className="ribbon"
        role="img"
        aria-label="Ribbon of the document’s tags, references and text"
        onClick={onClick}
      >
        <svg viewBox="0 0 1 10" preserveAspectRatio="none">
          {paths.map(([kind, path]) => (
            <path key={kind} className={`kind-${kind}`} d={path} />
          ))}
        </svg>
        <div className="ribbon-unread" style={{ left: percent(step.end) }} />
        <div className="ribbon-step" style={{ left: percent(step.begin), width: percent(step.end - step.begin) }} />
      </div>
      <div className="legend hint" aria-hidden="true">
        {Object.entries(LEGEND).map(([kind, label]) => (
          <span key={kind}>
            <i className={`kind-${kind}`} /> {label}
          </span>
        ))}
      </div>
    </div>
  );
}
