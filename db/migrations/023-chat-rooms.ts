export default `
-- Rooms that a platform has told Piper of, where it cannot be asked for them. They have no owner, and hold nobody's words.
create table chat_known_rooms (
  provider text not null,
  team_id text not null,
  room_id text not null,
  kind text not null,
  group_id text,
  service_url text not null,
  seen_at timestamptz not null default now(),
  primary key (provider, team_id, room_id)
);
`;
