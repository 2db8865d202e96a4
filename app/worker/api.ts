import { applyEdits } from '../../core/inspect.ts';
import type { WorkerApi } from '../protocol/api.ts';
import type { Edit } from '../protocol/schema.ts';
import { methodsFor } from './methods.ts';
import { Snapshot } from '../service/snapshot.ts';

export function createApi(): WorkerApi {
  let snapshot = new Snapshot('', { dialect: 'html5', tagTypes: [] }, []);
  let edits: readonly Edit[] = [];
  return {
    update(update) {
      edits = update.edits ?? edits;
      if (update.text === undefined && !update.changes && !update.reading && !update.ignored) return;
      const text = update.text ?? applyEdits(snapshot.text, update.changes ?? []);
      snapshot = new Snapshot(text, update.reading ?? snapshot.options, update.ignored ?? snapshot.ignored);
    },
    call: async (method, ...args) => Reflect.apply(methodsFor(snapshot, edits)[method], null, args),
    holdLock: (name) =>
      new Promise((onHeld, onRefused) => {
        navigator.locks.request(name, () => new Promise(() => onHeld())).catch(onRefused);
      }),
  };
}
