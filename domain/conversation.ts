import { z } from 'zod';
import type { Intent } from './intent.js';
import type { ProjectMemory } from './project-choice.js';
import type { Action, Choice, Entity } from './reply.js';

export const MAX_WINDOW = 25;
const STRATEGIES = ['recency_weighted', 'entity_matching', 'semantic_similarity'] as const;

export const conversationSettings = z.strictObject({
  context_window: z.int().min(1).max(MAX_WINDOW),
  reference_resolution: z.boolean(),
  entity_extraction: z.boolean(),
  confidence_threshold: z.number().min(0).max(1),
  resolution_strategies: z.array(z.enum(STRATEGIES)).min(1).max(STRATEGIES.length),
  cache_ttl: z.int().min(60).max(3600),
  performance_mode: z.enum(['speed', 'balanced', 'high_accuracy']),
});

export type ConversationSettings = z.infer<typeof conversationSettings>;

export const DEFAULT_SETTINGS: ConversationSettings = {
  context_window: 10,
  reference_resolution: true,
  entity_extraction: true,
  confidence_threshold: 0.8,
  resolution_strategies: [...STRATEGIES],
  cache_ttl: 300,
  performance_mode: 'balanced',
};

/** What the last reply left for the next message to pick or fill in. */
export interface OpenQuestion {
  choices: Choice[];
  /** The choices are a follow-on, such as filing a draft, and nothing was asked. */
  offered?: boolean;
  /** The request that lacks an argument. */
  incomplete?: Action & { argument: string };
  /** The sentence that began the request. */
  message?: string;
  /** Picking a reading teaches Piper the sentence; picking a project confirms it for the session. */
  about?: 'reading' | 'project';
}

export interface ConversationState extends ProjectMemory {
  /** Its id keys the change that an answer starts, so that answering twice makes one. */
  open?: OpenQuestion & { id: string };
  /** The user's default when the session last chose a project. */
  default_project?: string;
  /** The projects that the caller says the conversation is about. */
  project_context?: string[];
}

export const REFERENCE_TYPES = [
  'definite_reference',
  'demonstrative_reference',
  'comparative_reference',
  'contextual_reference',
] as const;

export interface ResolvedReference {
  original: string;
  resolved: string;
  type: (typeof REFERENCE_TYPES)[number];
  confidence: number;
  source_turn: number;
  resolution_time_ms: number;
}

export interface Turn {
  id: string;
  turn_number: number;
  user_message: string;
  assistant_response: string;
  intent: Intent & { failed?: boolean };
  entities: Entity[];
  resolved_references: ResolvedReference[];
  workflow_id: string | null;
  created_at: string;
}
