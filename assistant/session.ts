import { type Conversation, conversationStore, type NewTurn } from '../db/conversations.js';
import type { Owner } from '../domain/context.js';
import {
  type ConversationSettings,
  type ConversationState,
  DEFAULT_SETTINGS,
  MAX_WINDOW,
  type Turn,
} from '../domain/conversation.js';
import type { Services } from '../runtime/services.js';
import { type SeenTurn, withOutcomes } from '../runtime/turns.js';

export interface Session {
  id: string;
  /** Absent until the first turn is saved. */
  stored?: Conversation;
  settings: ConversationSettings;
  /** Changed in place during a turn, and saved with it. */
  state: ConversationState;
  /** Oldest first, each with what its workflow has come to since. */
  turns(windowSize?: number): Promise<SeenTurn[]>;
  save(turn: NewTurn): Promise<void>;
}

export function sessionFrom(
  services: Services,
  owner: Owner,
  id: string,
  stored: Conversation | undefined,
  changes: Partial<ConversationSettings> = {},
): Session {
  const { db, cache } = services;
  const store = conversationStore(db, owner);
  const settings = { ...DEFAULT_SETTINGS, ...stored?.settings, ...changes };
  const state = { ...stored?.state };
  const total = stored?.total_turns ?? 0;
  // Turns never change, so a window keyed by its last turn cannot be stale, whatever Redis missed.
  const cacheKey = (lastTurn: number) => `turns:${stored?.id}:${lastTurn}`;
  let window: Turn[] | undefined;

  async function load(): Promise<Turn[]> {
    if (total === 0) return [];
    const cached = await cache.get<Turn[]>(owner, cacheKey(total));
    if (cached) return cached;
    const turns = (await store.recentTurns(id, MAX_WINDOW)).filter((turn) => turn.turn_number <= total);
    void cache.set(owner, cacheKey(total), turns, settings.cache_ttl);
    return turns;
  }

  return {
    id,
    stored,
    settings,
    state,

    async turns(windowSize = settings.context_window) {
      window ??= await load();
      const turns = await withOutcomes(services, owner, window.slice(-windowSize));
      return settings.entity_extraction ? turns : turns.map((turn) => ({ ...turn, entities: [] }));
    },

    async save(turn) {
      const saved = await store.addTurn(id, turn, state, changes);
      if (!stored || !window || saved?.turn_number !== total + 1) return;
      void cache.set(
        owner,
        cacheKey(total + 1),
        [...window, { ...turn, ...saved }].slice(-MAX_WINDOW),
        settings.cache_ttl,
      );
    },
  };
}
