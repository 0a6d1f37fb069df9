import type { Notification } from '../../client/client.js';
import type { Todo } from '../../domain/todo.js';
import { act, change, openCommand } from '../lib/actions.js';
import { ago, dateOf, dayAndTime, humanize, nearDay } from '../lib/format.js';
import { useGet, useRead } from '../lib/query.js';
import { Button } from '../ui/button.js';
import { Icon } from '../ui/icon.js';
import { Pager, Panel, usePaging } from '../ui/layout.js';
import { Markdown } from '../ui/markdown.js';
import { Answered, Empty, Loaded } from '../ui/states.js';

const adding = (label: string, command: string) => (
  <Button tone="quiet" icon="plus" label={label} onClick={() => openCommand(command)} />
);

export function Inbox() {
  const paging = usePaging('', 5);
  const query = useGet<{ notifications: Notification[]; total_count: number; unread_count: number }>(
    `/notifications?limit=${paging.args.limit}&offset=${paging.args.offset}`,
  );
  const unread = query.value?.unread_count ?? 0;
  const readAll = unread > 0 && (
    <Button tone="quiet" onClick={() => change('POST', '/notifications/read', {})}>
      Mark all read
    </Button>
  );
  return (
    <Panel title="Inbox" note={unread > 0 ? `${unread} unread` : undefined} actions={readAll}>
      <Loaded query={query}>
        {({ notifications, total_count }) => (
          <>
            {total_count === 0 && (
              <Empty icon="inbox" title="Nothing new" hint="Reminders and scheduled standups arrive here." />
            )}
            {notifications.map(({ id, text, about, created_at, read_at }) => (
              <div class={`row ${read_at ? 'past' : 'unread'}`} key={id}>
                <div class="grow">
                  <Markdown text={text} />
                  <small>{ago(created_at)}</small>
                </div>
                {!read_at && about?.kind === 'reminder' && (
                  <Button onClick={() => openCommand('snooze_reminder', { reminder: about.id })}>Snooze</Button>
                )}
                {!read_at && (
                  <Button
                    tone="quiet"
                    icon="check"
                    label="Mark as read"
                    onClick={() => change('POST', `/notifications/${id}/read`)}
                  />
                )}
              </div>
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function Todos() {
  const paging = usePaging('', 10);
  return (
    <Panel title="Todos" actions={adding('Add a todo', 'add_todo')}>
      <Answered query={useRead<{ todos: Todo[]; total_count: number }>('list_todos', paging.args)}>
        {({ todos, total_count }) => (
          <>
            {total_count === 0 && (
              <Empty icon="closed" title="No open todos">
                <Button onClick={() => openCommand('add_todo')}>Add a todo</Button>
              </Empty>
            )}
            {todos.map(({ id, title, due, due_time, priority }) => (
              <div class="row todo" key={id}>
                <Button
                  tone="quiet"
                  icon="check"
                  label={`Complete: ${title}`}
                  onClick={() => act('complete_todo', { todo: id })}
                />
                <span class="grow">{title}</span>
                {['urgent', 'high'].includes(priority) && <span class="tag warn">{humanize(priority)}</span>}
                {due && (
                  <span class={`when ${due < dateOf() ? 'late' : ''}`}>
                    {nearDay(due)} {due_time}
                  </span>
                )}
              </div>
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Answered>
    </Panel>
  );
}

interface Reminder {
  id: string;
  title: string;
  due_at: string;
  repeats: string | null;
}

export function Reminders() {
  const paging = usePaging('', 10);
  return (
    <Panel title="Reminders" actions={adding('Set a reminder', 'create_reminder')}>
      <Answered query={useRead<{ reminders: Reminder[]; total_count: number }>('list_reminders', paging.args)}>
        {({ reminders, total_count }) => (
          <>
            {total_count === 0 && (
              <Empty icon="bell" title="No reminders set">
                <Button onClick={() => openCommand('create_reminder')}>Set a reminder</Button>
              </Empty>
            )}
            {reminders.map(({ id, title, due_at, repeats }) => (
              <div class="row" key={id}>
                <Icon name="bell" />
                <div class="grow">
                  <div>{title}</div>
                  <small>{[dayAndTime(due_at), repeats].filter(Boolean).join(' · ')}</small>
                </div>
                <Button
                  tone="quiet"
                  icon="close"
                  label={`Cancel: ${title}`}
                  onClick={() => act('cancel_reminder', { reminder: id })}
                />
              </div>
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Answered>
    </Panel>
  );
}
