import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { downloadHtml, downloadPatch, fileHint } from '../../actions/downloads.ts';
import { applyToSource, changeEdit, deleteEdits } from '../../actions/edits.ts';
import { changeAnchored, select } from '../../editor/commands.ts';
import type { EditRow } from '../../protocol/edits.ts';
import type { Action, Edit } from '../../protocol/schema.ts';
import { Button, CopyButton } from '../../widgets/buttons.tsx';
import { PagedList } from '../../widgets/PagedList.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW } from '../../widgets/use-rows.ts';
import { snippet } from '../../wording.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { setApp, useApp } from '../../workspace/store.ts';
import { ActionBar } from './ActionBar.tsx';
import { DiffView } from './DiffView.tsx';
import { EditCard } from './EditCard.tsx';
import { LABELS } from './labels.ts';

function argumentOf(action: Action): string {
  if (action.type === 'fill') return action.values?.join(', ') ?? action.style;
  if (action.type === 'set-attribute') return `${action.name}=${action.value}`;
  return 'text' in action ? action.text : 'name' in action ? action.name : '';
}

function Row({ row: { target, place, flag }, edit: { action, isOn } }: { row: EditRow; edit: Edit }): ReactElement {
  const argument = snippet(argumentOf(action), 40);
  return (
    <>
      <span className={isOn ? 'edit-action' : 'edit-action is-off'}>{LABELS[action.type]}</span>{' '}
      <code className="clipped">
        {target}
        {argument && ` → ${argument}`}
      </code>{' '}
      {!isOn && <span className="badge">off</span>} {flag && <span className="badge badge-overlap">{flag.label}</span>}{' '}
      {place && (
        <span className="row-column" title="Row:column, and the range of positions">
          {place.row}:{place.column} ({place.begin}–{place.end})
        </span>
      )}
    </>
  );
}

function RulesTooSlow({ edits }: { edits: Edit[] }): ReactElement {
  const switchOff = (): void =>
    changeAnchored({ edits: edits.map((edit) => (edit.target.kind === 'search' ? { ...edit, isOn: false } : edit)) });
  return (
    <div className="empty" role="alert">
      <p>The edits took too long and were stopped. A pattern in a search rule is the likely cause.</p>
      <Button run={switchOff}>Switch off search rules</Button>
    </div>
  );
}

function Edits({ edits }: { edits: Edit[] }): ReactElement {
  const byId = useMemo(() => new Map(edits.map((edit) => [edit.id, edit])), [edits]);
  const wanted = useApp((state) => state.currentEdit);
  const edit = byId.get(wanted ?? -1) ?? edits.at(-1)!;
  const [window, setWindow] = useState(FIRST_WINDOW);
  const query = useQuery('editList', [window, edit.id]);
  const list = query.value;
  const current = list?.current?.id === edit.id ? list.current : null;
  if (query.isTooSlow) return <RulesTooSlow edits={edits} />;
  return (
    <>
      <div className="edit-list" style={{ '--rows': edits.length } as CSSProperties}>
        {list && (
          <PagedList
            label="List of edits"
            page={list}
            onWindow={setWindow}
            current={current?.index ?? -1}
            rangeOf={(row) => row.place}
            onChoose={({ id, place }) => {
              setApp({ currentEdit: id });
              if (place) select(place);
            }}
            keys={{ ' ': () => changeEdit(edit.id, { isOn: !edit.isOn }), Delete: () => deleteEdits(edit.id) }}
          >
            {(row) => byId.has(row.id) && <Row row={row} edit={byId.get(row.id)!} />}
          </PagedList>
        )}
      </div>
      <EditCard edit={edit} row={current} />
      {list ? <DiffView /> : <Waiting query={query} />}
      <div className="bar bar-foot">
        <Button className="is-primary" run={applyToSource}>
          Apply to source
        </Button>
        <CopyButton text={() => requestCurrent('output')}>Copy output</CopyButton>
        <CopyButton text={async () => requestCurrent('editsAsCode', await fileHint())}>Copy as code</CopyButton>
        <Button icon="download" aria-label="Download output" run={() => downloadHtml('output')}>
          Output
        </Button>
        <Button icon="download" aria-label="Download patch" run={() => downloadPatch()}>
          Patch
        </Button>
      </div>
    </>
  );
}

export default function EditsPanel(): ReactElement {
  const edits = useApp((state) => state.edits);
  return (
    <>
      <ActionBar />
      {edits.length > 0 ? (
        <Edits edits={edits} />
      ) : (
        <Empty title="No edits yet">
          Edits leave the source as it is and make an output beside it. The diff shows that nothing else changes.
        </Empty>
      )}
    </>
  );
}
