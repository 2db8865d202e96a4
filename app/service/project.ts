import type { Diagnostic } from '../../core/index.ts';
import { Project, type Summary } from '../../core/inspect.ts';
import type { Settings } from '../folders/settings.ts';
import type { Snapshot } from './snapshot.ts';

/** What checking one file alone gives. It is plain data, as it may come from another thread. */
export interface CheckedFile {
  /** `null` for a mail, which is no part of any page. */
  readonly summary: Summary | null;
  readonly diagnostics: readonly Diagnostic[];
}

export function withSeverities(diagnostics: readonly Diagnostic[], levels: Settings['severity']): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const severity = levels[diagnostic.code] ?? diagnostic.severity;
    return severity === 'off' ? [] : [{ ...diagnostic, severity }];
  });
}

/** Files and settings in, problems out. The inspector and the command both ask this, and so they agree. */
export class ProjectService {
  readonly project: Project;
  private readonly files = new Map<string, CheckedFile>();
  private readonly snapshots = new Map<string, Snapshot>();

  /** @param read gives a file once more. Most are never asked for, as their summaries are enough. */
  constructor(
    readonly settings: Settings,
    private readonly read: (path: string) => Snapshot,
  ) {
    this.project = new Project((path) => this.snapshotOf(path).diagnosis, settings.includeRoots);
  }

  get paths(): Iterable<string> {
    return this.files.keys();
  }

  /** With `null`, the file is gone. */
  set(path: string, file: CheckedFile | null): void {
    if (file) this.files.set(path, file);
    else this.files.delete(path);
    this.snapshots.delete(path);
    this.project.set(path, file?.summary ?? null);
  }

  snapshotOf(path: string): Snapshot {
    if (!this.snapshots.has(path)) this.snapshots.set(path, this.read(path));
    return this.snapshots.get(path)!;
  }

  problemsOf(path: string): Diagnostic[] {
    const own = this.files.get(path)?.diagnostics ?? [];
    return withSeverities(this.project.diagnosticsOf(path, own), this.settings.severity);
  }
}
