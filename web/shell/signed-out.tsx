import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from '../ui/button.js';
import { Logo } from '../ui/icon.js';

export function Gate({ title, children }: { title: string; children: ComponentChildren }) {
  useEffect(() => {
    document.title = title;
  }, [title]);
  return (
    <main class="gate stack">
      <Logo />
      <h1>{title}</h1>
      {children}
    </main>
  );
}

export const SignedOut = () => (
  <Gate title="Sign in to Piper">
    <p class="muted">There is no password. You open a link that works once.</p>
    <div class="card">
      <div class="stack padded">
        <h2>If you run Piper, or have an API key</h2>
        <pre>piper login</pre>
        <small>
          From a checkout, that is <code>npm run -s piper -- login</code>. Piper also prints a link each time it starts.
        </small>
      </div>
      <div class="stack padded">
        <h2>If your team runs it</h2>
        <small>
          Ask an admin for an invitation. If you are signed in on another device, make a link in its Settings.
        </small>
      </div>
    </div>
    <div>
      <Button onClick={() => location.reload()}>I have opened my link</Button>
    </div>
  </Gate>
);
