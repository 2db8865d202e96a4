import { Source, SourceCompactor, SourceFormatter, type TextEdit } from '../../../core/index.ts';
import { applyEdits, examine, nestingOf } from '../../../core/inspect.ts';
import type { LayoutAction } from '../../protocol/schema.ts';
import { changeSetOf } from '../change-set.ts';
import type { Snapshot } from '../../service/snapshot.ts';

interface Layout {
  /** What the earlier changes and the new white space together do to the source. */
  readonly changes: TextEdit[];
  /** How many repairs the indentation follows that are not sure. */
  readonly guesses: number;
  /** How many style sheets the page links, which could not be taken into account. */
  readonly unreadSheets: number;
}

function compose(length: number, first: readonly TextEdit[], second: TextEdit[]): TextEdit[] {
  if (first.length === 0) return second;
  const earlier = changeSetOf(first, length);
  const edits: TextEdit[] = [];
  earlier
    .compose(changeSetOf(second, earlier.newLength))
    .iterChanges((begin, end, _from, _to, text) => edits.push({ begin, end, text: text.toString() }));
  return edits;
}

/** Lays out the text that the earlier changes make. */
export function layOut(snapshot: Snapshot, earlier: readonly TextEdit[], action: LayoutAction): Layout {
  const { text } = snapshot;
  const source = earlier.length > 0 ? new Source(applyEdits(text, earlier), snapshot.source.options) : snapshot.source;
  const resultOf = (layout: SourceCompactor | SourceFormatter, guesses: number): Layout => ({
    changes: compose(text.length, earlier, layout.getEdits()),
    guesses,
    unreadSheets: layout.countUnreadSheets(),
  });
  if (action.type === 'compact') return resultOf(new SourceCompactor(source), 0);

  const diagnosis = earlier.length > 0 ? examine(source) : snapshot.diagnosis;
  const formatter = new SourceFormatter(source, { ...action, nesting: nestingOf(diagnosis) });
  const guesses = diagnosis.diagnostics.filter(
    ({ certainty, code }) => certainty !== 'sure' || code === 'search-stopped',
  );
  return resultOf(formatter, guesses.length);
}
