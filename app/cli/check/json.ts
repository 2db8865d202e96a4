import { newLine, toJson, type Format } from './format.ts';

/** It is complete, and can be longer than any string, so it is written one problem at a time. */
export function json(): Format {
  let files = 0;
  return {
    *file({ file, language, source, diagnostics }) {
      const [fields, list] = [newLine(2), newLine(3)];
      yield `${files++ === 0 ? '[' : ','}${newLine(1)}{${fields}"file": ${toJson(file)},`;
      yield `${fields}"language": ${toJson(language)},${fields}"diagnostics": [`;
      for (const [at, diagnostic] of diagnostics.entries()) {
        const { row, column } = source.getRowColumnVector(diagnostic.begin);
        yield (at === 0 ? '' : ',') + list + toJson({ ...diagnostic, row, column }, 3);
      }
      yield `${diagnostics.length > 0 ? fields : ''}]${newLine(1)}}`;
    },
    end: () => (files === 0 ? '[]\n' : '\n]\n'),
  };
}
