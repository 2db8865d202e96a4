import type { ReactElement } from 'react';
import { ACTION_LABELS, ACTION_TYPES, editSelection, ignoreSelection, targetFor } from '../../actions/edits.ts';
import { layOutDocument } from '../../actions/formatting.ts';
import { changeAnchored } from '../../editor/commands.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { clip, plural, snippet } from '../../wording.ts';
import { selectedElement } from '../../workspace/selected-node.ts';
import { useApp } from '../../workspace/store.ts';

export function ActionBar(): ReactElement {
  const state = useApp();
  const { selection, ignored, doc } = state;
  const element = selectedElement(state);
  const length = selection.end - selection.begin;
  const name = element && <code>&lt;{clip(element.name, 30)}&gt;</code>;
  const isElement = targetFor('remove', selection, element)?.kind === 'element';
  return (
    <div className="action-bar">
      <p className="hint">
        {length === 0 ? (
          <>Insert at the caret{name && <>, or edit the {name} around it</>}</>
        ) : isElement ? (
          <>Edit the selected {name}</>
        ) : (
          `Edit the ${plural(length, 'selected character')}`
        )}
        :
      </p>
      <div className="wrapping" role="group" aria-label="Add an edit">
        {ACTION_TYPES.map((type) => (
          <Button key={type} disabled={!targetFor(type, selection, element)} run={() => editSelection(type)}>
            {ACTION_LABELS[type]}
          </Button>
        ))}
        <Button disabled={length === 0} title="Parse again as if the selection were blank" run={ignoreSelection}>
          Ignore when parsing
        </Button>
      </div>
      <div className="wrapping" role="group" aria-label="Lay out the document">
        <span className="hint">The whole document:</span>
        <Button title="Indent it as it was meant" run={() => layOutDocument('format')}>
          Format
        </Button>
        <Button title="Remove the white space that does not show" run={() => layOutDocument('compact')}>
          Compact
        </Button>
      </div>
      {ignored.length > 0 && (
        <div className="wrapping">
          <span className="hint">Ignored:</span>
          {ignored.map((range, at) => (
            <span key={at} className="chip">
              <RangeLink range={range}>
                <code>{snippet(doc.sliceString(range.begin, Math.min(range.end, range.begin + 100)), 24) || '␣'}</code>
              </RangeLink>
              <IconButton
                icon="close"
                label="Stop ignoring"
                run={() => changeAnchored({ ignored: ignored.filter((other) => other !== range) })}
              />
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
