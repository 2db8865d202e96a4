import type { ReactElement } from 'react';
import type { CharacterStep } from '../../../core/tables.ts';
import { useApp } from '../../workspace/store.ts';

const CONTEXT = 18;

/** The character of a step among its neighbours. */
export function CharacterExcerpt({ step: { begin, end } }: { step: CharacterStep }): ReactElement {
  const doc = useApp((state) => state.doc);
  const part = (from: number, to: number): string => doc.sliceString(Math.max(from, 0), to).replace(/\r?\n/g, '⏎');
  return (
    <code className="clipped character">
      {part(begin - CONTEXT, begin)}
      <mark>{part(begin, end) || 'End of the text'}</mark>
      <span className="hint">{part(end, end + CONTEXT)}</span>
    </code>
  );
}

/** Rows for the list of the parser's state. */
export function TokenizerState({ step: { tokenizer } }: { step: CharacterStep }): ReactElement {
  const { state, stateBefore, token, isComplete, errors } = tokenizer;
  return (
    <>
      <div>
        <dt>Tokenizer state</dt>
        <dd>
          <strong role="status" aria-label="Tokenizer state" aria-live="off">
            {state}
          </strong>{' '}
          {stateBefore !== state && <span className="hint">was {stateBefore}</span>}
        </dd>
      </div>
      <div>
        <dt>Token so far</dt>
        <dd className="token" role="group" aria-label="Token so far">
          {!token && <span className="hint">none</span>}
          {token?.kind} {token?.name !== undefined && <code>{token.name}</code>}{' '}
          {token?.fields.map(([name, value], at) => (
            <code key={at} className="listed-element">
              {name}="{value}"
            </code>
          ))}{' '}
          {isComplete && <span className="badge">complete</span>}
        </dd>
      </div>
      {errors.length > 0 && (
        <div>
          <dt>Parse error</dt>
          <dd>
            <code>{errors.join(', ')}</code>
          </dd>
        </div>
      )}
    </>
  );
}
