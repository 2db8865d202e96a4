import { StateEffect, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { attempt } from '../workspace/notices.ts';

/** The search panel is loaded when it is first opened. */
export async function openSearch(view: EditorView): Promise<void> {
  const { openSearchPanel, searchExtension } = await import('./search-panel.ts');
  if (!view.state.facet(keymap).includes(searchExtension.keys)) {
    view.dispatch({ effects: StateEffect.appendConfig.of([searchExtension.panel, keymap.of(searchExtension.keys)]) });
  }
  openSearchPanel(view);
}

export const searchKey: Extension = keymap.of([
  {
    key: 'Mod-f',
    run(view) {
      void attempt(() => openSearch(view));
      return true;
    },
  },
]);
