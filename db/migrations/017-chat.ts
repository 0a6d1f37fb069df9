export default `
create table chat_links (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  team_id text not null,
  person_id text not null,
  created_at timestamptz not null default now(),
  unique (provider, team_id, person_id),
  unique (user_id, workspace_id, provider)
);
call audit('chat_links');

-- Links offered to people whom Piper does not know yet. Only a token's hash is kept.
create table chat_invitations (
  hash text primary key,
  provider text not null,
  team_id text not null,
  person_id text not null,
  expires_at timestamptz not null
);

-- Which process is answering an event, and whether it has been taken care of. It holds nobody's words.
create table chat_claims (
  key text primary key,
  attempt integer not null default 1,
  accepted boolean not null default false,
  held_until timestamptz not null
);
create index on chat_claims (held_until);

create table chat_replies (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  address jsonb not null,
  session_id text,
  question_id text,
  workflow_id uuid,
  text text,
  posted jsonb,
  shown text,
  created_at timestamptz not null default now()
);
create index on chat_replies (user_id, workspace_id);

-- Projects are personal, so a room names one, and each person's own project of that name or repository is used.
create table chat_room_projects (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  team_id text not null,
  room_id text not null,
  project jsonb not null,
  unique (workspace_id, provider, team_id, room_id)
);
call audit('chat_room_projects');
`;
