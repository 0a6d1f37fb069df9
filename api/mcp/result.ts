import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { Action, Args } from '../../domain/reply.js';
import type { Approval, WorkflowStatus } from '../../domain/workflow.js';

/** The part of an answer that a model is given. */
export interface Outcome {
  response: string;
  data?: Args;
  entities: { kind: string; id: string; title: string }[];
  choices: (Action & { label: string })[];
  requires_clarification: boolean;
  workflow_id: string | null;
  status?: WorkflowStatus;
  approval?: Approval;
  fallback?: true;
}

/** Piper's replies are worded for a person in a chat, so a model is told what stands in for "say yes". */
function nextStep({ status, requires_clarification, choices }: Outcome): string | undefined {
  if (status === 'waiting') return 'Show the user this preview, then call answer_preview with their decision.';
  if (status === 'pending' || status === 'running')
    return 'Not finished yet. Call get_workflow for the outcome. Do not repeat the request: it is already under way.';
  if (!requires_clarification) return undefined;
  return choices.length > 0
    ? 'Nothing was changed. Ask the user, then call the tool of the choice they pick, with its arguments.'
    : 'Nothing was changed. Ask the user, then call the tool again with their answer.';
}

const text = (value: string) => ({ type: 'text' as const, text: value });

export function toolResult(outcome: Outcome): CallToolResult {
  const { response, data, entities, choices, requires_clarification, workflow_id, status, approval, fallback } =
    outcome;
  const facts = {
    next_step: nextStep(outcome),
    ...(workflow_id && { workflow_id, status, approval }),
    ...(requires_clarification && { requires_clarification }),
    ...(choices.length > 0 && {
      choices: choices.map(({ label, command, args }) => ({ label, tool: command, arguments: args })),
    }),
    ...(entities.length > 0 && { entities: entities.map(({ kind, id, title }) => ({ kind, id, title })) }),
    fallback,
    data,
  };
  // Some clients give their model the text alone, and some the structure alone.
  return {
    content: [text(response), text(JSON.stringify(facts))],
    structuredContent: { response, ...facts },
    isError: status === 'failed' || (fallback === true && !data),
  };
}

export function toolError({
  code,
  message,
  details,
}: {
  code: string;
  message: string;
  details?: Args;
}): CallToolResult {
  const key = details?.idempotency_key;
  const again = key ? ` If this was a change, repeat it with idempotency_key ${key}, so that it happens once.` : '';
  return {
    content: [text(message + again)],
    structuredContent: { error: { code, message: message + again } },
    isError: true,
  };
}
