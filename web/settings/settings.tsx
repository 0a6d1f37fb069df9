import { useState } from 'preact/hooks';
import { act, change, openCommand } from '../lib/actions.js';
import { forgetSession } from '../lib/api.js';
import { humanize } from '../lib/format.js';
import { useRead } from '../lib/query.js';
import { useStore } from '../lib/store.js';
import { THEMES, theme } from '../lib/theme.js';
import type { Me } from '../lib/types.js';
import { Button } from '../ui/button.js';
import { Secret } from '../ui/form.js';
import { Page, Pager, Panel, Segments, usePaging } from '../ui/layout.js';
import { Answered, Empty } from '../ui/states.js';
import { Integrations } from './integrations.js';
import { ApiKeys } from './keys.js';

function Preferences({ me: { timezone, work_start, work_end } }: { me: Me }) {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const hours = `${work_start.slice(0, 5)} to ${work_end.slice(0, 5)}`;
  return (
    <Panel title="Preferences">
      <div class="row wraps">
        <div class="grow">
          <div class="title">Time zone</div>
          <small>{timezone}</small>
        </div>
        {here !== timezone && <Button onClick={() => act('set_preference', { timezone: here })}>Use {here}</Button>}
        <Button label="Change the time zone" onClick={() => openCommand('set_preference', { timezone })}>
          Change
        </Button>
      </div>
      <div class="row">
        <div class="grow">
          <div class="title">Working hours</div>
          <small>{hours}</small>
        </div>
        <Button
          label="Change the working hours"
          onClick={() => openCommand('set_preference', { working_hours: hours })}
        >
          Change
        </Button>
      </div>
      <div class="row">
        <span class="grow title">Theme</span>
        <Segments label="Theme" options={THEMES} value={useStore(theme)} onChange={theme.set} />
      </div>
    </Panel>
  );
}

function Learned() {
  const paging = usePaging('', 20);
  const query = useRead<{ learned: { id: string; phrase: string; command: string }[]; total_count: number }>(
    'list_learned',
    paging.args,
  );
  return (
    <Panel
      title="What Piper has learned"
      actions={<Button onClick={() => openCommand('teach')}>Teach a phrase</Button>}
    >
      <Answered query={query}>
        {({ learned, total_count }) => (
          <>
            {total_count === 0 && (
              <Empty
                icon="chat"
                title="Nothing yet"
                hint="Phrases that you teach or correct are listed here, and apply only to you."
              />
            )}
            {learned.map(({ id, phrase, command }) => (
              <div class="row" key={id}>
                <span class="grow">
                  “{phrase}” <small>means {humanize(command).toLowerCase()}</small>
                </span>
                <Button tone="quiet" label={`Forget: ${phrase}`} onClick={() => act('forget', { phrase: id })}>
                  Forget
                </Button>
              </div>
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Answered>
    </Panel>
  );
}

function Account({ me }: { me: Me }) {
  const [link, setLink] = useState<{ url: string }>();
  async function signOut() {
    if (!(await change('POST', '/sign-out'))) return;
    forgetSession();
    // A fresh page holds nothing of this user's.
    location.assign('/');
  }
  return (
    <Panel title="Account">
      <div class="row wraps">
        <span class="grow">
          Signed in as <span class="title">{me.name}</span>
        </span>
        <div class="actions">
          <Button onClick={async () => setLink(await change('POST', '/sign-in-links'))}>
            Sign in on another device
          </Button>
          <Button onClick={signOut}>Sign out</Button>
        </div>
      </div>
      {link && (
        <div class="padded">
          <Secret label="Sign-in link" hint="It signs in whoever opens it, once." value={link.url} />
        </div>
      )}
    </Panel>
  );
}

export const Settings = ({ me }: { me: Me }) => (
  <Page title="Settings">
    <div class="narrow">
      <Integrations />
      <Preferences me={me} />
      <ApiKeys />
      <Learned />
      <Account me={me} />
    </div>
  </Page>
);
