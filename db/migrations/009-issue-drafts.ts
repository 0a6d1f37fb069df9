export default `
create table issue_drafts (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  session_id text,
  request jsonb not null,
  created_at timestamptz not null default clock_timestamp()
);
create index on issue_drafts (user_id, workspace_id, created_at);
call audit('issue_drafts');
`;
