export default `
create table webhooks (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  provider text not null,
  repository text not null,
  sealed text not null,
  created_at timestamptz not null default now()
);
create unique index on webhooks (user_id, workspace_id, provider, lower(repository));
call audit('webhooks');

create table webhook_deliveries (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  workspace_id uuid not null references workspaces,
  webhook_id uuid not null references webhooks on delete cascade,
  delivery_id text not null,
  -- A signature covers the body and not the delivery's id, so the same body is a repeat too.
  body_hash text not null,
  event jsonb,
  happened_at timestamptz not null,
  pending boolean not null,
  received_at timestamptz not null default now(),
  unique (webhook_id, delivery_id),
  unique (webhook_id, body_hash)
);
create index on webhook_deliveries (webhook_id, received_at);
create index on webhook_deliveries (webhook_id, id) where pending;
create index on webhook_deliveries (user_id, workspace_id, happened_at);
`;
