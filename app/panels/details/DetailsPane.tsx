import { memo, type ReactElement } from 'react';
import { elementTarget, startEdit } from '../../actions/edits.ts';
import type { Details, Fact, Subject } from '../../protocol/details.ts';
import { Icon } from '../../widgets/Icon.tsx';
import { Menu } from '../../widgets/Menu.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { plural, VIEW_NAMES } from '../../wording.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useApp } from '../../workspace/store.ts';
import { nodesAround, useSelectedNode } from '../elements/selection.ts';

function FactValue({ fact: { text, code, place } }: { fact: Fact }): ReactElement {
  if (!place) return code === undefined ? <>{text}</> : <code>{code}</code>;
  return (
    <RangeLink range={place}>
      {code === undefined ? `row ${place.row}, column ${place.column}, position ${place.begin}` : <code>{code}</code>}
    </RangeLink>
  );
}

function SubjectView({ subject: { kind, name, range, facts } }: { subject: Subject }): ReactElement {
  return (
    <div className="subject">
      <h3>
        {kind}{' '}
        <RangeLink range={range}>
          <code>{name || '␣'}</code>
        </RangeLink>
      </h3>
      <dl className="facts">
        {facts.map((fact) => (
          <div key={fact.label}>
            <dt>{fact.label}</dt>
            <dd>
              <FactValue fact={fact} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Attributes({ details: { attributes, attributeCount, startTag } }: { details: Details }): ReactElement {
  // These are the attributes of the tag as it is written, whatever the view.
  const target = elementTarget({ startTag: startTag!, view: 'written', tagless: undefined });
  return (
    <div>
      <h3>{plural(attributeCount, 'attribute')}</h3>
      <ul className="attributes">
        {attributes.map(({ name, range, valueRange, raw, decoded, editable, form }, at) => (
          <li key={at}>
            <div className="attribute-head">
              <RangeLink range={range}>
                <code>{name}</code>
              </RangeLink>
              <span className="hint">{form}</span>
              <Menu
                label={`Edit ${name}`}
                className="is-icon"
                face={<Icon name="edit" />}
                items={[
                  {
                    label: 'Set attribute',
                    run: () =>
                      startEdit(target, {
                        type: 'set-attribute',
                        name,
                        value: editable,
                      }),
                  },
                  {
                    label: 'Remove attribute',
                    run: () => startEdit(target, { type: 'remove-attribute', name }),
                  },
                ]}
              />
            </div>
            {raw && (
              <dl className="facts">
                <div>
                  <dt>{raw === decoded ? 'Value' : 'Raw'}</dt>
                  <dd>
                    <RangeLink range={valueRange!}>
                      <code>{raw.trim() ? raw : '␣'}</code>
                    </RangeLink>
                  </dd>
                </div>
                {raw !== decoded && (
                  <div>
                    <dt>Decoded</dt>
                    <dd>
                      <code>{decoded}</code>
                    </dd>
                  </div>
                )}
              </dl>
            )}
          </li>
        ))}
      </ul>
      {attributeCount > attributes.length && (
        <p className="hint">The first {attributes.length} are listed. Put the caret in another to see it.</p>
      )}
    </div>
  );
}

/** Left alone while a newer answer is on its way. */
const DetailsView = memo(({ details }: { details: Details }): ReactElement => {
  if (details.subjects.length === 0)
    return <Empty title="Nothing is selected">Put the caret in a tag, or choose a node.</Empty>;
  return (
    <>
      {details.subjects.map((subject) => (
        <SubjectView key={subject.kind} subject={subject} />
      ))}
      {details.attributeCount > 0 && <Attributes details={details} />}
    </>
  );
});

function Content(): ReactElement {
  const selection = useApp((state) => state.selection);
  const view = useApp((state) => state.outlined?.outline.view);
  const isAwaited = useApp((state) => !state.outlined && !state.outlineFailure);
  // The nodes hold positions, which typing and each new tree move.
  useApp((state) => state.typedSinceOutline);
  const nodes = nodesAround(useSelectedNode());
  const query = useQuery('details', isAwaited ? null : [selection, view ?? 'browser', nodes]);
  return query.value ? <DetailsView details={query.value} /> : <Waiting query={query} />;
}

export function DetailsPane(): ReactElement {
  const documentNumber = useApp((state) => state.documentNumber);
  const view = useApp((state) => state.view);
  return (
    <section className="pane" aria-label="Details">
      <div className="bar pane-head">
        <h2>Details</h2>
        <span className="hint">{VIEW_NAMES[view]}</span>
      </div>
      <div className="scroll details-body" tabIndex={0} role="group" aria-label="About the selection">
        <Content key={documentNumber} />
      </div>
    </section>
  );
}
