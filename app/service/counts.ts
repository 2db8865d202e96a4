import type { Diagnostic } from '../../core/index.ts';
import { DEFAULT_MAX_BYTES, refuseIfTooLarge } from '../../core/inspect.ts';
import { holdsNoMarkup } from '../mail/decode-file.ts';
import type { CheckedAlone, FileToCheck, SeverityCounts, ProblemCounts } from '../protocol/files.ts';
import { messageOf } from '../wording.ts';
import { readFile } from './files.ts';
import { recordOf } from './open-project.ts';
import type { ProjectService } from './project.ts';
import { Snapshot } from './snapshot.ts';

function countsIn(diagnostics: readonly Diagnostic[]): SeverityCounts {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}

export const countsOf = ({ source, diagnostics }: Snapshot): ProblemCounts => ({
  language: source.language,
  ...countsIn(diagnostics),
});

/** Checks a file alone. `null` if it holds no markup. */
export async function checkAlone({ name, bytes, language, text }: FileToCheck): Promise<CheckedAlone | null> {
  try {
    refuseIfTooLarge(name, bytes.size, DEFAULT_MAX_BYTES);
    const { decoded, snapshot: saved } = await readFile(name, new Uint8Array(await bytes.arrayBuffer()), language);
    const snapshot = text === undefined ? saved : new Snapshot(text, saved.options, []);
    return { counts: countsOf(snapshot), record: recordOf(snapshot, decoded.isMail) };
  } catch (error) {
    return holdsNoMarkup(error) ? null : { counts: { failure: messageOf(error) } };
  }
}

export function countsOfProject(service: ProjectService): Map<string, SeverityCounts> {
  return new Map(Array.from(service.paths, (path) => [path, countsIn(service.problemsOf(path))]));
}
