import { toJson, type Format } from './format.ts';

export function json(): Format {
  const files: unknown[] = [];
  return {
    file({ file, language, source, diagnostics }) {
      const placed = diagnostics.map((diagnostic) => {
        const { row, column } = source.getRowColumnVector(diagnostic.begin);
        return { ...diagnostic, row, column };
      });
      files.push({ file, language, diagnostics: placed });
      return '';
    },
    end: () => toJson(files),
  };
}
