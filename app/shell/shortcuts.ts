import { save } from '../actions/on-disk.ts';
import { redoLast, undoLast } from '../editor/commands.ts';
import { stepToProblem } from '../panels/problems/problem-state.ts';
import { isTyping } from '../widgets/keys.ts';
import { attempt } from '../workspace/notices.ts';
import { TABS } from '../workspace/schema.ts';
import { app, setApp, showTab } from '../workspace/store.ts';

function focusNextPane(direction: 1 | -1): void {
  const stops = [
    ...document.querySelectorAll<HTMLElement>(
      '.files [role=listbox], .source .cm-content, .elements [role=tree], .details-body, [role=tab][aria-selected=true], .conflict',
    ),
  ];
  const at = stops.findIndex(
    (stop) => stop.closest('.pane, .conflict') === document.activeElement?.closest('.pane, .conflict'),
  );
  stops.at((at + direction) % stops.length)?.focus();
}

function focusTab(number: number): void {
  showTab(TABS[number - 1]);
  document.getElementById(`tab-${TABS[number - 1]}`)?.focus();
}

function commandFor(event: KeyboardEvent): (() => unknown) | null {
  const { key, code, shiftKey, altKey } = event;
  const direction = shiftKey ? -1 : 1;
  if (event.ctrlKey || event.metaKey) {
    const letter = altKey ? '' : key.toLowerCase();
    if (letter === 'o') return () => document.getElementById('open-file')?.click();
    if (letter === 's') return save;
    if (isTyping(event)) return null;
    return letter === 'y' || (letter === 'z' && shiftKey) ? redoLast : letter === 'z' ? undoLast : null;
  }
  if (altKey) {
    // On a Mac, ⌥ with a key types a character, which a field must still get.
    if (isTyping(event) && !/^\w$/.test(key)) return null;
    if (code === 'KeyG') return () => document.getElementById('go-to')?.focus();
    return /^Digit[1-7]$/.test(code) ? () => focusTab(Number(code.at(-1))) : null;
  }
  if (key === 'Escape' && app().isEnlarged) return () => setApp({ isEnlarged: false });
  if (key === 'F8') return () => stepToProblem(direction);
  if (key === 'F6') return () => focusNextPane(direction);
  return key === 'F1' || (key === '?' && !isTyping(event)) ? () => setApp({ dialog: 'shortcuts' }) : null;
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const command = event.defaultPrevented || app().dialog ? null : commandFor(event);
    if (!command) return;
    event.preventDefault();
    void attempt(command);
  });
}
