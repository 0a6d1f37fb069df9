export default `
create table schedules (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  time text not null,
  days integer[] not null,
  -- A cancelled schedule keeps its row, so that scheduling again cannot send a second standup that day.
  active boolean not null,
  last_date text,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  unique (user_id, workspace_id)
);
call audit('schedules');
`;
