import { useEffect, useState } from 'react';
import { useApp } from '../store.ts';

const TYPING_PAUSE = 600;

/** Whether the text has been left alone for a moment. Work that would hold up the drawn page waits for that. */
export function useIsSettled(): boolean {
  const revision = useApp((state) => state.revision);
  const [settled, setSettled] = useState(revision);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(revision), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [revision]);
  return settled === revision;
}
