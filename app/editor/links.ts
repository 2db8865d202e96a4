import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Range } from '../../core/index.ts';

export interface EditorLink extends Range {
  readonly title: string;
  readonly follow: () => void;
}

export const setLinks = StateEffect.define<readonly EditorLink[]>();

const markOf = (link: EditorLink): ReturnType<Decoration['range']> =>
  Decoration.mark({ class: 'mark-link', attributes: { title: link.title }, follow: link.follow }).range(
    link.begin,
    link.end,
  );

const linksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { effects, changes }) {
    const given = effects.find((effect) => effect.is(setLinks))?.value;
    return given
      ? Decoration.set(given.filter(({ begin, end }) => begin < end).map(markOf), true)
      : current.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Follows the link at a position, and says whether there is one. */
export function followLinkAt(view: EditorView, pos: number = view.state.selection.main.head): boolean {
  const cursor = view.state.field(linksField).iter(pos);
  if (!cursor.value || cursor.from > pos) return false;
  (cursor.value.spec as Pick<EditorLink, 'follow'>).follow();
  return true;
}

/** An include leads to its file. A plain click must still set the caret, so it takes Ctrl or Command, as in other editors. */
export const includeLinks: Extension = [
  linksField,
  EditorView.domEventHandlers({
    mousedown: (event, view) => (event.ctrlKey || event.metaKey) && followLinkAt(view, view.posAtCoords(event) ?? -1),
  }),
];
