export default `
create table local_issues (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  project_id uuid not null references projects on delete cascade,
  number bigint not null,
  write_key text not null,
  title text not null,
  body text not null,
  state text not null default 'open' check (state in ('open', 'closed')),
  close_reason text,
  labels text[] not null default '{}',
  assignees text[] not null default '{}',
  milestone text,
  author text not null,
  comment_count integer not null default 0,
  created_at timestamptz(3) not null default clock_timestamp(),
  updated_at timestamptz(3) not null default clock_timestamp(),
  closed_at timestamptz(3),
  words tsvector generated always as (
    setweight(to_tsvector('english', title), 'A') || to_tsvector('english', body)
  ) stored,
  primary key (project_id, number),
  unique (project_id, write_key)
);
-- The owner's columns are included so that a count is answered from the index alone.
create index on local_issues (project_id, state, number) include (user_id, workspace_id);
create index on local_issues (project_id, updated_at, number) include (user_id, workspace_id, state);
create index on local_issues (project_id, closed_at) where closed_at is not null;
create index on local_issues (project_id, milestone) where milestone is not null;
create index on local_issues using gin (labels);
create index on local_issues using gin (assignees);
create index on local_issues using gin (words);
call audit('local_issues', 'number');

create table local_labels (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  project_id uuid not null references projects on delete cascade,
  name text not null
);
create unique index on local_labels (project_id, lower(name));
call audit('local_labels', 'name');

-- A label keeps the spelling it was first given, and an issue holds it once.
create function settle_local_labels() returns trigger language plpgsql as $$
begin
  insert into local_labels
    select new.user_id, new.workspace_id, new.project_id, given from unnest(new.labels) given order by lower(given)
    on conflict do nothing;
  new.labels := array(
    select known.name from unnest(new.labels) with ordinality given (name, place)
    join local_labels known on known.project_id = new.project_id and lower(known.name) = lower(given.name)
    group by known.name order by min(given.place)
  );
  return new;
end $$;
create trigger settle_labels before insert or update of labels on local_issues
  for each row when (new.labels <> '{}') execute function settle_local_labels();

-- A write that changes nothing leaves the time alone. Triggers run by name, so this sees the settled labels.
create function touch_local_issue() returns trigger language plpgsql as $$
begin
  new.updated_at := greatest(clock_timestamp(), old.updated_at + interval '1 millisecond');
  return new;
end $$;
create trigger touch before update on local_issues for each row when (
  new.updated_at = old.updated_at and
  (new.title, new.body, new.state, new.close_reason, new.labels, new.assignees, new.milestone, new.comment_count)
  is distinct from
  (old.title, old.body, old.state, old.close_reason, old.labels, old.assignees, old.milestone, old.comment_count)
) execute function touch_local_issue();

-- A function, because each of its statements sees what was committed while it waited for the lock.
-- That gives numbers without gaps in one round trip.
create function create_local_issue(
  _user uuid, _workspace uuid, _project uuid, _key text, _title text, _body text, _labels text[], _assignees text[]
) returns setof local_issues language plpgsql as $$
begin
  perform pg_advisory_xact_lock(hashtextextended(_project::text, 0));
  return query select * from local_issues
    where project_id = _project and write_key = _key and user_id = _user and workspace_id = _workspace;
  if found then return; end if;
  return query
    insert into local_issues (
      user_id, workspace_id, project_id, number, write_key, title, body, labels, assignees, author
    )
    select _user, _workspace, _project,
      (select coalesce(max(number), 0) + 1 from local_issues where project_id = _project),
      _key, _title, _body, _labels, _assignees, (select name from users where id = _user)
    from projects where id = _project and user_id = _user and workspace_id = _workspace
    returning *;
end $$;

create table local_comments (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  project_id uuid not null,
  number bigint not null,
  write_key text not null,
  body text not null,
  author text not null,
  created_at timestamptz(3) not null default clock_timestamp(),
  foreign key (project_id, number) references local_issues on delete cascade,
  unique (project_id, number, write_key)
);
call audit('local_comments');

create function count_local_comment() returns trigger language plpgsql as $$
begin
  update local_issues set comment_count = comment_count + case tg_op when 'INSERT' then 1 else -1 end
  where project_id = coalesce(new.project_id, old.project_id) and number = coalesce(new.number, old.number)
    -- Not while the project or the user is being deleted.
    and exists (select from projects where id = project_id) and exists (select from users where id = user_id);
  return null;
end $$;
create trigger count_comment after insert or delete on local_comments
  for each row execute function count_local_comment();

create table local_links (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  project_id uuid not null,
  source bigint not null,
  type text not null check (type in ('relates', 'blocks', 'parent_of', 'duplicate_of')),
  target bigint not null,
  primary key (project_id, source, type, target),
  foreign key (project_id, source) references local_issues on delete cascade,
  foreign key (project_id, target) references local_issues on delete cascade
);
create index on local_links (project_id, target);
create unique index one_parent on local_links (project_id, target) where type = 'parent_of';
call audit('local_links', 'source');
`;
