import type { ReactElement } from 'react';
import type { LeftOut } from '../../protocol/text.ts';
import { Button } from '../../widgets/buttons.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { formatCount } from '../../wording.ts';

/** What the text does not show, and why. Each entry selects its source. */
export function LeftOutList({
  summary,
  total,
  entries,
  lacksBase,
  onSelected,
  onSetBase,
}: LeftOut & { onSelected: () => void; onSetBase: () => void }): ReactElement {
  return (
    <div className="left-out-line">
      <details className="left-out">
        <summary>Left out: {summary}</summary>
        <ul aria-label="Left out">
          {entries.map((entry, at) => (
            <li key={at} onClick={onSelected}>
              <RangeLink range={entry}>
                {entry.reason} <span className="hint">{entry.excerpt}</span>
              </RangeLink>
            </li>
          ))}
          {total > entries.length && <li className="hint">And {formatCount(total - entries.length)} more</li>}
        </ul>
      </details>
      {lacksBase && (
        <Button title="Give the page’s own address, so that its relative links can be written" run={onSetBase}>
          Set a base
        </Button>
      )}
    </div>
  );
}
