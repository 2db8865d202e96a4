import type { ReactElement, ReactNode } from 'react';
import type { BrowserStep, CharacterStep, StepElement } from '../../../core/tables.ts';
import { RangeLink } from '../../widgets/ranges.tsx';
import { clip, formatCount } from '../../wording.ts';
import { StepExcerpt } from './StepCard.tsx';
import { CharacterExcerpt, TokenizerState } from './TokenizerState.tsx';

/** The name of a node, which leads to its place in the source if it has one. */
export function NodeLink({ node: { range }, children }: { node: StepElement; children: ReactNode }): ReactElement {
  const code = <code>{children}</code>;
  return range ? <RangeLink range={range}>{code}</RangeLink> : code;
}

export function BrowserSentence({ step }: { step: BrowserStep | CharacterStep }): ReactElement {
  return (
    <div className="step">
      <p className="card-head">
        {'tokenizer' in step ? <CharacterExcerpt step={step} /> : <StepExcerpt range={step} />}
      </p>
      <p className="sentence" aria-live="polite">
        {step.sentence}
      </p>
      <p className="terms">
        <span className="hint">In the standard:</span>
        {step.terms.map(({ name, url }) => (
          <a key={name} href={url} target="_blank" rel="noreferrer">
            {name}
          </a>
        ))}
      </p>
    </div>
  );
}

function Elements({ label, list: { rows, first } }: { label: string; list: BrowserStep['stack'] }): ReactElement {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <ol className="element-list" aria-label={label}>
          {first > 0 && <li className="hint">{formatCount(first)} more</li>}
          {rows.map((element, at) => (
            <li
              key={at}
              className={element.change && element.change !== 'closed' ? 'listed-element is-changed' : 'listed-element'}
            >
              {element.name === '#marker' ? (
                <i>marker</i>
              ) : (
                <NodeLink node={element}>{clip(element.name, 24)}</NodeLink>
              )}
            </li>
          ))}
          {rows.length === 0 && <li className="hint">empty</li>}
        </ol>
      </dd>
    </div>
  );
}

export function ParserState({ step }: { step: BrowserStep | CharacterStep }): ReactElement {
  const { mode, modeBefore, stack, formatting } = step;
  return (
    <dl className="parser-state">
      {'tokenizer' in step && <TokenizerState step={step} />}
      <div>
        <dt>Insertion mode</dt>
        <dd>
          {/* Not announced, as the sentence is. */}
          <strong role="status" aria-label="Insertion mode" aria-live="off">
            {mode}
          </strong>{' '}
          {modeBefore !== mode && <span className="hint">was {modeBefore}</span>}
        </dd>
      </div>
      <Elements label="Stack of open elements" list={stack} />
      {!('tokenizer' in step) && <Elements label="Active formatting elements" list={formatting} />}
    </dl>
  );
}
