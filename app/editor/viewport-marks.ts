import type { EditorState, Extension, Range as DecorationRange } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import type { Range } from '../../core/index.ts';
import type { RangeTable } from '../protocol/places.ts';
import type { Stale } from './fields.ts';

export type Mark = (begin: number, end: number, className: string) => void;

/** Paints what lies in one visible stretch. `add` takes any decoration; `mark` cuts its range to the stretch. */
export type Painter = (
  state: EditorState,
  visible: Range,
  mark: Mark,
  add: (decoration: DecorationRange<Decoration>) => void,
) => void;

const marksByClass = new Map<string, Decoration>();

function markFor(className: string): Decoration {
  if (!marksByClass.has(className)) marksByClass.set(className, Decoration.mark({ class: className }));
  return marksByClass.get(className)!;
}

function paintAll({ state, visibleRanges }: EditorView, paint: Painter): DecorationSet {
  const all: DecorationRange<Decoration>[] = [];
  for (const { from, to } of visibleRanges) {
    const mark: Mark = (begin, end, className) => {
      const [first, last] = [Math.max(begin, from), Math.min(end, to)];
      if (first < last) all.push(markFor(className).range(first, last));
    };
    paint(state, { begin: from, end: to }, mark, (decoration) => all.push(decoration));
  }
  return Decoration.set(all, true);
}

const LONG_LINE = 100_000;

function showsLongLine({ state, visibleRanges }: EditorView): boolean {
  return visibleRanges.some(({ to }) => state.doc.lineAt(to).length > LONG_LINE);
}

/** Decorations for the visible part only, painted again when the text, the view or one of `inputs` changes. */
export function viewportMarks(paint: Painter, inputs: (state: EditorState) => unknown[] = () => []): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: paintAll(view, paint),
      delayed: undefined as ReturnType<typeof setTimeout> | undefined,
      update({ docChanged, viewportChanged, startState, state, transactions }: ViewUpdate): void {
        const before = inputs(startState);
        const isOutOfDate = docChanged || viewportChanged || inputs(state).some((input, at) => input !== before[at]);
        if (!isOutOfDate && !(this.delayed && transactions.length > 0)) return;
        clearTimeout(this.delayed);
        // A jump along a very long line takes the editor several layouts to settle, and only the last is seen.
        const isSettling = transactions.length === 0 && showsLongLine(view);
        this.delayed = isSettling ? setTimeout(() => view.dispatch({})) : undefined;
        if (!isSettling) this.decorations = paintAll(view, paint);
      },
      destroy(): void {
        clearTimeout(this.delayed);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}

/** Lets a painter work in the positions of the text that a stale value is about. */
export function throughChanges<T>(
  { value, typedSince }: Stale<T>,
  visible: Range,
  mark: Mark,
  paint: (value: T, visible: Range, mark: Mark) => void,
): void {
  if (!value) return;
  const back = typedSince.invertedDesc;
  paint(value, { begin: back.mapPos(visible.begin, -1), end: back.mapPos(visible.end, 1) }, (begin, end, className) =>
    mark(
      typedSince.mapPos(Math.min(begin, typedSince.length), 1),
      typedSince.mapPos(Math.min(end, typedSince.length), -1),
      className,
    ),
  );
}

export function markTable({ begin, end }: RangeTable, visible: Range, mark: Mark, className: string): void {
  for (let row = 0; row < begin.length && begin[row] <= visible.end; row++) {
    if (end[row] >= visible.begin) mark(begin[row], end[row], className);
  }
}
