export default `
create table conversations (
  id uuid not null default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  session_id text not null,
  settings jsonb not null default '{}',
  state jsonb not null default '{}',
  total_turns integer not null default 0,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  primary key (user_id, workspace_id, session_id)
);
-- A turn is its own record, so only a change of settings is audited.
create trigger audit after update of settings on conversations for each row execute function audit_change('id');

create table turns (
  id uuid primary key,
  user_id uuid not null,
  workspace_id uuid not null,
  session_id text not null,
  turn_number integer not null,
  user_message text not null,
  assistant_response text not null,
  intent jsonb not null,
  entities jsonb not null,
  resolved_references jsonb not null,
  workflow_id uuid,
  created_at timestamptz not null default now(),
  unique (user_id, workspace_id, session_id, turn_number),
  foreign key (user_id, workspace_id, session_id) references conversations on delete cascade
);
create index on turns (user_id, workspace_id, created_at);
create index on turns using gin (to_tsvector('english', user_message || ' ' || left(assistant_response, 2000)));

create table learned_phrases (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  phrase text not null,
  command text not null,
  args jsonb not null,
  source text not null,
  created_at timestamptz not null default now()
);
create unique index on learned_phrases (user_id, workspace_id, md5(lower(phrase)));
call audit('learned_phrases');

create table feedback (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  turn_id uuid not null unique references turns on delete cascade,
  rating text,
  correct_action text,
  comment text,
  created_at timestamptz not null default now()
);
call audit('feedback');
`;
