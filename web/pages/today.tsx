import type { Ranked } from '../../domain/attention.js';
import type { CalendarEvent } from '../../domain/calendar.js';
import { plainText } from '../../domain/markdown.js';
import { openCommand } from '../lib/actions.js';
import { dateOf, humanize, longDay } from '../lib/format.js';
import { useRead } from '../lib/query.js';
import { linkTo } from '../lib/router.js';
import { chooseFiles } from '../lib/uploads.js';
import { Button } from '../ui/button.js';
import { EventRow } from '../ui/cards.js';
import { copy } from '../ui/form.js';
import { Page, Panel } from '../ui/layout.js';
import { Markdown } from '../ui/markdown.js';
import { Answered, Empty, Loaded } from '../ui/states.js';
import { Inbox, Reminders, Todos } from './today-lists.js';

function Agenda() {
  const query = useRead<{ connected: boolean; events?: CalendarEvent[] }>('calendar_today', { limit: 100 });
  return (
    <Panel title="Agenda">
      <Answered query={query}>
        {({ connected, events = [] }, { fallback }) => {
          if (events.length > 0) return events.map((event) => <EventRow key={event.id} event={event} />);
          if (connected) return !fallback && <Empty icon="calendar" title="No meetings today" />;
          return (
            <Empty icon="calendar" title="No calendar yet" hint="Your meetings appear here and in your standup.">
              <a class="button" href="/settings">
                Connect a calendar
              </a>
              <Button onClick={chooseFiles}>Upload an .ics file</Button>
            </Empty>
          );
        }}
      </Answered>
    </Panel>
  );
}

function Priorities() {
  const query = useRead<{ items: Ranked[]; total_count: number }>('priorities', { limit: 6 });
  const { items = [], total_count = 0 } = query.value?.data ?? {};
  return (
    <Panel title="Priorities" note={total_count > items.length ? `Top ${items.length} of ${total_count}` : undefined}>
      <Answered query={query}>
        {(_data, { fallback }) =>
          items.length > 0
            ? items.map(({ key, title, url, reason, project, needs_attention }, at) => (
                <a class="row" key={at} {...linkTo(url)}>
                  <span class="position">{at + 1}</span>
                  <div class="grow">
                    <div class="clip title">{title}</div>
                    <small class="clip">{[key, project, humanize(reason)].filter(Boolean).join(' · ')}</small>
                  </div>
                  {needs_attention && <span class="tag warn">Attention</span>}
                </a>
              ))
            : !fallback && (
                <Empty
                  icon="flag"
                  title="Nothing is pressing"
                  hint="Issues assigned to you and your todos are ranked here."
                >
                  <Button onClick={() => openCommand('create_issue', { assignees: ['me'] })}>File an issue</Button>
                </Empty>
              )
        }
      </Answered>
    </Panel>
  );
}

function Standup() {
  const query = useRead('standup');
  const actions = (
    <>
      <Button tone="quiet" onClick={() => openCommand('schedule_standup')}>
        Schedule
      </Button>
      <Button
        tone="quiet"
        icon="copy"
        label="Copy the standup"
        onClick={() => copy(plainText(query.value?.response ?? ''))}
      />
    </>
  );
  return (
    <Panel title="Standup" actions={actions}>
      <Loaded query={query}>
        {({ response }) => (
          <div class="padded">
            <Markdown text={response} />
          </div>
        )}
      </Loaded>
    </Panel>
  );
}

export const Today = () => (
  <Page title="Today">
    <p class="headline">{longDay(dateOf())}</p>
    <div class="columns">
      <div>
        <Agenda />
        <Priorities />
      </div>
      <div>
        <Inbox />
        <Todos />
        <Reminders />
        <Standup />
      </div>
    </div>
  </Page>
);
