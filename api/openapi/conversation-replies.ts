import { z } from 'zod';
import { conversationSettings, REFERENCE_TYPES } from '../../domain/conversation.js';
import { answerFields, intent, replyOf, time } from './replies.js';

const referenceType = z.enum(REFERENCE_TYPES).meta({ id: 'ReferenceType' });
const reference = z
  .object({
    original: z.string(),
    resolved: z.string(),
    type: referenceType,
    confidence: z.number(),
    source_turn: z.int(),
    resolution_time_ms: z.number(),
  })
  .meta({ id: 'Reference' });
const alternatives = z.array(z.object({ entity: z.string(), confidence: z.number() }).meta({ id: 'Alternative' }));
const texts = { original_message: z.string(), resolved_message: z.string() };
const understanding = { context_window_size: z.int(), performance_ms: z.number() };
const { response, ...answer } = answerFields;

export const intentReply = replyOf('IntentReply', {
  ...answerFields,
  references: z.array(reference),
  unresolved: z.array(z.string()).describe('The phrases that Piper had to ask about'),
  understanding: z.object(understanding),
});

export const messageReply = replyOf('MessageReply', {
  ...answer,
  message: response,
  intent: intent.extend(texts),
  conversation_context: z.object({ ...texts, resolved_references: z.array(reference), ...understanding }),
});

export const contextReply = replyOf('ContextReply', {
  conversation_id: z.string(),
  created_at: time,
  updated_at: time,
  turns: z.array(
    z.object({
      id: z.string(),
      turn_number: z.int(),
      user_message: z.string(),
      assistant_response: z.string(),
      entities: z.array(z.string()),
      timestamp: time,
      resolved_references: z.array(reference),
      workflow_id: z.string().nullable(),
    }),
  ),
  context_window_size: z.int(),
  total_turns: z.int(),
  metadata: z.object({ user_id: z.string(), project_context: z.array(z.string()) }),
  performance_summary: z.object({ references_resolved: z.int(), average_resolution_time_ms: z.number() }).optional(),
});

export const settingsReply = replyOf('ConversationSettingsReply', {
  conversation_id: z.string(),
  settings: z.object(conversationSettings.shape),
  updated_at: time,
});

export const referencesReply = replyOf('ReferencesReply', {
  conversation_id: z.string(),
  references: z.array(
    z.object({
      turn_number: z.int(),
      original_text: z.string(),
      resolved_entity: z.string(),
      reference_type: referenceType,
      confidence: z.number(),
      resolution_time_ms: z.number(),
      context_used: z.array(z.string()),
      timestamp: time,
    }),
  ),
  total_references: z.int(),
  average_confidence: z.number(),
  average_resolution_time_ms: z.number(),
});

export const resolutionsReply = replyOf('ResolutionsReply', {
  session_id: z.string(),
  resolutions: z.array(
    z.object({
      ...texts,
      references: z.array(reference.extend({ alternatives })),
      unresolved: z.array(z.object({ original: z.string(), code: z.string(), alternatives })),
      resolution_time_ms: z.number(),
    }),
  ),
  batch_performance: z.object({ total_time_ms: z.number(), average_time_ms: z.number(), success_rate: z.number() }),
});
