import { ACTION_LABELS } from '../../actions/edits.ts';
import type { Action } from '../../protocol/schema.ts';

export const LABELS: Readonly<Record<Action['type'], string>> = {
  ...ACTION_LABELS,
  fill: 'Fill in',
  format: 'Format',
  compact: 'Compact',
};
