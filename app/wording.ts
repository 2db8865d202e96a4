/* Small helpers for the sentences that the page and the worker both write. */

const COUNTS = new Intl.NumberFormat('en');

export function formatCount(count: number): string {
  return COUNTS.format(count);
}

export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

export function describeUntried(count: number): string {
  return `${plural(count, 'fix was', 'fixes were')} left untried, as the page is too large or too tangled to try them all.`;
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The start of a text on one line. */
export function snippet(text: string, length: number = 80): string {
  const start = text.trimStart().slice(0, length * 4);
  return clip(start.replace(/\s+/g, ' ').trimEnd(), length);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const VIEW_NAMES = { meant: 'As meant', written: 'As written', browser: 'In a browser' };
