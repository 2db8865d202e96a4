import { lazy, Suspense, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { MenuItem } from './MenuPopup.tsx';

/** The library's menu is a tenth of the page's code, so it is loaded when a button is first approached. */
const loadPopup = (): Promise<typeof import('./MenuPopup.tsx')> => import('./MenuPopup.tsx');
const MenuPopup = lazy(loadPopup);
const preload = (): void => void loadPopup().catch(() => {});

interface MenuProps {
  readonly label: string;
  readonly face: ReactNode;
  readonly items: readonly MenuItem[];
  readonly className?: string;
  readonly tabIndex?: number;
}

export function Menu({ label, face, items, className = '', tabIndex }: MenuProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const [opener, setOpener] = useState<HTMLElement | null>(null);
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (!['Enter', ' ', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    setOpener(event.currentTarget);
  }
  function onClose(chosen: MenuItem | null, takesFocus: boolean): void {
    setOpener(null);
    // A button that is no tab stop would keep the arrow keys from its list.
    if (takesFocus)
      (tabIndex === -1 ? button.current?.closest<HTMLElement>('[tabindex="0"]') : button.current)?.focus();
    // An item runs once the focus is back, so that it can move the focus on.
    chosen?.run();
  }
  return (
    <>
      <button
        ref={button}
        type="button"
        className={`button ${className}`}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={opener !== null}
        title={label}
        tabIndex={tabIndex}
        onPointerEnter={preload}
        onFocus={preload}
        onKeyDown={onKeyDown}
        onClick={({ currentTarget }) => setOpener(opener ? null : currentTarget)}
      >
        {face}
      </button>
      {opener && (
        <Suspense>
          <MenuPopup label={label} opener={opener} items={items} onClose={onClose} />
        </Suspense>
      )}
    </>
  );
}
