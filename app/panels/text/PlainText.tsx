import { standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState, type ChangeSpec, type Extension } from '@codemirror/state';
import { Decoration, drawSelection, EditorView, keymap } from '@codemirror/view';
import { useEffect, useLayoutEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import type { Range } from '../../../core/index.ts';
import { hiddenCharacters, invisibles } from '../../editor/invisibles.ts';
import { exactLineEnds, separatorFor } from '../../editor/line-ends.ts';
import { viewportMarks } from '../../editor/viewport-marks.ts';

/** One side of a diff. The text scrolls to the current one of its ranges. */
export interface Changes {
  readonly tagName: 'ins' | 'del';
  readonly ranges: readonly Range[];
  readonly current: number;
}

interface PlainTextProps {
  readonly label: string;
  readonly text: string;
  /** The column of the ruler, or 0 to have none and wrap at the edge. */
  readonly ruler: number;
  /** Wraps at the edge even with a ruler. */
  readonly wraps?: boolean;
  readonly changes?: Changes;
  readonly showsSpaces: boolean;
  readonly highlights?: readonly Range[] | null;
  readonly onSelect?: (range: Range) => void;
}

const look = new Compartment();
/** Texts are compared in blocks, which is far quicker than by character. */
const BLOCK = 256;

/** Replaces only the part that differs, so the view keeps its place. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let [from, kept] = [0, 0];
  while (from + BLOCK <= shorter && before.slice(from, from + BLOCK) === after.slice(from, from + BLOCK)) from += BLOCK;
  const tail = (text: string): string => text.slice(text.length - kept - BLOCK, text.length - kept);
  while (from + kept + BLOCK <= shorter && tail(before) === tail(after)) kept += BLOCK;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** Read-only text of any length. CodeMirror draws only what is in view. */
export function PlainText(props: PlainTextProps): ReactElement {
  const { label, text, ruler, wraps = ruler === 0, changes, showsSpaces, highlights, onSelect } = props;
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<{ view: EditorView; text: string } | null>(null);
  const latest = useRef({ text, onSelect });
  const separator = separatorFor(text);
  useLayoutEffect(() => {
    latest.current = { text, onSelect };
  });

  useLayoutEffect(() => {
    const extensions: Extension = [
      [exactLineEnds(separator), hiddenCharacters, drawSelection(), keymap.of(standardKeymap), look.of([])],
      [EditorState.readOnly.of(true), EditorState.tabSize.of(8)],
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0', inputmode: 'none' }),
      EditorView.updateListener.of(({ transactions, state: { selection } }) => {
        const isChosen = transactions.some((transaction) => transaction.isUserEvent('select'));
        if (isChosen) latest.current.onSelect?.({ begin: selection.main.from, end: selection.main.to });
      }),
    ];
    const view = new EditorView({ parent: holder.current!, doc: latest.current.text, extensions });
    editor.current = { view, text: latest.current.text };
    return () => view.destroy();
  }, [label, separator]);

  useLayoutEffect(() => {
    const shown = editor.current!;
    if (shown.text !== text) shown.view.dispatch({ changes: changeBetween(shown.text, text) });
    shown.text = text;
  }, [text]);

  useEffect(() => {
    const { view } = editor.current!;
    const marks = viewportMarks((_state, visible, mark, add) => {
      highlights?.forEach(({ begin, end }) => mark(begin, end, 'mark-step'));
      changes?.ranges.forEach(({ begin, end }, at) => {
        const [from, to] = [Math.max(begin, visible.begin), Math.min(end, visible.end)];
        const spec = { tagName: changes.tagName, class: at === changes.current ? 'is-current' : '' };
        if (from < to) add(Decoration.mark(spec).range(from, to));
      });
    });
    const first = view.hasFocus ? undefined : highlights?.[0];
    view.dispatch({
      effects: [
        look.reconfigure([marks, showsSpaces ? invisibles(true) : [], wraps ? EditorView.lineWrapping : []]),
        ...(first ? [EditorView.scrollIntoView(Math.min(first.begin, view.state.doc.length), { yMargin: 60 })] : []),
      ],
    });
  }, [highlights, changes, showsSpaces, wraps, label, separator]);

  const currentChange = changes?.ranges[changes.current]?.begin;
  useEffect(() => {
    const { view } = editor.current!;
    if (currentChange === undefined) return;
    view.dispatch({
      effects: EditorView.scrollIntoView(Math.min(currentChange, view.state.doc.length), { y: 'center' }),
    });
  }, [currentChange]);

  return (
    <div
      ref={holder}
      className={ruler > 0 ? 'editor plain-text has-ruler' : 'editor plain-text'}
      style={{ '--ruler': ruler } as CSSProperties}
    />
  );
}
