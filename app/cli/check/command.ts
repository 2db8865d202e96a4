import { Source } from '../../../core/index.ts';
import { withoutPasswords } from '../../../core/inspect.ts';
import { SEVERITIES } from '../../../core/tables.ts';
import { LANGUAGE_NAMES, SETTINGS_FILE } from '../../folders/settings.ts';
import { describeUnread } from '../../folders/survey.ts';
import { messageOf, plural } from '../../wording.ts';
import { complain, readArguments, reportOutputFailures, UsageError } from '../usage.ts';
import { Baselines } from './baselines.ts';
import { checkProjects, type Options, type Result } from './check-projects.ts';
import type { Format, Totals } from './format.ts';
import { github } from './github.ts';
import { InputFinder, STANDARD_INPUT } from './inputs.ts';
import { json } from './json.ts';
import { print, printablePatch } from './output.ts';
import { pretty } from './pretty.ts';
import { sarif } from './sarif.ts';

const HELP = `Usage: tagscope check [path | glob | -]... [--format NAME] [--fix | --diff]
                      [--language NAME] [--ignore CODE] [--exclude GLOB]
                      [--max-warnings N] [--update-baseline]

Lists the problems in files, folders, globs or standard input (-).
Without a path it checks the working folder. Includes and layouts are followed
through the project, which may have its settings in ${SETTINGS_FILE}.

  --format NAME     pretty (default), json, github or sarif
  --fix             apply the safe fixes, which leave the page as it is
  --diff            print what --fix would change, as a patch, and change nothing
  --language NAME   read all files in this template language (default: auto)
  --ignore CODE     leave out problems with this code; may be repeated
  --exclude GLOB    leave out these files; may be repeated
  --max-warnings N  fail if there are more warnings than this
  --update-baseline record today's problems, so that only new ones are listed
  --help            show this text

In a file, <!-- tagscope-ignore CODE --> silences a problem on the next line.

The exit status is 0 without errors, 1 with errors or too many warnings, and 2
for bad usage or settings, a file that cannot be read or written, or a path
that matches no file.`;

const OPTIONS = {
  format: { type: 'string' },
  fix: { type: 'boolean' },
  diff: { type: 'boolean' },
  language: { type: 'string' },
  ignore: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'max-warnings': { type: 'string' },
  'update-baseline': { type: 'boolean' },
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

function maxWarningsOf(given: string | undefined): number {
  if (given === undefined || /^\d{1,9}$/.test(given)) return Number(given ?? Infinity);
  throw new UsageError(`--max-warnings takes a whole number, 0 or more, not "${given}".`);
}

/** A patch must stand alone if git is to apply it, so without a format only that is printed. */
async function report(results: readonly Result[], format: Format | null, totals: Totals): Promise<void> {
  for (const result of results) {
    const { diagnostics, fixCount, note, patch, text } = result;
    totals.files++;
    totals.fixes += fixCount;
    if (diagnostics.length > 0) totals.filesWithProblems++;
    for (const { severity } of diagnostics) totals[severity]++;
    if (note) complain(note);
    if (patch) await print([printablePatch(patch)], format ? process.stderr : process.stdout);
    if (format) await print(format.file({ ...result, source: diagnostics.length > 0 ? new Source(text) : EMPTY }));
  }
  if (format) await print([format.end(totals)]);
  else
    console.error(
      totals.fixes > 0 ? `--fix would fix ${plural(totals.fixes, 'problem')}.` : '--fix would change nothing.',
    );
}

/** `tagscope check` */
export async function check(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help) return console.log(HELP);
  const formatName = oneOf('format', values.format ?? 'pretty', Object.keys(FORMATS) as (keyof typeof FORMATS)[]);
  const language = oneOf('language', values.language ?? 'auto', ['auto', ...LANGUAGE_NAMES]);
  const options: Options = {
    language: language === 'auto' ? null : language,
    ignored: codesOf(values.ignore ?? []),
    fixes: values.diff ? 'show' : values.fix ? 'write' : null,
  };
  const maxWarnings = maxWarningsOf(values['max-warnings']);
  const forFiles = (['diff', 'fix', 'update-baseline'] as const).find((name) => values[name]);
  if (forFiles && positionals.includes(STANDARD_INPUT))
    throw new UsageError(`--${forFiles} is for files, so it cannot take standard input.`);
  if (values.diff && values['update-baseline'])
    throw new UsageError('--diff changes nothing, so it cannot go with --update-baseline.');

  const failures: string[] = [];
  const fail = (error: unknown): void => {
    failures.push(withoutPasswords(messageOf(error)));
    complain(messageOf(error));
  };
  reportOutputFailures();
  const finder = new InputFinder(values.exclude ?? [], fail);
  for (const argument of positionals.length > 0 ? positionals : ['.']) await finder.add(argument);
  const inputs = [...finder.inputs.values()];
  const baselines = new Baselines(new Set(inputs.map(({ project }) => project)));
  const all = await checkProjects(inputs, options, fail);
  if (all.length + failures.length + finder.excludedCount === 0) fail('None of the files holds markup.');
  if (all.length === 0 && finder.excludedCount > 0) complain('All the files are excluded.');

  if (values['update-baseline'])
    for (const sentence of await baselines.update(all, options.ignored)) console.error(sentence);
  const results = all.map((result) =>
    values['update-baseline'] ? { ...result, diagnostics: [] } : baselines.apply(result),
  );
  const countIn = (some: readonly Result[]): number =>
    some.reduce((sum, { diagnostics }) => sum + diagnostics.length, 0);
  const format = options.fixes === 'show' && formatName === 'pretty' ? null : FORMATS[formatName]();
  const unread = describeUnread([...finder.unread]);
  const totals: Totals = {
    error: 0,
    warning: 0,
    info: 0,
    files: 0,
    filesWithProblems: 0,
    fixes: 0,
    failures,
    unread,
    known: countIn(all) - countIn(results),
  };
  await report(results, format, totals);
  if (unread && (!format || formatName !== 'pretty' || totals.files === 0)) complain(unread);
  if (totals.warning > maxWarnings)
    complain(
      `There ${totals.warning === 1 ? 'is' : 'are'} ${plural(totals.warning, 'warning')}, and --max-warnings allows ${maxWarnings}.`,
    );
  process.exitCode = failures.length > 0 ? 2 : totals.error > 0 || totals.warning > maxWarnings ? 1 : 0;
}
