import type { Diagnostic, RelatedRange, Source } from '../../../core/index.ts';
import { addTo, decodeBytes, needsProject } from '../../../core/inspect.ts';
import { DEFAULT_OPTIONS } from '../../protocol/default-options.ts';
import { ProjectService } from '../../service/project.ts';
import { Snapshot } from '../../service/snapshot.ts';
import { messageOf } from '../../wording.ts';
import { readBytes, readFailure } from '../disk.ts';
import type { ProjectFolder } from '../projects.ts';
import { checkAll } from './check-all.ts';
import type { Checked, Findings, Job } from './check-file.ts';
import { STANDARD_INPUT, type Input } from './inputs.ts';

export interface Options extends Pick<Job, 'fixes' | 'ignored'> {
  /** It holds for all files, whatever the project says. */
  readonly language: string | null;
}

export interface Result extends Checked {
  readonly project: ProjectFolder;
}

/** Checks each file alone, and then all of a project together. The project's other files are read as context. */
export async function checkProjects(
  inputs: readonly Input[],
  options: Options,
  fail: (error: unknown) => void,
): Promise<Result[]> {
  const byProject = new Map<ProjectFolder, Input[]>();
  for (const input of inputs) addTo(byProject, input.project, input);
  const results = new Map<string, Result>();
  for (const [project, own] of byProject)
    for (const result of await checkProject(project, own, options, fail)) results.set(result.file, result);
  return inputs.flatMap(({ file }) => results.get(file) ?? []);
}

async function checkProject(
  project: ProjectFolder,
  inputs: readonly Input[],
  options: Options,
  fail: (error: unknown) => void,
): Promise<Result[]> {
  const { settings } = project;
  const isPiped = inputs.every(({ file }) => file === STANDARD_INPUT);
  const { files } = isPiped ? { files: new Map<string, undefined>() } : await project.survey();
  const ignored = [
    ...options.ignored,
    ...Object.keys(settings.severity).filter((code) => settings.severity[code] === 'off'),
  ];
  const languageOf = (path: string): string =>
    options.language ?? files.get(path) ?? project.languageOf(path) ?? 'auto';
  const jobFor = (file: string, role: Job['role']): Job => ({
    file,
    role,
    ignored,
    language: languageOf(project.pathOf(file)),
    fixes: role === 'context' ? null : options.fixes,
  });

  const checked = new Map<string, Findings>();
  async function run(jobs: readonly Job[], onFailure: typeof fail): Promise<void> {
    for (const { findings, failures } of await checkAll(jobs)) {
      failures.forEach(onFailure);
      if (findings) checked.set(project.pathOf(findings.file), findings);
    }
  }
  await run(
    inputs.map(({ file, isNamed }) => jobFor(file, isNamed ? 'named' : 'found')),
    fail,
  );
  const reported = [...checked];
  const tried = new Set(inputs.map(({ file }) => project.pathOf(file)));
  if (reported.some(([, { summary }]) => summary && needsProject(summary))) {
    // A file that cannot be read is like one that is missing, which is no error.
    await run(
      [...files.keys()].filter((path) => !tried.has(path)).map((path) => jobFor(project.fileOf(path), 'context')),
      () => {},
    );
  }

  const service = new ProjectService(settings, (path) => {
    const { file, text, language } = checked.get(path)!;
    return new Snapshot(
      text || textOf(file),
      { ...DEFAULT_OPTIONS, name: file, language: languageOf(path) === 'auto' ? 'auto' : language },
      [],
    );
  });
  for (const [path, findings] of checked) service.set(path, findings);
  const sourceOf = (file: string): Source => service.snapshotOf(project.pathOf(file)).source;
  return reported.flatMap(([path, findings]) => {
    try {
      const problems = service.problemsOf(path).filter(({ code }) => !ignored.includes(code));
      const text = findings.text || (problems.length > 0 ? service.snapshotOf(path).text : '');
      return [
        { ...findings, project, text, sourceOf, diagnostics: problems.map((problem) => withFiles(problem, project)) },
      ];
    } catch (error) {
      fail(new Error(`${findings.file} could not be checked: ${messageOf(error)}`, { cause: error }));
      return [];
    }
  });
}

function textOf(file: string): string {
  try {
    return decodeBytes(readBytes(file, file)).text;
  } catch (error) {
    throw readFailure(file, error);
  }
}

/** A report names other files as it names the file itself: from the working folder. */
function withFiles(diagnostic: Diagnostic, project: ProjectFolder): Diagnostic {
  const { related, fix, alternatives } = diagnostic;
  const named = <T extends Pick<RelatedRange, 'file'>>(place: T): T =>
    place.file ? { ...place, file: project.fileOf(place.file) } : place;
  return {
    ...diagnostic,
    related: related.map(named),
    fix: fix && { ...fix, edits: fix.edits.map(named) },
    alternatives: alternatives.map((other) => withFiles(other, project)),
  };
}
