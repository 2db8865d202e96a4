import { useEffect, useRef, useState, type ButtonHTMLAttributes, type MouseEvent, type ReactElement } from 'react';
import { copyText } from '../workspace/clipboard.ts';
import { attempt } from '../workspace/notices.ts';
import { Icon, type IconName } from './Icon.tsx';

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'> {
  /** May be asynchronous, and may throw a sentence, which is shown as an alert. */
  readonly run: () => unknown;
  readonly icon?: IconName;
  /** Whether it is meant to be pressed in quick succession. Any other takes a double click for one. */
  readonly repeats?: boolean;
}

/** A button may be gone or disabled once it has done its work. The focus then goes to what held it, not to nowhere. */
async function runKeepingFocus(button: HTMLElement, run: () => unknown): Promise<void> {
  const hadFocus = document.activeElement === button;
  const holder = button.closest<HTMLElement>('.dialog-body');
  await attempt(run);
  await new Promise((resolve) => setTimeout(resolve));
  const isLost = document.activeElement === document.body || document.activeElement?.matches(':disabled');
  if (hadFocus && isLost) (holder?.isConnected ? holder : document.getElementById('tab-panel'))?.focus();
}

export function Button({ run, icon, repeats, children, className = '', ...rest }: ButtonProps): ReactElement {
  const isRunning = useRef(false);
  const mayRepeat = repeats ?? ('aria-pressed' in rest || 'aria-expanded' in rest);
  async function runOnce(): Promise<void> {
    isRunning.current = true;
    try {
      await run();
    } finally {
      isRunning.current = false;
    }
  }
  // The second click may land on another button, which the first has put under the pointer.
  function onClick({ currentTarget, detail }: MouseEvent<HTMLButtonElement>): void {
    if (mayRepeat || (detail < 2 && !isRunning.current)) void runKeepingFocus(currentTarget, runOnce);
  }
  return (
    <button type="button" className={`button ${className}`} onClick={onClick} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { label: string }): ReactElement {
  return <Button className="is-icon" aria-label={label} title={label} {...rest} />;
}

interface CopyProps extends Omit<ButtonProps, 'run'> {
  readonly text: () => string | Promise<string>;
}

export function CopyButton({ text, children, ...rest }: CopyProps): ReactElement {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);
  const run = async (): Promise<void> => {
    await copyText(await text());
    setCopied(true);
  };
  return (
    <span className="copy">
      <Button run={run} {...rest}>
        {children}
      </Button>
      <span className="copy-done" aria-live="polite">
        {isCopied && 'Copied'}
      </span>
    </span>
  );
}
