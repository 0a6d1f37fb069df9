import { useState } from 'preact/hooks';
import type { Integration as Listed } from '../../client/client.js';
import { escapeMarkdown, md } from '../../domain/markdown.js';
import { change } from '../lib/actions.js';
import { refresh, write } from '../lib/api.js';
import { humanize } from '../lib/format.js';
import { useGet } from '../lib/query.js';
import { toast } from '../lib/toasts.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Form } from '../ui/form.js';
import { Icon, type IconName } from '../ui/icon.js';
import { Panel } from '../ui/layout.js';
import { Loaded } from '../ui/states.js';

type Integration = Listed & { status: 'connected' | 'reconnect' | 'not_connected'; oauth: boolean };

const LABELS: Record<string, string> = { token: 'Token or password', url: 'Address', email: 'Email or user name' };

const ICONS: Record<string, IconName> = { tracker: 'open', calendar: 'calendar', chat: 'chat' };

function Connect({ integration, onClose }: { integration: Integration; onClose(): void }) {
  const { provider, title, fields, instructions, oauth } = integration;
  async function save(values: Record<string, string>) {
    await write('PUT', `/integrations/${provider}`, values);
    toast({ text: md`Connected ${title}.` });
    onClose();
    refresh();
  }
  return (
    <Dialog title={`Connect ${title}`} onClose={onClose}>
      {oauth && (
        <a class="button primary" href={`/api/v1/oauth/${provider}/start?return_to=/settings`}>
          Continue with {title}
        </a>
      )}
      {fields.length === 0 ? (
        <p class="muted">{instructions}</p>
      ) : (
        <Form submit="Check and save" onSubmit={save}>
          <p class="muted">{instructions} What you enter is stored encrypted, and never shown again.</p>
          {fields.map((name) => (
            <Field key={name} label={LABELS[name] ?? humanize(name)}>
              {(attributes) => {
                const common = { ...attributes, name, required: true, autoComplete: 'off' };
                return name === 'token' ? <input {...common} type="password" /> : <input {...common} />;
              }}
            </Field>
          ))}
        </Form>
      )}
    </Dialog>
  );
}

function Disconnect({ integration: { provider, title }, onClose }: { integration: Integration; onClose(): void }) {
  async function remove() {
    await write('DELETE', `/integrations/${provider}`);
    onClose();
    refresh();
  }
  return (
    <Dialog title={`Disconnect ${title}?`} onClose={onClose}>
      <Form submit="Disconnect" tone="danger" onSubmit={remove}>
        <p class="muted">Piper deletes your credentials. Nothing changes in {title}.</p>
      </Form>
    </Dialog>
  );
}

async function check({ provider, title }: Integration) {
  const result = await change<{ error: string | null }>('POST', `/integrations/${provider}/check`);
  if (result)
    toast({
      text: escapeMarkdown(result.error ?? `${title} answers, and accepts your credentials.`),
      failed: result.error !== null,
    });
}

/** A chat account is linked from the chat itself, so here it can only be unlinked. */
function ChatLinks() {
  const links = useGet<{ links: { provider: string }[] }>('/chat/links').value?.links ?? [];
  return [...new Set(links.map(({ provider }) => provider))].map((provider) => (
    <div class="row" key={provider}>
      <span class="tile">
        <Icon name="chat" />
      </span>
      <div class="grow">
        <div class="title">{humanize(provider)}</div>
        <small>Your account there acts as you</small>
      </div>
      <Button onClick={() => change('DELETE', `/chat/links/${provider}`)}>Unlink</Button>
    </div>
  ));
}

export function Integrations() {
  const [open, setOpen] = useState<{ Step: typeof Connect; integration: Integration }>();
  return (
    <Panel title="Integrations" note="All optional">
      <Loaded query={useGet<{ integrations: Integration[] }>('/integrations')}>
        {({ integrations }) =>
          integrations.map((integration) => {
            const { provider, title, kind, account, connected, status } = integration;
            return (
              <div class="row wraps" key={provider}>
                <span class="tile">
                  <Icon name={ICONS[kind] ?? 'document'} />
                </span>
                <div class="grow">
                  <div class="title">{title}</div>
                  <small class="clip">{account ?? humanize(kind)}</small>
                </div>
                {connected && <span class="tag good">Connected</span>}
                {status === 'reconnect' && <span class="tag bad">Access refused</span>}
                <div class="actions">
                  {account !== null && (
                    <Button
                      tone="quiet"
                      label={`Disconnect ${title}`}
                      onClick={() => setOpen({ Step: Disconnect, integration })}
                    >
                      Disconnect
                    </Button>
                  )}
                  <Button
                    label={`${connected ? 'Check' : 'Connect'} ${title}`}
                    onClick={() => (connected ? check(integration) : setOpen({ Step: Connect, integration }))}
                  >
                    {connected ? 'Check' : 'Connect'}
                  </Button>
                </div>
              </div>
            );
          })
        }
      </Loaded>
      <ChatLinks />
      {open && <open.Step integration={open.integration} onClose={() => setOpen(undefined)} />}
    </Panel>
  );
}
