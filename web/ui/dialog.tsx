import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button.js';

interface Props {
  title: string;
  /** Leaves out the heading and the padding. */
  bare?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** The browser's own modal, which holds the focus, closes on Escape and gives the focus back. */
export function Dialog({ title, bare, onClose, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Starts at what must be filled in, or else at the value that is there to be changed.
    const fields = [...(dialog?.querySelectorAll<HTMLInputElement>('input:not([type=hidden]), textarea') ?? [])];
    (
      fields.find(({ required, value }) => required && !value) ??
      fields.find(({ value }) => value) ??
      fields[0]
    )?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      aria-label={title}
      onCancel={onClose}
      onPointerDown={({ target }) => bare && target === ref.current && onClose()}
    >
      {bare ? (
        children
      ) : (
        <>
          <header>
            <h2>{title}</h2>
            <Button icon="close" label="Close" tone="quiet" onClick={onClose} />
          </header>
          <div class="stack">{children}</div>
        </>
      )}
    </dialog>
  );
}
