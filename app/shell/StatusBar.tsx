import { useState, type FormEvent, type ReactElement } from 'react';
import { focusEditor, select } from '../editor/commands.ts';
import { positionNamed, rowAndColumnAt } from '../editor/rows.ts';
import { view } from '../editor/view.ts';
import { formatCount, plural } from '../wording.ts';
import { useDisk } from '../workspace/disk.ts';
import { attempt, dismiss } from '../workspace/notices.ts';
import { useApp } from '../workspace/store.ts';
import { ENCODING_ORIGINS } from './encodings.ts';
import { FontSize } from './FontSize.tsx';
import { TagTypesMenu } from './ParserControls.tsx';

function Position(): ReactElement {
  const { begin, end } = useApp((state) => state.selection);
  const isStarted = useApp((state) => state.documentNumber > 0);
  // The same position is on another row once the text before it has changed.
  useApp((state) => state.doc);
  const { row, column } = isStarted ? rowAndColumnAt(view.state, begin) : { row: 1, column: 1 };
  return (
    <>
      {/* Not announced, as a screen reader already follows the caret. */}
      <span className="position" role="status" aria-label="Position" aria-live="off">
        Row {row}, column {column}, position {begin}
      </span>
      {end > begin && <span>{formatCount(end - begin)} selected</span>}
    </>
  );
}

function GoTo(): ReactElement {
  const [place, setPlace] = useState('');
  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    void attempt(() => {
      const pos = positionNamed(view.state, place);
      dismiss('action');
      setPlace('');
      select({ begin: pos, end: pos });
      focusEditor();
    });
  }
  return (
    <form className="go-to" onSubmit={onSubmit}>
      <label htmlFor="go-to">Go to</label>
      <input
        id="go-to"
        type="text"
        placeholder="row:column"
        title="row:column, or a position"
        autoComplete="off"
        value={place}
        onChange={(event) => setPlace(event.target.value)}
      />
    </form>
  );
}

export function StatusBar(): ReactElement {
  const analysis = useApp((state) => state.parse?.analysis);
  const origin = useApp((state) => state.origin);
  const file = useApp((state) => state.identity.file);
  const isCopy = useDisk(({ roots }) => !file || (file.root in roots && !roots[file.root].watch));
  return (
    <footer className="status-bar">
      <GoTo />
      <Position />
      <span className="spacer" />
      {analysis && (
        <>
          <span className="wide-only">
            {plural(analysis.tables.tags.count, 'tag')}, {plural(analysis.elementCount, 'element')}
          </span>
          <span className="wide-only">
            Parsed in {analysis.parseMilliseconds.toFixed(analysis.parseMilliseconds < 10 ? 1 : 0)} ms
          </span>
        </>
      )}
      {origin && isCopy && (
        <span className="wide-only" title="The browser handed over only its content. Open it again to see changes.">
          Not following the disk
        </span>
      )}
      <span title={origin?.warnings.join(' ')}>
        {!!origin?.warnings.length && (
          <span className="severity severity-warning" role="img" aria-label={origin.warnings.join(' ')} />
        )}
        {origin
          ? `${origin.encoding.name} (${ENCODING_ORIGINS[origin.encoding.from] ?? origin.encoding.from})`
          : 'utf-8'}
      </span>
      {analysis?.lineEnds && <span title="Line ends">{analysis.lineEnds}</span>}
      <TagTypesMenu />
      <FontSize />
    </footer>
  );
}
