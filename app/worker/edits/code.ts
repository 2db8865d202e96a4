import { Element, type Segment } from '../../../core/index.ts';
import type { FileHint } from '../../protocol/files.ts';
import { isLayout } from '../../protocol/schema.ts';
import { literal } from '../literal.ts';
import { elementCode, programFor } from '../program.ts';
import type { Snapshot } from '../snapshot.ts';
import { callCode } from './calls.ts';
import type { Outcome, Plan } from './plan.ts';

function targetCode(segment: Segment): string {
  const isFoundByTag = segment instanceof Element && !segment.startTag.isUnregistered;
  return isFoundByTag ? elementCode(segment.begin) : `new Segment(source, ${segment.begin}, ${segment.end})`;
}

function fillCode({ edit: { action }, field }: Outcome): string[] {
  if (action.type !== 'fill' || !field) return [];
  const controls = field.formControls.map(({ begin }) => `source.getTagAt(${begin}).formControl`);
  return [
    '{',
    `  const fields = new FormFields([${controls.join(', ')}]);`,
    ...(action.values ? [`  fields.get(${literal(field.name)}).setValues(${literal(action.values)});`] : []),
    ...(action.style === 'normal'
      ? []
      : [`  for (const control of fields.formControls) control.outputStyle = ${literal(action.style)};`]),
    '  output.replace(fields);',
    '}',
  ];
}

function outcomeCode(outcome: Outcome): string[] {
  const { found, calls } = outcome;
  if (outcome.problem !== null) return [];
  if (outcome.field) return fillCode(outcome);
  // A search stays a search, unless its results need different calls, as values in different quotes do.
  if (found.call && new Set(calls.map((item) => JSON.stringify(item))).size === 1) {
    return [`for (const found of ${found.call}) {`, ...calls[0].map((call) => `  ${callCode('found', call)}`), '}'];
  }
  return calls.flatMap((item, at) => item.map((call) => callCode(targetCode(found.segments[at]), call)));
}

/** Each of Format and Compact reads the text so far. */
function layoutCode({ reading }: Snapshot, { edit: { isOn, action }, followsChanges }: Outcome): string[] {
  if (!isOn || !isLayout(action)) return [];
  const { type, ...options } = action;
  const name = followsChanges ? 'edited' : 'source';
  const call =
    type === 'compact'
      ? `new SourceCompactor(${name})`
      : `new SourceFormatter(${name}, { ...${literal(options)}, nesting: nestingAsMeant(${name}) })`;
  const line = `text = ${call}.toString();`;
  return followsChanges ? ['{', `  const edited = new Source(text, ${literal(reading)});`, `  ${line}`, '}'] : [line];
}

/** A program that writes the same output as the plan. */
export function planAsCode(snapshot: Snapshot, plan: Plan, file: FileHint): string {
  const layouts = plan.outcomes.flatMap((outcome) => layoutCode(snapshot, outcome));
  return programFor(snapshot, file, [
    'const output = new OutputDocument(source);',
    '',
    ...plan.outcomes.flatMap(outcomeCode),
    '',
    ...(layouts.length > 0 ? ['let text = output.toString();', ...layouts] : []),
    `process.stdout.write(${layouts.length > 0 ? 'text' : 'output.toString()'});`,
  ]);
}
