import { once } from 'node:events';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { createMcpServer } from '../api/mcp/server.js';
import { WAIT_SECONDS as waitSeconds } from '../api/mcp/tools.js';
import { type Answer, PiperClientError } from '../client/client.js';
import { messageOf, PiperError } from '../domain/errors.js';
import { connect } from './remote.js';

/** MCP on standard input and output, as a client of the API. */
export async function mcp(): Promise<void> {
  // Found again for every call, since an editor keeps this process while Piper stops and starts.
  const client = () => connect({ surface: 'mcp' });
  const answer = (id: string, options = {}) =>
    client().request<Answer>('GET', `/workflows/${encodeURIComponent(id)}/answer`, undefined, options);

  const server = createMcpServer({
    commands: () => client().commands(),
    run: (command, args, idempotencyKey) => client().run(command, args, { idempotencyKey, waitSeconds }),
    answer: (id) => answer(id, { waitSeconds }),
    decide: (id, decision) => client().decide(id, decision, { waitSeconds }),
    cancel: async (id) => answer((await client().cancel(id)).id),
    explain: (error) =>
      error instanceof PiperClientError || error instanceof PiperError
        ? error
        : { code: 'INTERNAL_ERROR', message: messageOf(error) },
  });
  await server.connect(new StdioServerTransport());
  // Once the input has ended and the last call is answered.
  await once(process, 'beforeExit');
}
