// A copy of what the trackers hold, which can be rebuilt from them, so it is not audited.
export default `
create table issue_indexes (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  source text not null,
  version bigint not null default 0,
  walk jsonb,
  since text,
  swept_at timestamptz,
  looked_at timestamptz,
  building_at timestamptz,
  unique (user_id, workspace_id, source)
);

create table indexed_issues (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  index_id uuid not null references issue_indexes on delete cascade,
  number bigint not null,
  version bigint not null,
  key text not null,
  url text not null,
  title text not null,
  body text not null,
  state text not null check (state in ('open', 'closed', 'gone')),
  close_reason text,
  labels text[] not null,
  assignees text[] not null,
  author text not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  closed_at timestamptz,
  seen_at timestamptz not null,
  model text,
  vector bytea,
  primary key (index_id, number)
);
create index on indexed_issues (index_id, version, number);
create index on indexed_issues (index_id, number) where state = 'open' and model is null;
`;
