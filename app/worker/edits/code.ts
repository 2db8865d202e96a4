import { Element, type Segment } from '../../../core/index.ts';
import type { FileHint } from '../../protocol/files.ts';
import { isLayout } from '../../protocol/schema.ts';
import { literal } from '../literal.ts';
import { libraryViewOf } from '../../service/outline/elements.ts';
import { programFor, segmentCode } from '../program.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import type { Call } from './calls.ts';
import { controlCode } from './fills.ts';
import type { Outcome } from './outcome.ts';
import { inOrderOfWork, type Plan } from './plan.ts';

/** The properties that lead from what the library has for a target to the subject of a call, or `null` if none do. */
function pathTo(target: Segment, { method, subject }: Call): string | null {
  if (typeof subject === 'number') return subject === target.begin ? '.begin' : subject === target.end ? '.end' : null;
  if (method.endsWith('Attribute'))
    return target instanceof Element && subject === target.startTag ? '.startTag' : null;
  const parts: Record<string, Segment | null | undefined> = { '': target };
  for (const name of target instanceof Element ? (['startTag', 'endTag'] as const) : []) {
    parts[`.${name}`] = (target as Element)[name];
    parts[`.${name}.nameSegment`] = (target as Element)[name]?.nameSegment;
  }
  return Object.keys(parts).find((path) => parts[path]?.equals(subject)) ?? null;
}

/** `name` is the variable that holds the target, if any does. */
function callCode(call: Call, target: Segment | null = null, name?: string): string {
  const { method, subject, rest } = call;
  const path = target && pathTo(target, call);
  const byPosition = typeof subject === 'number' ? String(subject) : segmentCode(subject);
  const first = path === null ? byPosition : (name ?? segmentCode(target!)) + path;
  return `output.${method}(${[first, ...rest.map(literal)].join(', ')});`;
}

function outcomeCode(plan: Plan, outcome: Outcome): string[] {
  const { found, calls } = outcome;
  if (outcome.fill) return plan.writtenWith(outcome).map((control) => `output.replace(${controlCode(control)});`);
  const linesWith = (name?: string): string[][] =>
    calls.map((item, at) => item.map((call) => callCode(call, libraryViewOf(found.segments[at]), name)));
  // A search stays a search, unless its results need different calls, as values in different quotes do.
  const bodies = new Set(found.call ? linesWith('found').map((lines) => lines.join('\n  ')) : []);
  if (bodies.size === 1) return [`for (const found of ${found.call}) {`, `  ${[...bodies][0]}`, '}'];
  return linesWith().flat();
}

/** Each of Format and Compact reads the text so far. */
function layoutCode(snapshot: Snapshot, { edit: { isOn, action }, followsChanges }: Outcome): string[] {
  if (!isOn || !isLayout(action)) return [];
  const { type, ...options } = action;
  const name = followsChanges ? 'edited' : 'source';
  const call =
    type === 'compact'
      ? `new SourceCompactor(${name})`
      : `new SourceFormatter(${name}, { ...${literal(options)}, nesting: nestingAsMeant(${name}) })`;
  const line = `text = ${call}.toString();`;
  return followsChanges
    ? ['{', `  const edited = new Source(text, ${literal(snapshot.options)});`, `  ${line}`, '}']
    : [line];
}

/** A program that writes the same output as the plan. */
export function planAsCode(snapshot: Snapshot, plan: Plan, file: FileHint | null): string {
  const layouts = plan.outcomes.flatMap((outcome) => layoutCode(snapshot, outcome));
  return programFor(snapshot, file, [
    'const output = new OutputDocument(source);',
    '',
    ...inOrderOfWork(plan.outcomes).flatMap(({ fill }) => fill?.code ?? []),
    ...plan.endTagCalls.map((call) => callCode(call)),
    ...plan.outcomes.flatMap((outcome) => outcomeCode(plan, outcome)),
    '',
    ...(layouts.length > 0 ? ['let text = output.toString();', ...layouts] : []),
    `process.stdout.write(${layouts.length > 0 ? 'text' : 'output.toString()'});`,
  ]);
}
