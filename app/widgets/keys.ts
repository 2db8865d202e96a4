export function isTyping({ target }: Event): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, input[type=text]'));
}

/** Where a key of a list moves to from a row, or `undefined` for any other key. */
export function rowAfterKey(key: string, at: number, count: number, pageSize: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    PageDown: at + pageSize,
    PageUp: at - pageSize,
    Home: 0,
    End: count - 1,
  };
  return key in moves ? Math.max(Math.min(moves[key], count - 1), 0) : undefined;
}
