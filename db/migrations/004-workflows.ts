export default `
create table workflows (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  type text not null,
  status text not null default 'pending'
    check (status in ('pending', 'running', 'waiting', 'completed', 'failed', 'cancelled')),
  -- Temporal did not answer the start, so the caller was told to try again.
  unconfirmed boolean not null default false,
  request_hash text not null,
  request_id text not null,
  session_id text,
  intent jsonb not null,
  start jsonb not null,
  approval jsonb,
  reply jsonb,
  error text,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);
create index on workflows (user_id, workspace_id, created_at);
create index on workflows (updated_at) where status in ('pending', 'running', 'waiting');
call audit('workflows');

create table workflow_events (
  id bigint generated always as identity primary key,
  workflow_id uuid not null references workflows on delete cascade,
  -- An activity can run twice; its events are recorded once.
  key text not null,
  event jsonb not null,
  created_at timestamptz not null default now(),
  unique (workflow_id, key)
);

-- An outside write that has been sent and whose ending is not known yet.
create table sends (
  key text primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  workflow_id uuid not null,
  what text not null,
  attempt integer not null default 1,
  first_sent_at timestamptz not null default now(),
  settles_at timestamptz not null
);
create index on sends (workflow_id);

create table receipts (
  id uuid primary key default gen_random_uuid(),
  position bigint generated always as identity,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  workflow_id uuid not null,
  key text not null unique,
  source text not null,
  summary text not null,
  url text,
  before jsonb,
  after jsonb,
  result jsonb,
  inverse jsonb not null,
  undone_at timestamptz,
  created_at timestamptz not null default now()
);
create index on receipts (user_id, workspace_id, position);
create index on receipts (workflow_id);
call audit('receipts');
`;
