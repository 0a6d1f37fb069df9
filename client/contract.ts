// The client's types stand alone, so that its declarations do. This fails to compile when the server drifts from them.
import type { TurnResult } from '../assistant/assistant.js';
import type { describeWorkflows, workflowEvents } from '../assistant/workflows.js';
import type { describeCommand } from '../commands/catalog.js';
import type { Answer, Command, Workflow, WorkflowEvent } from './types.js';

type Fits<Sent extends Promised, Promised> = Sent;
type ItemOf<Items> = Items extends AsyncIterable<infer Item> | Promise<(infer Item)[]> ? Item : never;

export type Contract = [
  Fits<TurnResult, Answer>,
  Fits<ItemOf<ReturnType<typeof describeWorkflows>>, Workflow>,
  Fits<ItemOf<ReturnType<typeof workflowEvents>>, WorkflowEvent>,
  Fits<ReturnType<typeof describeCommand>, Command>,
];
