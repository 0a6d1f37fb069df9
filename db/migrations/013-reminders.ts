export default `
create table reminders (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  title text not null,
  status text not null default 'pending' check (status in ('pending', 'done', 'cancelled')),
  due_at timestamptz not null,
  timezone text not null,
  repetition jsonb,
  follow_up jsonb,
  snoozed boolean not null default false,
  revision integer not null default 1,
  fired_at timestamptz,
  created_at timestamptz not null default now()
);
create index on reminders (user_id, workspace_id, status, due_at);
call audit('reminders');
`;
