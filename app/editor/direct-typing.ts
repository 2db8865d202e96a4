import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

/**
 * Puts a plain keystroke straight into the editor's state. Left to itself the browser first edits the DOM and lays
 * the line out several times, which takes longer than all else on a line of many tags. Input methods, dead keys and
 * autocorrection still go the browser's way, as their text is not that of the last key.
 */
export const directTyping: Extension = ViewPlugin.define(() => ({ lastKey: '' }), {
  eventObservers: {
    keydown({ key }) {
      this.lastKey = key;
    },
  },
  eventHandlers: {
    beforeinput({ inputType, data, isComposing }, view) {
      const isPlain = inputType === 'insertText' && !isComposing && data === this.lastKey;
      this.lastKey = '';
      if (!isPlain) return false;
      view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: 'input.type' });
      return true;
    },
  },
});
