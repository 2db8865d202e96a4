import type { TextEdit } from '../../core/index.ts';
import { changeText, textAfter } from '../editor/commands.ts';
import type { Comparison } from '../protocol/files.ts';
import type { Origin } from '../protocol/schema.ts';
import { dismiss, warn } from '../workspace/notices.ts';
import { ask } from '../workspace/question.ts';
import { requestCurrent } from '../workspace/requests/request.ts';
import { app, setSaved } from '../workspace/store.ts';
import { offerUndo } from './edits.ts';

export function warnOfDecoding({ warnings }: Origin): void {
  const warning = warnings.join(' ');
  const asUtf8 = { label: 'Read as UTF-8', run: () => decodeAgain('utf-8') };
  if (warning) warn(warning, 'action', warning.includes('are valid UTF-8') ? asUtf8 : undefined);
}

/** Resolves to `null` if the document has other bytes by then. */
async function compareWith(encoding: string | null): Promise<Comparison | null> {
  const { origin } = app();
  const comparison = await requestCurrent('decodeAgain', origin!, encoding);
  return app().origin === origin ? comparison : null;
}

/** The bytes are no part of the undo step, as the file may be saved before that is taken back. */
function takeDecoding(
  { origin: { bytes: _bytes, ...reading }, edits }: Comparison,
  changes: readonly TextEdit[],
): void {
  const saved = textAfter(edits);
  changeText(changes, { origin: reading });
  setSaved(saved);
}

async function decodeWithoutChanges(encoding: string | null): Promise<void> {
  const comparison = await compareWith(encoding);
  if (!comparison) return;
  takeDecoding(comparison, comparison.edits);
  offerUndo(`Read ${app().name} as ${comparison.origin.encoding.name}, without your changes.`);
}

/** Decodes the same bytes again, and keeps what the user has changed. `null` finds the encoding out anew. */
export async function decodeAgain(encoding: string | null): Promise<void> {
  const comparison = await compareWith(encoding);
  if (!comparison) return;
  const { origin, merge } = comparison;
  if (!merge) {
    return ask({
      title: `Read ${app().name} as ${origin.encoding.name}?`,
      text: 'You have changed characters that read differently in that encoding, so your changes cannot be carried over. Save first to keep them.',
      answers: { 'Read it without my changes': () => decodeWithoutChanges(encoding) },
    });
  }
  takeDecoding(comparison, merge);
  dismiss('action');
  warnOfDecoding(origin);
}
