import { applyEdits } from '../../text/range.ts';
import { diagnoseProject } from '../diagnose-project.ts';

export const TOP = '<!doctype html>\n<html>\n<head><title>a</title></head>\n<body>\n<div id="main">\n';
export const END = '</div>\n</body>\n</html>\n';

/** The errors and warnings of a project, as "file:row severity code". */
export function problemsIn(files, options?) {
  return [...diagnoseProject(files, options)].flatMap(([file, diagnostics]) =>
    diagnostics
      .filter(({ severity }) => severity !== 'info')
      .map(
        ({ begin, severity, code }) => `${file}:${files[file].slice(0, begin).split('\n').length} ${severity} ${code}`,
      ),
  );
}

/** The files after the fix of one file's first problem. */
export function withFix(files, file) {
  const { edits } = diagnoseProject(files).get(file)[0].fix;
  const changed = edits[0].file ?? file;
  return { ...files, [changed]: applyEdits(files[changed], edits) };
}
