export default `
create table filing_choices (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  workflow_id uuid primary key references workflows on delete cascade,
  fallback jsonb
);

-- Two comments made within a millisecond keep their order.
alter table local_comments alter created_at type timestamptz;
`;
