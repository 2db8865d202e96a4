import type { Diagnostic, DiagnosticCode, Fix, Range, Severity } from '../../../core/index.ts';
import { SEVERITIES } from '../../../core/tables.ts';
import packageJson from '../../../package.json' with { type: 'json' };
import { CODE_HELP } from '../../service/code-help.ts';
import type { Reported } from './check-file.ts';
import { listedOf, newLine, repositoryPaths, toJson, type Format } from './format.ts';

type Place = Range & { readonly file?: string };

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };
/** One fix may mend the same mistake all over a page. */
const MAX_EDITS = 1000;

/** In a message, `{0}` would be a placeholder and `[a](b)` a link. */
const messageWith = (text: string): { text: string } => ({
  text: text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&'),
});

function ruleOf(id: DiagnosticCode): object {
  const { title, explanation, wrong, right } = CODE_HELP.get(id)!;
  const help = `${explanation}\n\n- Wrong: ${wrong}\n- Right: ${right}`;
  const plain = (markdown: string): string => markdown.replaceAll('`', '');
  return {
    id,
    shortDescription: { text: title },
    fullDescription: { text: plain(explanation) },
    help: { text: plain(help), markdown: help },
    defaultConfiguration: { level: LEVELS[SEVERITIES[id]] },
  };
}

function resultOf(
  { file, source, sourceOf, isMail }: Reported,
  diagnostic: Diagnostic,
  pathOf: (file: string) => string,
): object {
  const { code, severity, message, related, fix, certainty } = diagnostic;
  const artifactOf = (other?: string): object => ({
    uri: (other ? pathOf(other) : file).split('/').map(encodeURIComponent).join('/'),
  });
  const regionOf = ({ begin, end, file: other }: Place): object => {
    const [from, to] = [begin, end].map((pos) => (other ? sourceOf(other) : source).getRowColumnVector(pos));
    return { startLine: from.row, startColumn: from.column, endLine: to.row, endColumn: to.column };
  };
  const locationOf = (place: Place): object => ({
    physicalLocation: { artifactLocation: artifactOf(place.file), region: isMail ? undefined : regionOf(place) },
  });
  const fixOf = ({ title, edits }: Fix): object => {
    const replacements = edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }));
    return {
      description: messageWith(title),
      artifactChanges: [{ artifactLocation: artifactOf(edits[0].file), replacements }],
    };
  };
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: messageWith(message),
    locations: [locationOf(diagnostic)],
    relatedLocations: related.map((range, id) => ({ id, ...locationOf(range), message: messageWith(range.message) })),
    fixes: fix && !isMail && fix.edits.length <= MAX_EDITS ? [fixOf(fix)] : undefined,
    properties: { certainty },
  };
}

/** SARIF 2.1.0, as code scanning takes it. The results come first, so that they can be written as they are found. */
export function sarif(): Format {
  const pathOf = repositoryPaths();
  const codes = new Set<DiagnosticCode>();
  const notes: string[] = [];
  const head = `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n  "runs": [\n    {\n      "results": [`;
  return {
    *file(checked) {
      const placed = { ...checked, file: pathOf(checked.file) };
      const { listed, rest } = listedOf(placed);
      if (rest) notes.push(rest);
      for (const diagnostic of listed) {
        yield (codes.size === 0 ? head : ',') + newLine(4) + toJson(resultOf(placed, diagnostic, pathOf), 4);
        codes.add(diagnostic.code);
      }
    },
    end({ failures }) {
      const rules = [...codes].sort().map(ruleOf);
      const invocation = {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: [
          ...failures.map((text) => ({ level: 'error', message: messageWith(text) })),
          ...notes.map((text) => ({ level: 'note', message: messageWith(text) })),
        ],
      };
      const rest = {
        tool: { driver: { name: 'Tagscope', version: packageJson.version, rules } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
      };
      return `${codes.size === 0 ? head : newLine(3)}],${toJson(rest, 2).slice(1)}\n  ]\n}\n`;
    },
  };
}
