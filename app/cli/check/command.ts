import { Source } from '../../../core/index.ts';
import { SEVERITIES, withoutPasswords } from '../../../core/inspect.ts';
import { LANGUAGES } from '../../../core/tables.ts';
import { messageOf, plural } from '../../wording.ts';
import { complain, readArguments, reportOutputFailures, UsageError } from '../usage.ts';
import { checkAll } from './check-all.ts';
import type { Settings } from './check-file.ts';
import type { Totals } from './format.ts';
import { github } from './github.ts';
import { findInputs, STANDARD_INPUT } from './inputs.ts';
import { json } from './json.ts';
import { print, printablePatch } from './output.ts';
import { pretty } from './pretty.ts';
import { sarif } from './sarif.ts';

const HELP = `Usage: tagscope check [path | glob | -]... [--format NAME] [--fix | --diff]
                      [--language NAME] [--ignore CODE]

Lists the problems in files, folders, globs or standard input (-).
Without a path it checks the working folder.

  --format NAME     pretty (default), json, github or sarif
  --fix             apply the safe fixes, which leave the page as it is
  --diff            print what --fix would change, as a patch, and change nothing
  --language NAME   read all files in this template language (default: auto)
  --ignore CODE     leave out problems with this code; may be repeated
  --help            show this text

In a file, <!-- tagscope-ignore CODE --> silences a problem on the next line.

The exit status is 0 without errors, 1 with errors, and 2 for bad usage,
a file that cannot be read or written, or a path that matches no file.`;

const OPTIONS = {
  format: { type: 'string' },
  fix: { type: 'boolean' },
  diff: { type: 'boolean' },
  language: { type: 'string' },
  ignore: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

const EMPTY = new Source('');
const FORMATS = { pretty, json, github, sarif };

function oneOf<Name extends string>(option: string, given: string, names: readonly Name[]): Name {
  const name = names.find((known) => known === given.toLowerCase());
  if (name) return name;
  throw new UsageError(`--${option} takes one of ${names.join(', ')}, not "${given}".`);
}

function codesOf(given: readonly string[]): string[] {
  const codes = given.flatMap((list) => list.split(',')).map((code) => code.trim());
  const unknown = codes.find((code) => !Object.hasOwn(SEVERITIES, code));
  if (unknown === undefined) return codes;
  throw new UsageError(`--ignore takes the code of a problem, such as duplicate-id, not "${unknown}".`);
}

/** `tagscope check` */
export async function check(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help) return console.log(HELP);
  const format =
    FORMATS[oneOf('format', values.format ?? 'pretty', Object.keys(FORMATS) as (keyof typeof FORMATS)[])]();
  const settings: Settings = {
    language: oneOf('language', values.language ?? 'auto', [
      'auto',
      'html',
      ...LANGUAGES.map(({ name }) => name).sort(),
    ]),
    ignored: codesOf(values.ignore ?? []),
    fixes: values.diff ? 'show' : values.fix ? 'write' : null,
  };
  if (settings.fixes && positionals.includes(STANDARD_INPUT))
    throw new UsageError(`${values.diff ? '--diff' : '--fix'} is for files, so it cannot take standard input.`);
  // A patch must stand alone if git is to apply it, so it gives way only to a format that was asked for.
  const isPatchAlone = settings.fixes === 'show' && (values.format ?? 'pretty').toLowerCase() === 'pretty';

  const totals: Totals = { error: 0, warning: 0, info: 0, files: 0, filesWithProblems: 0, fixes: 0, failures: [] };
  const fail = (error: unknown): void => {
    totals.failures.push(withoutPasswords(messageOf(error)));
    complain(messageOf(error));
  };
  reportOutputFailures();
  const inputs = await findInputs(positionals.length > 0 ? positionals : ['.'], fail);
  await checkAll(inputs, settings, async ({ findings, failures }) => {
    failures.forEach(fail);
    if (!findings) return;
    totals.files++;
    totals.fixes += findings.fixCount;
    if (findings.diagnostics.length > 0) totals.filesWithProblems++;
    for (const { severity } of findings.diagnostics) totals[severity]++;
    if (findings.note) complain(findings.note);
    if (findings.patch) await print([printablePatch(findings.patch)], isPatchAlone ? process.stdout : process.stderr);
    if (!isPatchAlone)
      await print(format.file({ ...findings, source: findings.text ? new Source(findings.text) : EMPTY }));
  });
  if (totals.files + totals.failures.length === 0) fail('None of the files holds markup.');
  if (isPatchAlone)
    console.error(
      totals.fixes > 0 ? `--fix would fix ${plural(totals.fixes, 'problem')}.` : '--fix would change nothing.',
    );
  else await print([format.end(totals)]);
  process.exitCode = totals.failures.length > 0 ? 2 : totals.error > 0 ? 1 : 0;
}
