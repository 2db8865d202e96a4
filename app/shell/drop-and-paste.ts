import { openFile, openText } from '../actions/documents.ts';
import { onDisk } from '../actions/on-disk.ts';
import { view } from '../editor/view.ts';
import { hasMailHeaders } from '../protocol/files.ts';
import { isTyping } from '../widgets/keys.ts';
import { attempt } from '../workspace/notices.ts';
import { request } from '../workspace/requests/request.ts';

function openFiles(event: Event, { items }: DataTransfer): void {
  event.preventDefault();
  event.stopPropagation();
  // All of this can be asked for only while the event lasts.
  const dropped = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => ({
      file: item.getAsFile()!,
      entry: item.webkitGetAsEntry(),
      handle: item.getAsFileSystemHandle?.().catch(() => null),
    }));
  void attempt(async () => (await onDisk()).openDropped(dropped));
}

/** Whether a paste would replace the whole source. Anywhere else in a field it is only text. */
function replacesSource(): boolean {
  const { from, to } = view.state.selection.main;
  return view.hasFocus && from === 0 && to === view.state.doc.length;
}

/** A shown page or mail has its markup only in the HTML flavour. A code editor puts its colours there. */
async function openPasted(text: string, html: string): Promise<void> {
  const isSource = !html || /^\s*</.test(text) || (await request('holdsMarkup', () => [text]));
  await openText('pasted.html', isSource ? text : html);
}

const showDropHint = (isShown: boolean): boolean => document.body.classList.toggle('is-dropping', isShown);

/** These listen ahead of the editor, which would insert a dropped file's text without decoding it. */
export function listenForFiles(): void {
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showDropHint(true);
  });
  addEventListener('dragleave', (event) => event.relatedTarget ?? showDropHint(false));
  addEventListener(
    'drop',
    (event) => {
      showDropHint(false);
      if (event.dataTransfer?.files.length) openFiles(event, event.dataTransfer);
    },
    true,
  );
  addEventListener(
    'paste',
    (event) => {
      const data = event.clipboardData;
      const text = data?.getData('text/plain') ?? '';
      const isInField = isTyping(event);
      if (data?.files.length && !(isInField && text)) return openFiles(event, data);
      if (hasMailHeaders(text) && (!isInField || replacesSource())) {
        event.preventDefault();
        event.stopPropagation();
        return void attempt(() => openFile(new Blob([text]), 'pasted.eml', 'utf-8'));
      }
      if (!data || isInField) return;
      const html = data.getData('text/html');
      if (text || html) void attempt(() => openPasted(text, html));
    },
    true,
  );
}
