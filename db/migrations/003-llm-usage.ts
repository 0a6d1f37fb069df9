export default `
create table llm_usage (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  day date not null default (now() at time zone 'utc')::date,
  provider text not null,
  model text not null,
  calls bigint not null,
  input_tokens bigint not null,
  output_tokens bigint not null,
  primary key (user_id, workspace_id, day, provider, model)
);
`;
