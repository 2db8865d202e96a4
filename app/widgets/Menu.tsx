import { Content, Item, Portal, Root, Trigger } from '@radix-ui/react-dropdown-menu';
import { useRef, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';

interface MenuProps {
  readonly label: string;
  readonly face: ReactNode;
  readonly items: readonly { readonly label: string; readonly run: () => void }[];
  readonly className?: string;
  readonly tabIndex?: number;
}

/** React passes a portal's events up to the row that holds the button, which has keys and clicks of its own. */
const keepInMenu = (event: SyntheticEvent): void => event.stopPropagation();

export function Menu({ label, face, items, className = '', tabIndex }: MenuProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const chosen = useRef<(() => void) | null>(null);
  function onClosed(event: Event): void {
    // A button that is no tab stop would keep the arrow keys from its list.
    if (tabIndex === -1 && document.activeElement === document.body) {
      event.preventDefault();
      button.current?.closest<HTMLElement>('[tabindex="0"]')?.focus();
    }
    // An item runs once the focus is back, so that it can move the focus on.
    if (chosen.current) queueMicrotask(chosen.current);
    chosen.current = null;
  }
  return (
    <Root modal={false}>
      <Trigger ref={button} className={`button ${className}`} aria-label={label} title={label} tabIndex={tabIndex}>
        {face}
      </Trigger>
      <Portal>
        <Content
          className="menu"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          loop
          onClick={keepInMenu}
          onKeyDown={keepInMenu}
          onCloseAutoFocus={onClosed}
        >
          {items.map((item) => (
            <Item key={item.label} onSelect={() => (chosen.current = item.run)}>
              {item.label}
            </Item>
          ))}
        </Content>
      </Portal>
    </Root>
  );
}
