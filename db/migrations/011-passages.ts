export default `
-- One searchable version of a file. Its number is never used again, so an old vector cannot pass for a new one.
create table editions (
  number integer generated always as identity primary key,
  file_id uuid not null unique references files on delete cascade,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  passage_count integer not null,
  term_count bigint not null,
  -- Its first passages have vectors in this Chroma collection. A collection that was lost comes back with another id.
  embedded integer not null default 0,
  collection text,
  embedded_at timestamptz not null default now()
);
create index on editions (user_id, workspace_id);

create table passages (
  edition integer not null references editions on delete cascade,
  position integer not null,
  text text not null,
  location jsonb not null,
  primary key (edition, position)
);

-- The word index. A row holds many passages of a file, so that a common word is a short read.
create table postings (
  user_id uuid not null,
  workspace_id uuid not null,
  term text collate "C" not null,
  edition integer not null references editions on delete cascade,
  entries bytea not null
);
-- A term's rows lie all over the table, and side by side here.
create index on postings (user_id, workspace_id, term) include (edition, entries);
create index on postings (edition);

-- Editions that are gone, and whose vectors Chroma may still hold.
create table stale_vectors (
  edition integer primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces
);
`;
