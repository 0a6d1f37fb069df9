import { useLayoutEffect, useRef } from 'preact/hooks';
import { createStore, useStore } from '../lib/store.js';
import { chooseFiles } from '../lib/uploads.js';
import { Button } from '../ui/button.js';
import { send } from './conversation.js';

/** What is being typed, which outlives a look at another page. */
const draft = createStore('');

export function startMessage(text: string): void {
  draft.set(text);
  document.getElementById('message')?.focus();
}

/** Not on a phone, where it would bring up a keyboard over the conversation. */
export function focusComposer(): void {
  if (matchMedia('(pointer: fine)').matches) document.getElementById('message')?.focus();
}

export function Composer({ previous }: { previous?: string }) {
  const text = useStore(draft);
  const ref = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(focusComposer, []);
  useLayoutEffect(() => {
    ref.current?.style.setProperty('height', 'auto');
    ref.current?.style.setProperty('height', `${ref.current.scrollHeight}px`);
  }, [text]);

  function submit(event: Event) {
    event.preventDefault();
    const message = draft.get().trim();
    if (!message) return;
    draft.set('');
    send(message);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.isComposing) return;
    if (event.key === 'Enter' && !event.shiftKey) submit(event);
    if (event.key === 'ArrowUp' && !text && previous) {
      event.preventDefault();
      draft.set(previous);
    }
  }

  return (
    <form class="composer" onSubmit={submit}>
      <Button icon="plus" tone="quiet" label="Upload a file" onClick={chooseFiles} />
      <textarea
        id="message"
        ref={ref}
        data-main-input
        rows={1}
        maxLength={10_000}
        enterkeyhint="send"
        aria-label="Message"
        placeholder="Ask, or say what to do…"
        value={text}
        onInput={(event) => draft.set(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <Button icon="send" tone="primary" label="Send" />
    </form>
  );
}
