import { Content, Overlay, Root, Title } from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import { setApp } from '../workspace/store.ts';
import { IconButton } from './buttons.tsx';
import { Boundary } from './states.tsx';

const close = (): void => setApp({ dialog: null });

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactElement {
  // Radix gives the focus back to a trigger, and a dialog that a key opens has none.
  const [opener] = useState(document.activeElement as HTMLElement | null);
  return (
    <Root open onOpenChange={close}>
      <Overlay className="backdrop">
        <Content className="dialog" aria-describedby={undefined} onCloseAutoFocus={() => opener?.focus()}>
          <div className="bar">
            <Title>{title}</Title>
            <IconButton icon="close" label="Close" run={close} />
          </div>
          <div className="dialog-body" tabIndex={0} role="group" aria-label={title}>
            <Boundary>{children}</Boundary>
          </div>
        </Content>
      </Overlay>
    </Root>
  );
}
