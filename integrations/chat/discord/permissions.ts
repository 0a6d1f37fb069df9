import { z } from 'zod';

const ADMINISTRATOR = 1n << 3n;
const VIEW_AND_SEND = (1n << 10n) | (1n << 11n);

const id = z.string();
const bits = z.string().regex(/^\d+$/).transform(BigInt);

export const server = z.object({
  id,
  name: z.string(),
  owner_id: id,
  roles: z.array(z.object({ id, permissions: bits })),
});

export const member = z.object({ roles: z.array(id), communication_disabled_until: z.string().nullish() });

export const channel = z.object({
  id,
  type: z.number(),
  name: z.string().nullish(),
  topic: z.string().nullish(),
  permission_overwrites: z.array(z.object({ id, allow: bits, deny: bits })).default([]),
});

const union = (all: bigint[]) => all.reduce((sum, one) => sum | one, 0n);

/** Whether a person could write in a channel themselves. The role that everyone has bears the server's id. */
export function mayPost(
  personId: string,
  { roles, communication_disabled_until: timeoutEnd }: z.infer<typeof member>,
  { id: everyone, owner_id, roles: allRoles }: z.infer<typeof server>,
  { permission_overwrites }: z.infer<typeof channel>,
): boolean {
  const held = allRoles.filter((role) => role.id === everyone || roles.includes(role.id));
  let granted = union(held.map(({ permissions }) => permissions));
  if (personId === owner_id || granted & ADMINISTRATOR) return true;
  if (timeoutEnd && Date.parse(timeoutEnd) > Date.now()) return false;
  for (const ids of [[everyone], roles, [personId]]) {
    const overwrites = permission_overwrites.filter((overwrite) => ids.includes(overwrite.id));
    granted = (granted & ~union(overwrites.map(({ deny }) => deny))) | union(overwrites.map(({ allow }) => allow));
  }
  return (granted & VIEW_AND_SEND) === VIEW_AND_SEND;
}
