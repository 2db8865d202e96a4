import { ChangeSet } from '@codemirror/state';
import type { TextEdit } from '../../core/index.ts';

/** Edits in the form that can be composed, inverted and have positions mapped through it. */
export function changeSetOf(edits: readonly TextEdit[], length: number): ChangeSet {
  const changes = edits.map(({ begin, end, text }) => ({ from: begin, to: end, insert: text }));
  // With LF as the only separator, a CR stays a character of its own.
  return ChangeSet.of(changes, length, '\n');
}
