import { useEffect, useState, type ButtonHTMLAttributes, type ReactElement } from 'react';
import { copyText } from '../workspace/clipboard.ts';
import { attempt } from '../workspace/notices.ts';
import { Icon, type IconName } from './Icon.tsx';

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'> {
  /** May be asynchronous, and may throw a sentence, which is shown as an alert. */
  readonly run: () => unknown;
  readonly icon?: IconName;
}

export function Button({ run, icon, children, className = '', ...rest }: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button ${className}`} onClick={() => void attempt(run)} {...rest}>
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
