export default `
-- Counts a user's own calendar writes. It is part of the cache's keys, so a write never depends on reaching Redis.
create table calendar_versions (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  version integer not null,
  primary key (user_id, workspace_id)
);
`;
