export default `
-- A file that follows a page. The row goes with the file, which ends its sync.
create table imports (
  file_id uuid primary key references files on delete cascade,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  page_version text not null,
  -- What the owner has been told is wrong: with the 'page', or with its 'provider'.
  problem text
);
create index on imports (user_id, workspace_id);
call audit('imports', 'file_id');

-- A connection that was made for something else, and was found to have no access to pages.
create table pageless_connections (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  connected_at text not null,
  primary key (user_id, workspace_id, provider)
);
`;
