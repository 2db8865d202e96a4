import type { ReactNode } from 'react';

/** In a sample's words and in the manual, `backticks` mark code. */
export function withCode(text: string): ReactNode {
  return text.split('`').map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part));
}
