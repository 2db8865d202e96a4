import type { ReactElement } from 'react';
import { Empty, Waiting } from '../../widgets/states.tsx';
import type { Query } from '../../workspace/requests/use-query.ts';

export function NoStep({ query }: { query: Query<unknown> }): ReactElement {
  if (!query.isTooSlow) return <Waiting query={query} />;
  return <Empty title="The parse was stopped">Reaching this step took more than a few seconds.</Empty>;
}
