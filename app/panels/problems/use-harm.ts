import { useEffect, useState } from 'react';
import { MAX_BROWSER_LENGTH } from '../../protocol/browser.ts';
import type { Harm } from '../../protocol/drawing.ts';
import type { ProblemDetail } from '../../protocol/problems.ts';
import { useWholePage } from '../../widgets/WholePage.tsx';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useApp } from '../../workspace/store.ts';

/** It takes several of a browser's parses, so it waits for such a pause in the typing. */
const TYPING_PAUSE = 300;

export interface KnownHarm extends Harm {
  /** The store's revision that its positions are of. */
  readonly revision: number;
}

/** What a problem does in a browser. While the text changes, the last answer about that problem stays. */
export function useHarm(problem: ProblemDetail | null | undefined, isStale: boolean): KnownHarm | null {
  const revision = useApp((state) => state.revision);
  const isTooLong = useApp((state) => state.doc.length > MAX_BROWSER_LENGTH);
  const page = useWholePage();
  const [settled, setSettled] = useState(revision);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(revision), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [revision]);

  const isAsked = problem && !isStale && !isTooLong && settled === revision;
  const query = useQuery(
    'harm',
    isAsked ? [{ code: problem.code, begin: problem.begin, end: problem.end, fix: problem.fix }, page] : null,
  );
  const key = `${problem?.index} ${problem?.code} ${page}`;
  const [last, setLast] = useState<{ key: string; answer: Harm | null; harm: KnownHarm | null } | null>(null);
  if (isAsked && !query.isStale && (last?.answer !== query.value || last.key !== key))
    setLast({ key, answer: query.value, harm: query.value && { ...query.value, revision } });
  return last?.key === key ? last.harm : null;
}
