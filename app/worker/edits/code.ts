import { Element, type Segment } from '../../../core/index.ts';
import type { FileHint } from '../../protocol/files.ts';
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

/** A program that writes the same output as the plan. */
export function planAsCode(snapshot: Snapshot, plan: Plan, file: FileHint): string {
  return programFor(snapshot, file, [
    'const output = new OutputDocument(source);',
    '',
    ...plan.outcomes.flatMap(outcomeCode),
    '',
    'process.stdout.write(output.toString());',
  ]);
}
