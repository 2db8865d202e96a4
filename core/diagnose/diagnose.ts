import type { Source } from '../model/source.ts';
import type { Diagnostic } from './diagnostic.ts';

export function diagnose(_source: Source): Diagnostic[] {
  return [];
}
