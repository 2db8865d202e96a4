import { useState } from 'react';
import { MAX_BROWSER_LENGTH } from '../../protocol/browser.ts';
import type { Harm } from '../../protocol/drawing.ts';
import type { ProblemDetail } from '../../protocol/problems.ts';
import { useWholePage } from '../../widgets/WholePage.tsx';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { useIsSettled } from '../../workspace/requests/use-settled.ts';
import { useApp } from '../../workspace/store.ts';

export interface KnownHarm extends Harm {
  /** The store's revision that its positions are of. */
  readonly revision: number;
}

/** What a problem does in a browser. While the text changes, the last answer about that problem stays. */
export function useHarm(problem: ProblemDetail | null | undefined, isStale: boolean): KnownHarm | null {
  const revision = useApp((state) => state.revision);
  const isTooLong = useApp((state) => state.doc.length > MAX_BROWSER_LENGTH);
  const page = useWholePage();
  const isSettled = useIsSettled();
  const isAsked = problem && !isStale && !isTooLong && isSettled;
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
