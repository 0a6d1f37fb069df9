import { useState } from 'preact/hooks';
import { refresh, write } from '../lib/api.js';
import { ago } from '../lib/format.js';
import { useGet } from '../lib/query.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Form, Secret } from '../ui/form.js';
import { Icon } from '../ui/icon.js';
import { Panel } from '../ui/layout.js';
import { Empty, Loaded } from '../ui/states.js';

interface Key {
  id: string;
  name: string;
  prefix: string;
  created_at: string;
  revoked_at: string | null;
}

function NewKey({ onClose }: { onClose(): void }) {
  const [made, setMade] = useState<{ api_key: string }>();
  async function create(values: Record<string, string>) {
    setMade(await write('POST', '/keys', values));
    refresh();
  }
  return (
    <Dialog title="New API key" onClose={onClose}>
      {made ? (
        <Secret label="Your key" hint="Copy it now. Piper cannot show it again." value={made.api_key} />
      ) : (
        <Form submit="Create key" onSubmit={create}>
          <Field label="Name" hint="Where you will use it, such as “laptop” or “CI”.">
            {(attributes) => <input {...attributes} name="name" required maxLength={100} autoComplete="off" />}
          </Field>
        </Form>
      )}
    </Dialog>
  );
}

function Revoke({ apiKey, onClose }: { apiKey: Key; onClose(): void }) {
  async function revoke() {
    await write('DELETE', `/keys/${apiKey.id}`);
    onClose();
    refresh();
  }
  return (
    <Dialog title={`Revoke “${apiKey.name}”?`} onClose={onClose}>
      <Form submit="Revoke key" tone="danger" onSubmit={revoke}>
        <p class="muted">
          Programs that use it stop working, and browsers that signed in through it are signed out. This cannot be
          undone.
        </p>
      </Form>
    </Dialog>
  );
}

export function ApiKeys() {
  const [open, setOpen] = useState<'new' | Key>();
  const close = () => setOpen(undefined);
  return (
    <Panel title="API keys" actions={<Button onClick={() => setOpen('new')}>New key</Button>}>
      <Loaded query={useGet<{ keys: Key[] }>('/keys')}>
        {({ keys }) => {
          const live = keys.filter(({ revoked_at }) => !revoked_at);
          if (live.length === 0)
            return (
              <Empty icon="key" title="No keys" hint="A key lets the terminal, MCP clients and scripts act as you." />
            );
          return live.map((key) => (
            <div class="row" key={key.id}>
              <Icon name="key" />
              <span class="grow clip">
                <span class="title">{key.name}</span> <small class="mono">{key.prefix}…</small>
              </span>
              <span class="when wide-only">{ago(key.created_at)}</span>
              <Button tone="quiet" label={`Revoke ${key.name}`} onClick={() => setOpen(key)}>
                Revoke
              </Button>
            </div>
          ));
        }}
      </Loaded>
      {open === 'new' ? <NewKey onClose={close} /> : open && <Revoke apiKey={open} onClose={close} />}
    </Panel>
  );
}
