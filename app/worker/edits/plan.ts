import { Segment, StartTag, type FormControl, type Range, type Source, type TextEdit } from '../../../core/index.ts';
import { applyEdits } from '../../../core/inspect.ts';
import type { ControlState } from '../../protocol/forms.ts';
import { isLayout, type Edit, type Target, type View } from '../../protocol/schema.ts';
import { messageOf } from '../../wording.ts';
import { loadSelectors, needsTree, runSearch, type Found, type SelectorCompiler } from '../find/search.ts';
import { elementsOf, ViewElement, type ViewElements } from '../../service/outline/elements.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { callsFor, runCall, type Call, type MarkupAction } from './calls.ts';
import { EndTags } from './end-tags.ts';
import { fill, isSetByCode, restore, stateOf } from './fills.ts';
import { formGroupsOf, type FormGroup } from './form-groups.ts';
import { layOut } from './formatting.ts';
import { notesOn } from './notes.ts';
import { Obstacle, refuseIfUnsafe, takesWhole } from './obstacles.ts';
import { Outcome } from './outcome.ts';
import { TracedOutput, type Change } from './traced-output.ts';

/** What a plan needs that has to be loaded or worked out first. */
interface Means {
  readonly trees: ReadonlyMap<View, ViewElements>;
  readonly selectors: SelectorCompiler | null;
}

const LOST = 'Its target is gone from the source, so it is left out.';

/** The user's edits, carried out on one version of the document. */
export class Plan {
  readonly source: Source;
  readonly outcomes: Outcome[];
  /** What the output does to the source, and what it does before Format or Compact. */
  readonly changes: TextEdit[];
  readonly markupChanges: TextEdit[];
  /** Where each change is, as a user counts them: one for each target of an edit, however many tags that has. */
  readonly places: readonly Range[];
  /** The calls that write the end tags which the edits make necessary. They come before all others. */
  readonly endTagCalls: Call[] = [];
  /** For each control that was filled in, the edit with which it is written. That is its last. */
  readonly writers = new Map<FormControl, Outcome>();
  /** The state that the edits of whole fields have given their controls. */
  readonly fieldStates = new Map<FormControl, ControlState>();
  private readonly endTags = new EndTags<Change>();
  private readonly planned = new Map<Outcome, Change[]>();
  private knownGroups: FormGroup[] | undefined;

  constructor(
    snapshot: Snapshot,
    edits: readonly Edit[],
    private readonly means: Means,
  ) {
    this.source = snapshot.source;
    this.outcomes = edits.map((edit) => new Outcome(edit));
    for (const outcome of inOrderOfWork(this.outcomes)) {
      try {
        this.workOut(outcome);
      } catch (error) {
        outcome.problem = messageOf(error);
      }
    }
    const output = this.write();
    this.places = output.settle(snapshot.text);
    this.changes = this.markupChanges = output.getEdits();
    for (const outcome of this.outcomes) {
      const { isOn, action } = outcome.edit;
      if (!isOn || !isLayout(action)) continue;
      outcome.followsChanges = this.changes.length > 0;
      const { changes, guesses, unreadSheets } = layOut(snapshot, this.changes, action);
      Object.assign(outcome, { guesses, unreadSheets });
      this.places = this.changes = changes;
    }
  }

  /** The forms of the source. */
  get groups(): FormGroup[] {
    return (this.knownGroups ??= formGroupsOf(this.source));
  }

  toString(): string {
    return applyEdits(this.source.toString(), this.changes);
  }

  private workOut(outcome: Outcome): void {
    const { action, target, isOn } = outcome.edit;
    if (isLayout(action) || (target.kind === 'search' && !isOn)) return;
    outcome.found = this.resolve(target);
    if (!isOn) return;
    if (action.type !== 'fill') return this.planCalls(outcome, action, 'view' in target ? target.view : undefined);
    const isControl = target.kind === 'field' || target.kind === 'control';
    outcome.fill = isControl ? fill(this.source, this.groups, target, action) : null;
    if (!outcome.fill) throw new RangeError(LOST);
    const { controls } = outcome.fill;
    if (action.values && controls.some(isSetByCode))
      outcome.notes.add('The value takes the place of one that the template’s code sets.');
    if (target.kind === 'field') for (const control of controls) this.fieldStates.set(control, stateOf(control));
  }

