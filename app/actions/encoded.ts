import type { Encoded, Saved } from '../protocol/files.ts';
import { warn } from '../workspace/notices.ts';
import { ask } from '../workspace/question.ts';

/** The bytes to write, or `null` after asking about the encoding. `again` repeats the action in the one that is chosen. */
export function encodedOrAsk(
  saved: Saved,
  verb: 'Save' | 'Download',
  again: (encoding: string) => unknown,
): Encoded | null {
  if ('bytes' in saved) return saved;
  if ('obstacle' in saved) {
    const text = verb === 'Save' ? `Not saved: ${saved.obstacle}` : saved.obstacle;
    warn(text, 'action', { label: `${verb} as UTF-8`, run: () => again('utf-8') });
    return null;
  }
  const { own, declared } = saved;
  const target = declared ?? 'utf-8';
  ask({
    title: `Convert the file to ${target}?`,
    text: `The file is in ${own}, but its text ${declared ? `now declares ${declared}` : 'no longer declares that'}. Left in ${own}, it will show wrong characters when it is opened.`,
    answers: { [`Convert to ${target}`]: () => again(target), [`Keep ${own}`]: () => again(own) },
  });
  return null;
}
