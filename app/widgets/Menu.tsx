import { useId, useRef, type KeyboardEvent, type ReactElement, type ReactNode, type ToggleEvent } from 'react';

interface MenuProps {
  readonly label: string;
  readonly face: ReactNode;
  readonly items: readonly { readonly label: string; readonly run: () => void }[];
  readonly className?: string;
  readonly tabIndex?: number;
}

const MARGIN = 8;

export function Menu({ label, face, items, className = '', tabIndex }: MenuProps): ReactElement {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);

  function onToggle({ newState, currentTarget: menu }: ToggleEvent<HTMLDivElement>): void {
    menu.classList.toggle('is-placed', newState === 'open');
    if (newState !== 'open') return;
    const { left, bottom } = button.current!.getBoundingClientRect();
    menu.style.left = `${Math.min(left, innerWidth - menu.offsetWidth - MARGIN)}px`;
    menu.style.top = `${Math.min(bottom + 2, innerHeight - menu.offsetHeight - MARGIN)}px`;
    menu.querySelector('button')?.focus();
  }

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
    event.stopPropagation();
    const entries = [...event.currentTarget.querySelectorAll('button')];
    const at = entries.findIndex((entry) => entry === document.activeElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Tab') event.currentTarget.hidePopover();
    if (next === undefined) return;
    event.preventDefault();
    entries.at(next % entries.length)!.focus();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        className={`button ${className}`}
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        popoverTarget={id}
        tabIndex={tabIndex}
      >
        {face}
      </button>
      <div
        id={id}
        className="menu"
        role="menu"
        aria-label={label}
        popover="auto"
        tabIndex={-1}
        onToggle={onToggle}
        onKeyDown={onKeyDown}
      >
        {items.map((item) => (
          <button
            key={item.label}
            type="button"
            role="menuitem"
            tabIndex={-1}
            onClick={(event) => {
              event.stopPropagation();
              event.currentTarget.parentElement!.hidePopover();
              item.run();
            }}
          >
            {item.label}
          </button>
        ))}
      </div>
    </>
  );
}
