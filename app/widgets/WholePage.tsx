import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { pathInFolder } from '../workspace/disk.ts';
import { setApp, useApp, type AppState } from '../workspace/store.ts';
import { Check, Select } from './fields.tsx';

/** The pages that the open file is in. One that only includes others is its own page. */
function pagesOf(state: AppState): readonly string[] {
  const { place } = state;
  const path = pathInFolder(state);
  return !place || path === null ? [] : place.pageCount > 0 ? place.pages : place.links.length > 0 ? [path] : [];
}

/** The page that is shown in place of the open file alone, or `null`. */
export function useWholePage(): string | null {
  return useApp((state) => {
    const pages = state.wholePage === null ? [] : pagesOf(state);
    return pages.find((page) => page === state.wholePage) ?? pages[0] ?? null;
  });
}

/** The tree, the text and the browser's reading share this choice. It is offered only for a file that is not a page alone. */
export function WholePageChoice(): ReactNode {
  const pages = useApp(useShallow(pagesOf));
  const page = useWholePage();
  if (pages.length === 0) return null;
  return (
    <div className="bar whole-page">
      <Check
        title="Also show what the includes and layouts write"
        checked={page !== null}
        onChange={(isOn) => setApp({ wholePage: isOn ? pages[0] : null })}
      >
        Whole page
      </Check>
      {page !== null && (
        <Select
          label="Page"
          value={page}
          options={Object.fromEntries(pages.map((path) => [path, path]))}
          onChange={(wholePage) => setApp({ wholePage })}
        />
      )}
    </div>
  );
}
