export default `
create table todos (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  title text not null,
  due date,
  due_time text,
  priority text not null check (priority in ('urgent', 'high', 'normal', 'low')),
  project_id uuid references projects on delete set null,
  created_at timestamptz not null default now(),
  completed_at timestamptz
);
create index on todos (user_id, workspace_id, completed_at);
call audit('todos');

create table notifications (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  key text not null,
  kind text not null,
  text text not null,
  late boolean not null,
  about jsonb,
  created_at timestamptz not null default clock_timestamp(),
  read_at timestamptz,
  unique (user_id, workspace_id, key)
);
create index on notifications (user_id, workspace_id, id);
call audit('notifications');
`;
