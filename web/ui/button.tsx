import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, type IconName } from './icon.js';

interface Props {
  icon?: IconName;
  /** For a button whose text is missing, or does not say what it acts on. */
  label?: string;
  tone?: 'primary' | 'quiet' | 'danger';
  pressed?: boolean;
  busy?: boolean;
  /** Without one, the button submits its form. While its promise is open, further clicks do nothing. */
  onClick?(): unknown;
  children?: ComponentChildren;
}

export function Button({ icon, label, tone, pressed, busy, onClick, children }: Props) {
  const [running, setRunning] = useState(false);
  const waiting = busy || running;
  async function click(event: Event) {
    if (waiting) return event.preventDefault();
    const result = onClick?.();
    if (!(result instanceof Promise)) return;
    setRunning(true);
    await result.finally(() => setRunning(false));
  }
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${tone ?? ''} ${children ? '' : 'square'}`}
      aria-label={label}
      title={children ? undefined : label}
      aria-pressed={pressed}
      aria-disabled={waiting || undefined}
      onClick={click}
    >
      {icon && <Icon name={waiting ? 'spinner' : icon} />}
      {children}
    </button>
  );
}
