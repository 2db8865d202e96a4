import { applyEdits } from '../../core/inspect.ts';
import type { WorkerApi } from '../protocol/api.ts';
import type { Edit } from '../protocol/schema.ts';
import { methodsFor } from './methods.ts';
import { Snapshot } from '../service/snapshot.ts';
import { OpenProject } from '../service/open-project.ts';

export function createApi(): WorkerApi {
  let snapshot = new Snapshot('', { dialect: 'html5', tagTypes: [] }, []);
  let edits: readonly Edit[] = [];
  let project: OpenProject | null = null;
  let path: string | null = null;
  return {
    update(update) {
      edits = update.edits ?? edits;
      if (update.project?.settings) project = new OpenProject(update.project.settings);
      if (update.project === null) project = null;
      else if (update.project) project!.update(update.project.records);
      if (update.path !== undefined) path = update.path;
      if (Object.entries(update).every(([key, value]) => value === undefined || key === 'edits')) return;
      const text = update.text ?? applyEdits(snapshot.text, update.changes ?? []);
      const inProject = project && path !== null && project.has(path) ? { project, path } : undefined;
      snapshot = new Snapshot(text, update.reading ?? snapshot.options, update.ignored ?? snapshot.ignored, {
        inProject,
      });
    },
    call: async (method, ...args) => Reflect.apply(methodsFor(snapshot, edits, project)[method], null, args),
    holdLock: (name) =>
      new Promise((onHeld, onRefused) => {
        navigator.locks.request(name, () => new Promise(() => onHeld())).catch(onRefused);
      }),
  };
}
