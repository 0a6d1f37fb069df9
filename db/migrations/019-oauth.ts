export default `
alter table connections
  add refused text check (refused in ('token', 'grant')),
  add refreshing_until timestamptz;

-- Authorizations that have begun. Ending one deletes its row, so its state works once.
create table oauth_attempts (
  nonce uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  expires_at timestamptz not null
);
create index on oauth_attempts (user_id, workspace_id);
`;
