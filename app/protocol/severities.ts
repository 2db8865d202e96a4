import type { Severity } from '../../core/index.ts';

/** Worst first. The worker sends a severity to the editor as its index here. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];
