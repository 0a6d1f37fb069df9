import { useState } from 'preact/hooks';
import { count } from '../../domain/words.js';
import { refresh, session, write } from '../lib/api.js';
import { ago } from '../lib/format.js';
import { useGet } from '../lib/query.js';
import { Button } from '../ui/button.js';
import { Avatar } from '../ui/cards.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Form, Secret } from '../ui/form.js';
import { Panel } from '../ui/layout.js';
import { Loaded } from '../ui/states.js';

interface User {
  id: string;
  name: string;
  is_admin: boolean;
  workspaces: string[];
  last_active_at: string | null;
  invited: boolean;
}

function Invitation({ again, onClose }: { again?: User; onClose(): void }) {
  const [link, setLink] = useState<{ url: string }>();
  async function invite({ name = again?.name, workspace, admin }: Record<string, string | undefined>) {
    const timezone = session.get()?.timezone;
    setLink(
      await write('POST', '/admin/invitations', {
        name,
        workspace: workspace?.trim() || undefined,
        admin: admin === 'on',
        timezone,
      }),
    );
    refresh();
  }
  return (
    <Dialog title={again ? `A new link for ${again.name}` : 'Invite someone'} onClose={onClose}>
      {link ? (
        <Secret
          label="Their sign-in link"
          hint="Send it to them yourself. It works once, within a week."
          value={link.url}
        />
      ) : (
        <Form submit="Create link" onSubmit={invite}>
          {again ? (
            <p class="muted">Their earlier link stops working.</p>
          ) : (
            <>
              <Field label="Name">
                {(attributes) => <input {...attributes} name="name" required maxLength={100} autoComplete="off" />}
              </Field>
              <Field label="Workspace" hint="Leave it empty for the default one. A new name creates a workspace.">
                {(attributes) => <input {...attributes} name="workspace" maxLength={100} autoComplete="off" />}
              </Field>
              <label class="inline">
                <input type="checkbox" name="admin" /> Make them an admin
              </label>
            </>
          )}
        </Form>
      )}
    </Dialog>
  );
}

export function People() {
  const [inviting, setInviting] = useState<{ again?: User }>();
  const invite = (
    <Button icon="plus" onClick={() => setInviting({})}>
      Invite
    </Button>
  );
  return (
    <div class="grid">
      <Panel title="Users" actions={invite}>
        <Loaded query={useGet<{ users: User[] }>('/admin/users')}>
          {({ users }) =>
            users.map((user) => (
              <div class="row" key={user.id}>
                <Avatar name={user.name} />
                <div class="grow">
                  <div class="title clip">{user.name}</div>
                  <small class="clip">
                    {[...user.workspaces, user.last_active_at && `active ${ago(user.last_active_at)}`]
                      .filter(Boolean)
                      .join(' · ')}
                  </small>
                </div>
                {user.is_admin && <span class="tag">Admin</span>}
                {user.invited && <span class="tag warn">Invited</span>}
                {user.invited && <Button onClick={() => setInviting({ again: user })}>New link</Button>}
              </div>
            ))
          }
        </Loaded>
      </Panel>
      <Panel title="Workspaces">
        <Loaded query={useGet<{ workspaces: { id: string; name: string; users: number }[] }>('/admin/workspaces')}>
          {({ workspaces }) =>
            workspaces.map(({ id, name, users }) => (
              <div class="row" key={id}>
                <span class="grow title clip">{name}</span>
                <small>{count(users, 'user')}</small>
              </div>
            ))
          }
        </Loaded>
      </Panel>
      {inviting && <Invitation {...inviting} onClose={() => setInviting(undefined)} />}
    </div>
  );
}
