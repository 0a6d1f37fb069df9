export default `
-- One-time links and the browser sessions that they open. Only a token's hash is kept.
create table sign_ins (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  kind text not null check (kind in ('link', 'browser')),
  hash text not null unique,
  -- Revoking the key that asked for a link also ends what came of it.
  key_id uuid references api_keys on delete cascade,
  expires_at timestamptz not null,
  created_at timestamptz not null default now()
);
create index on sign_ins (user_id, workspace_id);
call audit('sign_ins');
`;
