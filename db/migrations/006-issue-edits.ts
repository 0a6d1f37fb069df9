export default `
-- An issue as it was before a step first wrote to it. A retry finds the issue already changed, and needs this.
create table issues_before_edit (
  key text primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  workflow_id uuid not null,
  fields jsonb not null
);
create index on issues_before_edit (user_id, workspace_id);

-- The items of a bulk change, from its preview to its end.
create table staged_edits (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  workflow_id uuid not null,
  step_id text not null,
  position integer not null,
  item jsonb not null,
  outcome jsonb,
  primary key (workflow_id, step_id, position)
);
create index on staged_edits (user_id, workspace_id);

-- The last minute's writes to trackers that limit them.
create table tracker_writes (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  writes integer not null,
  sent_at timestamptz not null default now()
);
create index on tracker_writes (user_id, workspace_id, provider);
`;
