import type { Diagnostic } from '../../core/index.ts';
import type { Settings } from '../folders/settings.ts';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import { ProjectService, type CheckedFile } from './project.ts';
import { Snapshot } from './snapshot.ts';

/** A longer file is checked alone, as each worker keeps a copy of its record. */
const MAX_LENGTH = 2_000_000;

interface FileRecord extends CheckedFile {
  readonly text: string;
  readonly language: string;
}

/** What a worker needs to know of a file that is not open. It is a string, as that crosses the page at no cost. */
export function recordOf(snapshot: Snapshot, isMail: boolean): string {
  const isAlone = isMail || snapshot.text.length > MAX_LENGTH;
  // The problems of such a file are only counted.
  const bare = (diagnostic: Diagnostic): Diagnostic => ({
    ...diagnostic,
    message: '',
    related: [],
    fix: null,
    alternatives: [],
  });
  const record: FileRecord = {
    summary: isAlone ? null : snapshot.summary,
    diagnostics: snapshot.diagnostics.map(bare),
    text: isAlone ? '' : snapshot.text,
    language: snapshot.options.language ?? 'auto',
  };
  return JSON.stringify(record);
}

/** A project of which one file may be open in the editor. That file counts as it is there. */
export class OpenProject {
  private readonly service: ProjectService;
  private readonly records = new Map<string, FileRecord>();
  private open: { readonly path: string; readonly snapshot: Snapshot } | null = null;

  constructor(settings: Settings) {
    this.service = new ProjectService(settings, (path) => {
      if (path === this.open?.path) return this.open.snapshot;
      const { text, language } = this.records.get(path)!;
      return new Snapshot(text, { ...DEFAULT_OPTIONS, name: path, language }, []);
    });
  }

  update(records: ReadonlyMap<string, string | null>): void {
    this.with(null);
    for (const [path, record] of records) {
      if (record === null) this.records.delete(path);
      else this.records.set(path, JSON.parse(record) as FileRecord);
      this.service.set(path, this.records.get(path) ?? null);
    }
  }

  has(path: string): boolean {
    return this.records.has(path);
  }

  /** The service, with a version of one file in place of the one that was checked. */
  with(open: OpenProject['open']): ProjectService {
    const { service, records, open: earlier } = this;
    if (open?.snapshot === earlier?.snapshot) return service;
    this.open = open;
    if (earlier) service.set(earlier.path, records.get(earlier.path) ?? null);
    if (!open) return service;
    const { path, snapshot } = open;
    const isAlone = records.get(path)?.summary === null || snapshot.text.length > MAX_LENGTH;
    service.set(path, {
      summary: isAlone ? null : snapshot.summary,
      get diagnostics() {
        return snapshot.ownDiagnostics;
      },
    });
    return service;
  }
}
