import { z } from 'zod';

/** The settings of the LLM chain; config/settings.ts reads and validates them with the rest. */
export const llmSettings = {
  PIPER_LLM: z.string().optional(),
};
