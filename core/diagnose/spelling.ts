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
