import { chatLinkStore } from '../db/chat-links.js';
import type { Database } from '../db/schema.js';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { listOf } from '../domain/words.js';
import { CHAT_PROVIDERS } from '../integrations/chat/index.js';

export async function linkChatAccount(
  db: Database,
  owner: Owner,
  platform: string,
  team_id: string,
  person_id: string,
) {
  const provider = CHAT_PROVIDERS.find((known) => known === platform.toLowerCase());
  if (!provider)
    throw new PiperError('invalid', `${platform} is not a chat platform. Use ${listOf(CHAT_PROVIDERS, 'or')}.`);
  if (![team_id, person_id].every((id) => /^\w[\w:.-]{0,199}$/.test(id)))
    throw new PiperError('invalid', "Give the team's id and the person's id, not their names.");
  const link = { provider, team_id, person_id };
  await chatLinkStore(db, owner).link(link);
  return link;
}
