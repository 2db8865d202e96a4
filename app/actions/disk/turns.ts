import { messageOf } from '../../wording.ts';
import { dismiss, inform, warn, type Notice } from '../../workspace/notices.ts';
import { app } from '../../workspace/store.ts';
import { downloadHtml } from '../downloads.ts';

/** Whether the last notice is one that goes when the file can be read again. That of a failed save does not. */
let isPassing = false;

export function alertUntilRead(text: string, action?: Notice['action']): void {
  isPassing = true;
  warn(text, 'disk', action);
}

export function endPassingAlert(): void {
  if (isPassing) dismiss('disk');
  isPassing = false;
}

export function tellQuietly(text: string): void {
  isPassing = false;
  inform(text, 'disk');
}

let lastTurn: Promise<unknown> = Promise.resolve();

export const allTurnsTaken = (): Promise<unknown> => lastTurn;

/** One piece of work on the open file at a time, so that a save is never taken for someone else's change. */
export function inTurn(work: () => Promise<unknown>, isSaving: boolean = false): Promise<void> {
  const { documentNumber } = app();
  const turn = lastTurn.then(async () => {
    try {
      if (app().documentNumber === documentNumber) await work();
    } catch (error) {
      if (app().documentNumber !== documentNumber) return warn(messageOf(error));
      alertUntilRead(`${messageOf(error)} Your text is still here.`, {
        label: 'Download',
        run: () => downloadHtml('source'),
      });
      isPassing = !isSaving;
    }
  });
  lastTurn = turn;
  return turn;
}
