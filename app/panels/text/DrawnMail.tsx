import type { ReactElement } from 'react';
import { Waiting } from '../../widgets/states.tsx';
import { Pages } from '../page/Pages.tsx';
import { useDrawing } from '../page/use-drawing.ts';

/** Most mails are written for a column of 600 pixels. */
const MAIL_WIDTH = 680;

export function DrawnMail({ page }: { page: string | null }): ReactElement {
  const query = useDrawing(page, false);
  return query.value ? <Pages drawing={query.value} page={page} width={MAIL_WIDTH} /> : <Waiting query={query} />;
}
