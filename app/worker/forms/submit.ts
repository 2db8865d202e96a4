import { MapMode, type ChangeDesc } from '@codemirror/state';
import type { Range } from '../../../core/index.ts';
import { applyEdits, submissionsOf } from '../../../core/inspect.ts';
import type { FormsView, ReasonRow } from '../../protocol/forms.ts';
import type { RowsInView } from '../../protocol/places.ts';
import type { Origin } from '../../protocol/schema.ts';
import { changeSetOf } from '../change-set.ts';
import { formGroupsOf, type FormGroup } from '../edits/form-groups.ts';
import type { Plan } from '../edits/plan.ts';
import { pageOf, placeOf } from '../../service/places.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { alterationsOf, omissionsOf, reasonFor, type Reason } from './reasons.ts';
import { encodingOfForm, urlEncoded } from './url-encoding.ts';

const MAX_ROWS = 200;

type Sent = Pick<FormsView, 'omissions' | 'alterations' | 'encoding' | 'urlEncoded' | 'json'>;

/** The output, read as the source is. Format and Compact change nothing that a form sends, so they are left out. */
function readOutput(snapshot: Snapshot, plan: Plan, changes: ChangeDesc): { output: Snapshot; groups: FormGroup[] } {
  if (changes.empty) return { output: snapshot, groups: plan.groups };
  const ignored = snapshot.ignored.map((range) => mapped(range, changes));
  const output = snapshot.withText(applyEdits(snapshot.text, plan.markupChanges), ignored);
  return { output, groups: formGroupsOf(output.source) };
}

function mapped({ begin, end }: Range, changes: ChangeDesc): Range {
  const from = changes.mapPos(begin, 1);
  return { begin: from, end: Math.max(from, changes.mapPos(end, -1)) };
}

function jsonOf(entries: readonly (readonly [string, string])[]): string {
  const dataSet = new Map<string, string[]>(entries.map(([name]) => [name, []]));
  for (const [name, value] of entries) dataSet.get(name)!.push(value);
  return `{\n${[...dataSet].map(([name, values]) => `  ${JSON.stringify(name)}: ${JSON.stringify(values)}`).join(',\n')}\n}`;
}

/** What a browser would send for a form of the source, if it were given the output. */
export async function submit(
  snapshot: Snapshot,
  plan: Plan,
  group: FormGroup | undefined,
  fileEncoding: Origin['encoding'] | null,
): Promise<Sent> {
  const changes = changeSetOf(plan.markupChanges, snapshot.text.length).desc;
  const { output, groups } = snapshot.memoise('output', plan, () => readOutput(snapshot, plan, changes));
  /** Where a tag begins in the output, or `null` if an edit takes it away. */
  const moved = ({ begin }: Range): number | null =>
    changes.mapPos(begin + 1, -1, MapMode.TrackBefore) === null ? null : changes.mapPos(begin, 1);
  const formBegin = group?.form ? moved(group.form) : undefined;
  const { form = null, fields } = groups.find((candidate) => candidate.form?.begin === formBegin) ?? {};
  const encoding = encodingOfForm(output.text, form, fileEncoding);
  const submissions = submissionsOf(fields?.formControls ?? [], encoding);
  const entries = submissions.flatMap((submission) => submission.entries);

  const omissions = omissionsOf(output.source, form, submissions);
  const explained = new Set(
    [...submissions.map(({ control }) => control), ...omissions.map(({ range }) => range)].map(({ begin }) => begin),
  );
  const taken = (group?.fields.formControls ?? [])
    .filter((control) => !explained.has(moved(control) ?? -1))
    .map((control) => reasonFor(control, 'After the edits, it is no longer a control of this form.'));
  const back = changes.invertedDesc;
  const inSource = (reasons: readonly Reason[]): Reason[] =>
    reasons.map((reason) => ({ ...reason, range: mapped(reason.range, back) }));
  const listed = (reasons: Reason[]): RowsInView<ReasonRow> =>
    pageOf(
      reasons.sort((a, b) => a.range.begin - b.range.begin),
      { begin: 0, end: MAX_ROWS },
      ({ range, ...words }) => ({ ...placeOf(plan.source, range), ...words }),
    );
  return {
    omissions: listed([...inSource(omissions), ...taken]),
    alterations: listed(inSource(alterationsOf(submissions))),
    encoding,
    urlEncoded: await urlEncoded(entries, encoding),
    json: jsonOf(entries),
  };
}