  private resolve(target: Target): Found {
    const { source } = this;
    const tree = this.means.trees.get(viewOf(target) ?? 'written') ?? null;
    if (target.kind === 'search') return runSearch(source, target.search, tree, this.means.selectors);
    if (target.kind === 'document') return { segments: [source], call: null };
    if (target.isLost) throw new RangeError(LOST);
    if (target.kind === 'range') return { segments: [new Segment(source, target.begin, target.end)], call: null };
    const tag = source.getTagAt(target.begin);
    const written = tag instanceof StartTag ? tag.element : null;
    const isInTree = target.kind === 'element' && (target.tagless || !written || tag!.type.id === 'normal');
    const found = isInTree ? tree!.at(target) : written;
    if (!found) throw new RangeError(LOST);
    return { segments: [found], call: null };
  }

  /** All calls are worked out before any is made, so an edit that fails has changed nothing. */
  private planCalls(outcome: Outcome, action: MarkupAction, view: View | undefined): void {
    const { segments } = outcome.found;
    const seen = new Set<unknown>();
    const isFirst = (item: unknown): boolean => seen.size < seen.add(item).size;
    const calls = segments.map((target) => {
      try {
        if (view && target instanceof ViewElement) refuseIfUnsafe(action, target, view);
        // A rule may find several parts of one element, which lead to the same calls.
        if (!(target instanceof ViewElement) || target.parts.length === 1) return callsFor(action, target);
        if (takesWhole(action)) return isFirst(target.parts) ? callsFor(action, target) : [];
        return callsFor(action, target).filter(({ subject }) => isFirst(subject));
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        outcome.obstacles.push(error.message);
        if (outcome.obstacles.length === segments.length) throw error;
        return [];
      }
    });
    outcome.calls = calls;
    const changes = segments.map((): Change => ({ outcome }));
    const edited = new Set(calls.flat().map(({ subject }) => subject));
    this.planned.set(outcome, changes);
    segments.forEach((target, at) => {
      if (calls[at].length === 0) return;
      this.endTags.note(action, target, changes[at], view !== undefined);
      if (target instanceof ViewElement) for (const note of notesOn(action, target, edited)) outcome.notes.add(note);
    });
  }

  private write(): TracedOutput {
    const output = new TracedOutput(this.source);
    for (const { call, change } of this.endTags.list()) {
      this.endTagCalls.push(call);
      output.make(change, () => runCall(output, call));
    }
    for (const outcome of this.outcomes)
      for (const control of outcome.fill?.controls ?? []) this.writers.set(control, outcome);
    for (const outcome of this.outcomes) {
      this.planned.get(outcome)?.forEach((change, at) => {
        output.make(change, () => outcome.calls[at].forEach((call) => runCall(output, call)));
      });
      output.make({ outcome }, () => this.writtenWith(outcome).forEach((control) => output.replace(control)));
    }
    for (const control of this.writers.keys()) restore(control);
    return output;
  }

  writtenWith(outcome: Outcome): FormControl[] {
    return outcome.fill?.controls.filter((control) => this.writers.get(control) === outcome) ?? [];
  }
}

/** The value of one control counts for more than the values of its whole field. */
export function inOrderOfWork(outcomes: readonly Outcome[]): Outcome[] {
  const rankOf = ({ edit }: Outcome): number => Number(edit.target.kind === 'control');
  return outcomes.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** The view whose tree a target is looked for in, or `null` if it needs none. */
function viewOf(target: Target): View | null {
  const isInTree = target.kind === 'element' || (target.kind === 'search' && needsTree(target.search));
  return isInTree ? (target.view ?? 'written') : null;
}

export async function planFor(snapshot: Snapshot, edits: readonly Edit[]): Promise<Plan> {
  const selectors = await loadSelectors(
    edits.some(({ target }) => target.kind === 'search' && target.search.by === 'selector'),
  );
  const trees = new Map<View, ViewElements>();
  for (const view of new Set(edits.map(({ target }) => viewOf(target))))
    if (view) trees.set(view, await elementsOf(snapshot, view));
  return snapshot.memoise('plan', edits, () => new Plan(snapshot, edits, { trees, selectors }));
}
