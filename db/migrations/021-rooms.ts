export default `
-- The reactions that a room has opted into. The row's user is the member who did so.
create table room_reactions (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  team_id text not null,
  room_id text not null,
  emoji text not null,
  unique (provider, team_id, room_id, emoji)
);
call audit('room_reactions');

-- When an event last failed to reach the memory in Redis, which cannot record its own absence.
create table room_memory_gaps (
  provider text not null,
  team_id text not null,
  missed_at timestamptz not null,
  primary key (provider, team_id)
);
`;
