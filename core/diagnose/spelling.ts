const MAX_NAME_LENGTH = 64;

/** Whether one slip turns a name into the other: a letter added, dropped or changed, or two swapped. */
export function isOneSlipApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1 || a.length > MAX_NAME_LENGTH) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  if (a.length !== b.length) return restsAgree(1, 0) || restsAgree(0, 1);
  return restsAgree(1, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2));
}

/** A shorter name is too near to other words for a missing or surplus letter to be a sign. */
const MIN_LENGTH = 5;

/**
 * Whether a name can hardly be anything but a typo for a standard one: two letters are swapped, or one is missing or
 * doubled. A letter that is changed or added often makes another word, as in `mode` and `model`.
 */
export function isTypoFor(name: string, standard: string): boolean {
  if (name[0] !== standard[0] || !isOneSlipApart(name, standard)) return false;
  const sorted = (word: string): string => [...word].sort().join('');
  if (name.length === standard.length) return sorted(name) === sorted(standard);
  if (standard.length < MIN_LENGTH) return false;
  const undoubled = (word: string): string => word.replace(/(.)\1+/g, '$1');
  return name.length < standard.length || undoubled(name) === undoubled(standard);
}
