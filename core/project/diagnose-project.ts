import { diagnosticsOf, examine, type Diagnosis } from '../diagnose/diagnose.ts';
import type { Diagnostic } from '../diagnose/diagnostic.ts';
import { Source } from '../model/source.ts';
import { isMarkupName } from '../templates/file-names.ts';
import type { LanguageName } from '../templates/languages.ts';
import { languagesOfProject } from '../templates/project-signs.ts';
import { Project } from './project.ts';
import { summarise } from './summarise.ts';

export interface ProjectOptions {
  /** Folders from which the names in includes are counted, besides those that are found by convention. */
  readonly includeRoots?: readonly string[];
  /** The language of a file. Where it gives none, the project and the file itself tell. */
  readonly languageOf?: (path: string) => LanguageName | undefined;
}

/**
 * The problems of each markup file, with includes and layouts followed.
 * @param files the text of each file, by its path with `/`. Files that are no markup may tell the language of others.
 */
export function diagnoseProject(
  files: ReadonlyMap<string, string> | Readonly<Record<string, string>>,
  { includeRoots, languageOf }: ProjectOptions = {},
): Map<string, Diagnostic[]> {
  const texts: ReadonlyMap<string, string> = files instanceof Map ? files : new Map(Object.entries(files));
  const told = languagesOfProject([...texts.keys()], texts);
  const read = (name: string): Source =>
    new Source(texts.get(name)!, {
      dialect: 'html5',
      tagTypes: ['server', 'php'],
      name,
      language: languageOf?.(name) ?? told.get(name) ?? 'auto',
    });
  const alone = [...texts.keys()]
    .filter((path) => isMarkupName(path) || languageOf?.(path))
    .map((path) => {
      const source = read(path);
      const diagnosis = examine(source);
      return { path, summary: summarise(diagnosis), own: diagnosticsOf(source, diagnosis) };
    });
  const diagnoses = new Map<string, Diagnosis>();
  const diagnosisOf = (path: string): Diagnosis =>
    diagnoses.get(path) ?? diagnoses.set(path, examine(read(path))).get(path)!;
  const project = new Project(diagnosisOf, includeRoots);
  for (const { path, summary } of alone) project.set(path, summary);
  return new Map(alone.map(({ path, own }) => [path, [...project.diagnosticsOf(path, own)]]));
}
