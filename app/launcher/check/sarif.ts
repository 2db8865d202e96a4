import type { Diagnostic, DiagnosticCode, Range, Severity } from '../../../core/index.ts';
import { SEVERITIES } from '../../../core/inspect.ts';
import packageJson from '../../../package.json' with { type: 'json' };
import type { Checked } from './check-file.ts';
import { toJson, type Format } from './format.ts';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };

/** In a message, `{0}` would be a placeholder and `[a](b)` a link. */
const messageWith = (text: string): { text: string } => ({
  text: text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&'),
});

function resultOf({ file, source, isMail }: Checked, diagnostic: Diagnostic): object {
  const { code, severity, message, related, fix, certainty } = diagnostic;
  const artifactLocation = { uri: file.split('/').map(encodeURIComponent).join('/') };
  const regionOf = ({ begin, end }: Range): object => {
    const [from, to] = [begin, end].map((pos) => source.getRowColumnVector(pos));
    return { startLine: from.row, startColumn: from.column, endLine: to.row, endColumn: to.column };
  };
  const locationOf = (range: Range): object => ({
    physicalLocation: { artifactLocation, region: isMail ? undefined : regionOf(range) },
  });
  const replacements = fix?.edits.map((edit) => ({
    deletedRegion: regionOf(edit),
    insertedContent: { text: edit.text },
  }));
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: messageWith(message),
    locations: [locationOf(diagnostic)],
    relatedLocations: related.map((range, id) => ({ id, ...locationOf(range), message: messageWith(range.message) })),
    fixes:
      fix && !isMail
        ? [{ description: messageWith(fix.title), artifactChanges: [{ artifactLocation, replacements }] }]
        : undefined,
    properties: { certainty },
  };
}

/** SARIF 2.1.0, as code scanning takes it. */
export function sarif(): Format {
  const results: object[] = [];
  const codes = new Set<DiagnosticCode>();
  return {
    file(checked) {
      for (const diagnostic of checked.diagnostics) {
        codes.add(diagnostic.code);
        results.push(resultOf(checked, diagnostic));
      }
      return '';
    },
    end({ failures }) {
      const rules = [...codes].sort().map((id) => ({ id, defaultConfiguration: { level: LEVELS[SEVERITIES[id]] } }));
      const invocation = {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: messageWith(text) })),
      };
      const run = {
        tool: { driver: { name: 'Tagscope', version: packageJson.version, rules } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        results,
      };
      return toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
    },
  };
}
