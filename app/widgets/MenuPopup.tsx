import { CheckboxItem, Content, Item, Portal, Root, Trigger } from '@radix-ui/react-dropdown-menu';
import { useRef, useState, type ReactElement, type SyntheticEvent } from 'react';

export interface MenuItem {
  readonly label: string;
  readonly run: () => void;
  /** Makes it a switch. */
  readonly isChecked?: boolean;
}

interface MenuPopupProps {
  readonly label: string;
  readonly opener: HTMLElement;
  readonly items: readonly MenuItem[];
  readonly onClose: (chosen: MenuItem | null, takesFocus: boolean) => void;
}

/** React passes a portal's events up to the row that holds the button, which has keys and clicks of its own. */
const keepInMenu = (event: SyntheticEvent): void => event.stopPropagation();

export default function MenuPopup({ label, opener, items, onClose }: MenuPopupProps): ReactElement {
  const [isOpen, setOpen] = useState(true);
  const [{ left, top, width, height }] = useState(() => opener.getBoundingClientRect());
  const chosen = useRef<MenuItem | null>(null);
  function onClosed(event: Event): void {
    event.preventDefault();
    onClose(chosen.current, document.activeElement === document.body);
  }
  return (
    <Root modal={false} open={isOpen} onOpenChange={setOpen}>
      {/* The library places the menu by a trigger of its own, which lies unseen over the real button. */}
      <Portal>
        <Trigger asChild>
          <span style={{ position: 'fixed', visibility: 'hidden', left, top, width, height }} />
        </Trigger>
      </Portal>
      <Portal>
        <Content
          className="menu"
          aria-label={label}
          aria-labelledby={undefined}
          align="start"
          sideOffset={2}
          collisionPadding={8}
          loop
          onClick={keepInMenu}
          onKeyDown={keepInMenu}
          // The library goes on to the first item only if it saw the key that opened it.
          onFocus={({ target, currentTarget, relatedTarget }) => {
            if (target === currentTarget && !currentTarget.contains(relatedTarget))
              currentTarget.querySelector('div')?.focus();
          }}
          onInteractOutside={(event) => opener.contains(event.target as Node) && event.preventDefault()}
          onCloseAutoFocus={onClosed}
        >
          {items.map((item) => {
            const Entry = item.isChecked === undefined ? Item : CheckboxItem;
            return (
              <Entry key={item.label} checked={item.isChecked} onSelect={() => (chosen.current = item)}>
                {item.label}
              </Entry>
            );
          })}
        </Content>
      </Portal>
    </Root>
  );
}
