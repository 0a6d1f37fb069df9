export default `
-- Bytes that wait for their workflow. Nothing lists them, so a request that never starts leaves no file.
create table uploads (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  digest text not null,
  bytes bytea storage external not null,
  created_at timestamptz not null default now()
);

create table files (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  project_id uuid references projects on delete set null,
  name text not null,
  title text not null,
  type text not null,
  size_bytes integer not null,
  pages integer,
  digest text not null,
  version integer not null default 1,
  warnings text[] not null,
  source text not null,
  url text,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  unique (user_id, workspace_id, digest)
);
create index on files (user_id, workspace_id, updated_at);
call audit('files');

-- Apart from files, whose audit trigger reads whole rows. Uncompressed, so that bytes can be read in slices.
create table file_contents (
  file_id uuid primary key references files on delete cascade,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  bytes bytea storage external not null,
  insights jsonb,
  summary jsonb
);
`;
