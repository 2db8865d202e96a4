import type { ReactElement } from 'react';
import type { Range } from '../../../core/index.ts';
import type { StackEntry, Step } from '../../protocol/steps.ts';
import { Check } from '../../widgets/fields.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { plural, snippet } from '../../wording.ts';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { useApp } from '../../workspace/store.ts';

function Entry({ entry, note }: { entry: StackEntry; note?: 'opened' | 'ended' }): ReactElement {
  return (
    <li className={note && `is-${note}`}>
      <RangeLink range={entry}>
        <code>{entry.name}</code>
      </RangeLink>{' '}
      <span className="hint">row {entry.row}</span> {note && <span className="badge">{note}</span>}
    </li>
  );
}

export function Stack({ step: { stack, closed, depth, started } }: { step: Step }): ReactElement {
  // An element that ends keeps its place, which on misnested markup is not the top.
  const entries = [...stack, ...closed].sort((a, b) => b.begin - a.begin);
  const noteOf = (entry: StackEntry): 'opened' | 'ended' | undefined =>
    closed.includes(entry) ? 'ended' : entry.begin === started?.begin ? 'opened' : undefined;
  return (
    <div>
      <h3>Open elements, innermost first</h3>
      <ol className="stack" aria-label="Open elements">
        {entries.map((entry) => (
          <Entry key={entry.begin} entry={entry} note={noteOf(entry)} />
        ))}
        {depth > stack.length && <li className="hint">and {plural(depth - stack.length, 'more element')}</li>}
        {depth === 0 && <li className="hint">None is open</li>}
      </ol>
    </div>
  );
}

export function StepExcerpt({ range: { begin, end } }: { range: Range }): ReactElement {
  const text = useApp(({ doc }) => doc.sliceString(begin, Math.min(end, begin + 400)));
  return <code className="clipped">{snippet(text, 100) || (text ? 'White space' : 'End of the text')}</code>;
}

export function OwnSentence({ step }: { step: Step }): ReactElement {
  return (
    <div className="step">
      <p className="card-head">
        <StepExcerpt range={step} />
        <RangeLink range={step}>
          {step.row}:{step.column}
        </RangeLink>
      </p>
      <p className="sentence" aria-live="polite">
        {step.sentence}
      </p>
    </div>
  );
}

export function StepCard({ step }: { step: Step }): ReactElement {
  const { parts, parseText } = step;
  const showsParseText = usePreferences((preferences) => preferences.showsParseText);
  return (
    <>
      <OwnSentence step={step} />
      <Stack step={step} />
      <details>
        <summary>Parts of the start tag</summary>
        {parts.length === 0 && <p className="hint">This step is not a start tag.</p>}
        <ol className="parts">
          {parts.map((part) => (
            <li key={part.begin}>
              <RangeLink range={part}>
                <code>{part.text.replace(/\s/g, '␣')}</code> <span className="hint">{part.role}</span>
              </RangeLink>
            </li>
          ))}
        </ol>
      </details>
      <div>
        <Check checked={showsParseText} onChange={(isOn) => prefer({ showsParseText: isOn })}>
          Show the parse text <span className="hint">lower case, ignored ranges blank</span>
        </Check>
        {showsParseText && (
          <pre className="parse-text">
            {parseText[0]}
            <mark>{parseText[1]}</mark>
            {parseText[2]}
          </pre>
        )}
      </div>
    </>
  );
}
