import type { ChangeDesc, Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { request } from '../workspace/requests/request.ts';

const MAX_NAME_LENGTH = 100;

/**
 * Completes `</` with the name of the open element. The worker names it, so the answer may come a few keys later;
 * whoever types the whole end tag gets it once, whichever is quicker.
 */
class EndTags {
  /** Where each `</` that waits for its name ends. */
  private waiting: number[] = [];
  /** The last completion, while only a name has been typed after it. */
  private completed: { from: number; to: number } | null = null;
  private isDestroyed = false;

  constructor(private readonly view: EditorView) {}

  update({ transactions }: ViewUpdate): void {
    for (const transaction of transactions) {
      if (!transaction.docChanged) continue;
      const { changes, newDoc, newSelection } = transaction;
      const { head } = newSelection.main;
      const isTyped = transaction.isUserEvent('input.type');
      this.waiting = this.waiting.map((pos) => changes.mapPos(pos, -1));
      if (isTyped) this.dropIfTypedOut(changes, head);
      else this.completed = null;
      if (!isTyped || newDoc.sliceString(Math.max(head - 2, 0), head) !== '</') continue;
      if (this.waiting.push(head) === 1) queueMicrotask(() => void this.completeAll());
    }
  }

  destroy(): void {
    this.isDestroyed = true;
  }

  private dropIfTypedOut(changes: ChangeDesc, head: number): void {
    const { completed, view } = this;
    if (!completed) return;
    const isAfter = changes.mapPos(completed.to, -1) === completed.to && head - completed.to <= MAX_NAME_LENGTH;
    const typed = isAfter ? view.state.sliceDoc(completed.to, head) : '';
    if (/^[\w:.-]+$/.test(typed)) return;
    this.completed = null;
    if (/^[\w:.-]+>$/.test(typed)) queueMicrotask(() => view.dispatch({ changes: completed }));
  }

  private async completeAll(): Promise<void> {
    for (; this.waiting.length > 0; this.waiting.shift()) {
      // A worker that fails is reported where the text is parsed.
      const name = await request('endTagName', () => [Math.max(this.waiting[0] - 2, 0)]).catch(() => null);
      if (this.isDestroyed) return;
      if (name) this.complete(this.waiting[0], `${name}>`);
    }
  }

  private complete(from: number, insert: string): void {
    const { state } = this.view;
    const { head } = state.selection.main;
    const after = state.sliceDoc(from, from + MAX_NAME_LENGTH);
    const hasName = /^[\w:.-]+\s*>/.test(after) || (head !== from && /^\w/.test(after));
    if (hasName || state.sliceDoc(Math.max(from - 2, 0), from) !== '</') return;
    const to = from + insert.length;
    const changes = state.changes({ from, insert: after.startsWith('>') ? insert.slice(0, -1) : insert });
    this.view.dispatch({ changes, selection: head === from ? { anchor: to } : undefined, userEvent: 'input.complete' });
    this.completed = { from, to };
  }
}

export const endTagCompletion: Extension = ViewPlugin.fromClass(EndTags);
