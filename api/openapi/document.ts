import { z } from 'zod';
import { isOn } from '../../commands/catalog.js';
import { type Command, exampleOf } from '../../commands/command.js';
import { registry } from '../../commands/registry.js';
import { type Route, STARTS_WORK, sessionId } from '../route.js';
import { version } from '../version.js';
import { createComponents, type Schema } from './json-schema.js';
import { answerReply, anyReply, errorReply } from './replies.js';

type Described = Omit<Route, 'handle'> & { id?: string; tag?: string; description?: string };
type Content = Record<string, { schema: Schema }>;

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  parameters: { name: string; in: string; required: boolean; description?: string; schema: Schema }[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { description: string; content: Content }>;
}

const HEADERS = {
  'Idempotency-Key': 'Requests with one key make one change. 1 to 255 characters',
  Prefer: '"wait=SECONDS" holds the reply, for up to 120 s, until the workflow ends or shows a preview',
};
const STATUSES: Record<number, string> = {
  200: 'Done',
  201: 'Created',
  202: 'Accepted: its workflow is under way, or waits on its preview',
};
const EFFECTS = {
  read: 'It changes nothing, and also takes GET with its arguments in the query.',
  write: 'It runs as a workflow.',
  destructive: 'It shows a preview, and changes nothing until that is approved.',
};

/** From the method and the path alone, so that it lasts as long as they do: `get_workflows_by_id`. */
const operationIdOf = ({ method, path }: Described) => `${method}${path.replaceAll(':', 'by_').replace(/\W+/g, '_')}`;

const argumentsWithSession = ({ args }: Command) =>
  z.strictObject({
    ...args.shape,
    session_id: sessionId.optional().describe('Makes it a turn of this conversation'),
  });

const commandRoute = (command: Command): Described => ({
  id: command.name,
  tag: `commands: ${command.group}`,
  method: 'post',
  path: `/commands/${command.name}`,
  summary: command.title,
  description: `${command.description} ${EFFECTS[command.effect]} In words: "${exampleOf(command)}".`,
  admin: command.admin,
  body: argumentsWithSession(command),
  reply: answerReply,
  ...(command.effect !== 'read' && STARTS_WORK),
});

/** A command's own path takes that command's arguments. */
function withArguments(route: Route): Described {
  const command = registry.find(({ path }) => path === route.path);
  return command ? { ...route, [route.body ? 'body' : 'query']: argumentsWithSession(command) } : route;
}

function operationOf(route: Described, convert: (schema: z.ZodType) => Schema): Operation {
  const { path, summary, body, form, reply = anyReply, headers = [], statuses = [200] } = route;
  const query = route.query && convert(route.query);
  const text: Schema = { type: 'string' };
  const replyType = reply instanceof z.ZodFile ? 'application/octet-stream' : 'application/json';
  const sent = form ?? body;
  return {
    operationId: route.id ?? operationIdOf(route),
    tags: [route.tag ?? path.split('/')[1] ?? ''],
    summary,
    description: [route.description, route.admin && 'For admins only.'].filter(Boolean).join(' ') || undefined,
    parameters: [
      ...(path.match(/(?<=:)\w+/g) ?? []).map((name) => ({ name, in: 'path', required: true, schema: text })),
      ...Object.entries(query?.properties ?? {}).map(([name, schema]) => ({
        name,
        in: 'query',
        required: query?.required?.includes(name) ?? false,
        schema: typeof schema === 'object' ? schema : text,
      })),
      ...headers.map((name) => ({ name, in: 'header', required: false, description: HEADERS[name], schema: text })),
    ],
    requestBody: sent && {
      required: !sent.safeParse({}).success,
      content: { [form ? 'multipart/form-data' : 'application/json']: { schema: convert(sent) } },
    },
    responses: Object.fromEntries([
      ...statuses.map((status) => [
        status,
        { description: STATUSES[status] ?? 'Done', content: { [replyType]: { schema: convert(reply) } } },
      ]),
      ['default', { description: 'An error', content: { 'application/json': { schema: convert(errorReply) } } }],
    ]),
  };
}

/** The OpenAPI document of these routes and of every command, from the schemas that validate their requests. */
export function openapiDocument(routes: Route[], publicUrl: string) {
  const { schemas, convert } = createComponents();
  const paths: Record<string, Record<string, Operation>> = {};
  const commands = registry.filter((command) => isOn(command, 'http'));
  for (const route of [...routes.map(withArguments), ...commands.map(commandRoute)]) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method]: operationOf(route, convert) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Piper',
      version,
      description:
        'Send your key as "Authorization: Bearer KEY". A read is answered at once. A change runs as a workflow, and happens once.',
    },
    servers: [{ url: `${publicUrl}/api/v1` }],
    security: [{ key: [] }],
    paths,
    components: { schemas, securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
  };
}

export type Document = ReturnType<typeof openapiDocument>;
