export default `
create table audit_log (
  id bigint generated always as identity primary key,
  user_id uuid,
  workspace_id uuid,
  entity text not null,
  entity_id text,
  action text not null,
  changed text[],
  created_at timestamptz not null default now()
);
create index on audit_log (user_id, workspace_id, id);

-- A trigger, so that no code path can forget it. It keeps the names of changed columns, never their values.
create function audit_change() returns trigger language plpgsql as $$
declare
  item jsonb := to_jsonb(case when tg_op = 'DELETE' then old else new end);
  changed text[];
begin
  if tg_op = 'UPDATE' then
    select array_agg(key) into changed from jsonb_each(to_jsonb(old)) where value is distinct from item -> key;
    if changed is null then return null; end if;
  end if;
  insert into audit_log (user_id, workspace_id, entity, entity_id, action, changed)
  values (
    (item ->> case when tg_table_name = 'users' then 'id' else 'user_id' end)::uuid,
    (item ->> case when tg_table_name = 'workspaces' then 'id' else 'workspace_id' end)::uuid,
    tg_table_name, item ->> tg_argv[0], lower(tg_op), changed
  );
  return null;
end $$;

create procedure audit(table_name text, id_column text default 'id') language plpgsql as $$
begin
  execute format(
    'create trigger audit after insert or update or delete on %I for each row execute function audit_change(%L)',
    table_name, id_column
  );
end $$;

create table workspaces (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  created_at timestamptz not null default now()
);
create unique index on workspaces (lower(name));
insert into workspaces (id, name) values ('00000000-0000-0000-0000-000000000000', 'default');
call audit('workspaces');

create table users (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  is_admin boolean not null,
  timezone text not null,
  work_start text not null default '09:00',
  work_end text not null default '17:00',
  created_at timestamptz not null default now()
);
create unique index on users (lower(name));
call audit('users');

create table api_keys (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  name text not null,
  prefix text not null,
  hash text not null unique,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);
create index on api_keys (user_id, workspace_id);
call audit('api_keys');

create table connections (
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  account text not null,
  sealed text not null,
  updated_at timestamptz not null default now(),
  primary key (user_id, workspace_id, provider)
);
call audit('connections', 'provider');

create table projects (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  name text not null,
  description text not null,
  status text not null default 'active' check (status in ('active', 'archived')),
  tracker jsonb not null,
  default_since timestamptz,
  created_at timestamptz not null default clock_timestamp(),
  updated_at timestamptz not null default now()
);
create unique index on projects (user_id, workspace_id, lower(name));
call audit('projects');

-- The default is the active project last made so, or else the first.
create view ranked_projects as
select id, user_id, workspace_id, name, description, status, tracker, created_at, updated_at,
  status = 'active' and row_number() over (
    partition by user_id, workspace_id order by status, default_since desc nulls last, created_at
  ) = 1 as is_default
from projects;
`;
