import {
  OutputDocument,
  Segment,
  StartTag,
  type FormField,
  type OutputSegment,
  type Source,
  type TextEdit,
} from '../../../core/index.ts';
import { applyEdits } from '../../../core/inspect.ts';
import { isLayout, type Edit, type FillAction, type LayoutAction, type Target } from '../../protocol/schema.ts';
import { messageOf } from '../../wording.ts';
import { loadSelectors, runSearch, type Found, type SelectorCompiler } from '../find/search.ts';
import type { Snapshot } from '../snapshot.ts';
import { callsFor, runCall, type Call } from './calls.ts';
import { formGroupsOf, type FormGroup } from './form-groups.ts';
import type { Layout } from './layout.ts';

/** What became of one edit. */
export interface Outcome {
  readonly edit: Edit;
  found: Found;
  /** For each target, the calls that were made on it. */
  calls: Call[][];
  /** The field that was filled in. */
  field: FormField | null;
  /** Why the edit is left out, or `null`. */
  problem: string | null;
  /** How many of its changes lie wholly inside another edit, and how many partly. */
  swallowed: number;
  overlapping: number;
  /** In how many places a later edit changes the same attribute. */
  overruled: number;
  /** How many repairs that are not sure its indentation follows. */
  guesses: number;
  /** How many linked style sheets its white space could not take into account. */
  unreadSheets: number;
  /** Whether it lays out a text that other edits have changed. */
  followsChanges: boolean;
}

type LayOut = (earlier: readonly TextEdit[], action: LayoutAction) => Layout;

const LOST = 'Its target is gone from the source, so it is left out.';

/** Notes which edit registers each segment, so that an overlap can be laid at its door. */
class TracedOutput extends OutputDocument {
  readonly owners = new Map<OutputSegment, Outcome>();
  current: Outcome | undefined;

  override register(segment: OutputSegment): void {
    super.register(segment);
    this.owners.set(segment, this.current!);
  }
}

/** The user's edits, carried out on one version of the document. */
export class Plan {
  readonly outcomes: Outcome[];
  /** What the output does to the source. */
  readonly changes: TextEdit[];
  private readonly output: TracedOutput;
  private readonly attributeOwners = new Map<string, Outcome>();
  private knownGroups: FormGroup[] | undefined;

  constructor(
    readonly source: Source,
    edits: readonly Edit[],
    private readonly selectors: SelectorCompiler | null,
    layOut: LayOut,
  ) {
    this.output = new TracedOutput(source);
    this.outcomes = edits.map((edit) => this.carryOut(edit));
    for (const { segment, isSkipped } of this.output.getOverlaps()) {
      this.output.owners.get(segment)![isSkipped ? 'swallowed' : 'overlapping']++;
    }
    this.changes = this.output.getEdits();
    for (const outcome of this.outcomes) {
      const { isOn, action } = outcome.edit;
      if (!isOn || !isLayout(action)) continue;
      outcome.followsChanges = this.changes.length > 0;
      ({
        changes: this.changes,
        guesses: outcome.guesses,
        unreadSheets: outcome.unreadSheets,
      } = layOut(this.changes, action));
    }
  }

  /** The forms, with the edits to their fields applied. */
  get groups(): FormGroup[] {
    return (this.knownGroups ??= formGroupsOf(this.source));
  }

  toString(): string {
    return applyEdits(this.source.toString(), this.changes);
  }

  private carryOut(edit: Edit): Outcome {
    const { action, target } = edit;
    const found = { segments: [], call: null };
    const outcome: Outcome = {
      edit,
      found,
      calls: [],
      field: null,
      problem: null,
      swallowed: 0,
      overlapping: 0,
      overruled: 0,
      guesses: 0,
      unreadSheets: 0,
      followsChanges: false,
    };
    if (isLayout(action)) return outcome;
    this.output.current = outcome;
    try {
      if (target.kind === 'search' && !edit.isOn) return outcome;
      outcome.found = this.resolve(target);
      if (!edit.isOn) return outcome;
      const { segments } = outcome.found;
      if (action.type === 'fill') outcome.field = this.fill(target, segments[0], action);
      else {
        // All calls are worked out before any is made, so an edit is carried out whole or not at all.
        outcome.calls = segments.map((segment) => callsFor(action, segment));
        outcome.calls.forEach((calls, at) => calls.forEach((call) => runCall(this.output, segments[at], call)));
        if (action.type === 'set-attribute' || action.type === 'remove-attribute')
          this.lockRecord(outcome, action.name);
      }
    } catch (error) {
      outcome.problem = messageOf(error);
    }
    return outcome;
  }

  private lockRecord(outcome: Outcome, attribute: string): void {
    for (const { begin } of outcome.found.segments) {
      const key = `${begin} ${attribute.toLowerCase()}`;
      const earlier = this.attributeOwners.get(key);
      if (earlier) earlier.overruled++;
      this.attributeOwners.set(key, outcome);
    }
  }

  private resolve(target: Target): Found {
    const { source } = this;
    if (target.kind === 'search') return runSearch(source, target.search, this.selectors);
    if (target.kind === 'document') return { segments: [source], call: null };
    if (target.isLost) throw new RangeError(LOST);
    if (target.kind === 'range') return { segments: [new Segment(source, target.begin, target.end)], call: null };
    const tag = source.getTagAt(target.begin);
    if (!(tag instanceof StartTag)) throw new RangeError(LOST);
    return { segments: [tag.element], call: null };
  }

  private fill(target: Target, element: Segment | undefined, { values, style }: FillAction): FormField {
    const field = this.groups
      .map(({ fields }) => (target.kind === 'field' ? fields.get(target.name) : null))
      .find((candidate) => candidate?.formControls.some((control) => control.begin === element?.begin));
    if (!field) throw new RangeError(LOST);
    if (values && !field.setValues(values))
      throw new RangeError('The field no longer offers this value, so it is left out.');
    for (const control of field.formControls) {
      control.outputStyle = style;
      this.output.replace(control);
    }
    return field;
  }
}

export async function planFor(snapshot: Snapshot, edits: readonly Edit[]): Promise<Plan> {
  const selectors = await loadSelectors(
    edits.some(({ target }) => target.kind === 'search' && target.search.by === 'selector'),
  );
  const layout = edits.some(({ action }) => isLayout(action)) ? await import('./layout.ts') : null;
  return snapshot.memoise('plan', edits, () => {
    // Filling in a field changes its controls, which the other panels must go on seeing as written.
    const source = edits.some(({ action }) => action.type === 'fill') ? snapshot.newSource() : snapshot.source;
    source.state.parse();
    return new Plan(source, edits, selectors, (earlier, action) => layout!.layOut(snapshot, earlier, action));
  });
}
