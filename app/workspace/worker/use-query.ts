import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { messageOf } from '../../wording.ts';
import type { Answer, Args, Method } from '../../worker/api.ts';
import { useApp } from '../store.ts';
import { askLater } from './ask.ts';
import { TooSlowError } from './link.ts';

export interface Query<T> {
  /** The latest answer. It stays while a newer one is on its way. */
  readonly value: T | null;
  readonly error: string | null;
  readonly isTooSlow: boolean;
  /** Whether the text or the question has changed since. */
  readonly isStale: boolean;
}

interface Outcome<T> extends Omit<Query<T>, 'isStale'> {
  readonly key: string;
}

/** Keeps a question to the worker answered while the component is shown. With `null` for `args` it asks nothing. */
export function useQuery<M extends Method>(method: M, args: Args<M> | null): Query<Answer<M>> {
  const revision = useApp((state) => state.revision);
  const key = args ? `${revision} ${JSON.stringify(args)}` : '';
  const [outcome, setOutcome] = useState<Outcome<Answer<M>>>({ key: '', value: null, error: null, isTooSlow: false });
  const latest = useRef({ key, args });
  const isAsking = useRef(false);

  useLayoutEffect(() => {
    if (args) latest.current = { key, args };
  });
  useEffect(() => {
    if (!key || key === outcome.key || isAsking.current) return;
    isAsking.current = true;
    let sent = latest.current;
    const finish = (value: Answer<M> | null, error: unknown): void => {
      isAsking.current = false;
      const isTooSlow = error instanceof TooSlowError;
      setOutcome({ key: sent.key, value, error: error ? messageOf(error) : null, isTooSlow });
    };
    askLater(method, () => (sent = latest.current).args!).then(
      (value) => finish(value, null),
      (error: unknown) => finish(null, error),
    );
  }, [method, key, outcome]);

  const isStale = key !== outcome.key;
  return args ? { ...outcome, isStale } : { value: null, error: null, isTooSlow: false, isStale: false };
}
