import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Args, Method, Result } from '../../protocol/api.ts';
import { messageOf } from '../../wording.ts';
import { useApp } from '../store.ts';
import { TooSlowError } from './client.ts';
import { request } from './request.ts';

export interface Query<T> {
  /** The latest result. It stays while a newer one is on its way. */
  readonly value: T | null;
  readonly error: string | null;
  readonly isTooSlow: boolean;
  /** Whether the text or the request has changed since. */
  readonly isStale: boolean;
}

interface Outcome<T> extends Omit<Query<T>, 'isStale'> {
  readonly key: string;
}

/**
 * Keeps the result of a worker's method up to date while the component is shown. With `null` for `args` it asks nothing.
 * While it is held back it keeps the result that it has.
 */
export function useQuery<M extends Method>(
  method: M,
  args: Args<M> | null,
  isHeldBack: boolean = false,
): Query<Result<M>> {
  const revision = useApp((state) => state.revision);
  const key = args ? `${revision} ${JSON.stringify(args)}` : '';
  const [outcome, setOutcome] = useState<Outcome<Result<M>>>({ key: '', value: null, error: null, isTooSlow: false });
  const latest = useRef({ key, args });
  const isPending = useRef(false);

  useLayoutEffect(() => {
    if (args) latest.current = { key, args };
  });
  useEffect(() => {
    if (!key || isHeldBack || key === outcome.key || isPending.current) return;
    isPending.current = true;
    let sent = latest.current;
    const finish = (value: Result<M> | null, error: unknown): void => {
      isPending.current = false;
      const isTooSlow = error instanceof TooSlowError;
      setOutcome({ key: sent.key, value, error: error ? messageOf(error) : null, isTooSlow });
    };
    request(method, () => (sent = latest.current).args!).then(
      (value) => finish(value, null),
      (error: unknown) => finish(null, error),
    );
  }, [method, key, outcome, isHeldBack]);

  const isStale = key !== outcome.key;
  return args ? { ...outcome, isStale } : { value: null, error: null, isTooSlow: false, isStale: false };
}
