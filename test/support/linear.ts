import { randomUUID } from 'node:crypto';
import express from 'express';
import { execute, GraphQLError, parse, validate } from 'graphql';
import { linearSchema } from './linear-schema.js';
import { now, refuse, serve, unique } from './tracker-fake.js';

const STATES = {
  Backlog: 'backlog',
  Todo: 'unstarted',
  'In Progress': 'started',
  Done: 'completed',
  Canceled: 'canceled',
  Duplicate: 'duplicate',
};
const V4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

function fail(message, code = 'INPUT_ERROR'): never {
  throw new GraphQLError(message, { extensions: { code, type: 'invalid input', userError: true } });
}
const having = (items, id, type) =>
  items.find((one) => one.id === id || one.identifier === id) ?? fail(`Entity not found: ${type}`);

const COMPARATORS = {
  eq: (value, wanted) => value === wanted,
  in: (value, wanted) => wanted.includes(value),
  nin: (value, wanted) => !wanted.includes(value),
  eqIgnoreCase: (value, wanted) => value?.toLowerCase() === wanted.toLowerCase(),
  containsIgnoreCase: (value, wanted) => value?.toLowerCase().includes(wanted.toLowerCase()),
  gte: (value, wanted) => Date.parse(value) >= Date.parse(wanted),
  lt: (value, wanted) => Date.parse(value) < Date.parse(wanted),
  null: (value, wanted) => !value === wanted,
  and: (value, all) => all.every((filter) => fits(value, filter)),
  or: (value, all) => all.some((filter) => fits(value, filter)),
  some: (list, filter) => list({ filter }).nodes.length > 0,
};
const fits = (value, filter) =>
  Object.entries(filter).every(([name, wanted]) =>
    COMPARATORS[name] ? COMPARATORS[name](value, wanted) : value && fits(value[name], wanted),
  );

/** A paged, filtered list, newest first unless it is sorted. */
const connection =
  (items) =>
  ({ filter = {}, first = 50, after, includeArchived, sort = [{ createdAt: { order: 'Descending' } }] }) => {
    if (first > 250) fail('first must not be greater than 250', 'INVALID_INPUT');
    const [[by, { order }]] = Object.entries(sort[0]);
    const all = items()
      .filter((one) => (includeArchived || !one.archivedAt) && fits(one, filter))
      .sort((a, b) => a[by].localeCompare(b[by]) * (order === 'Ascending' ? 1 : -1));
    const start = all.findIndex(({ id }) => id === after) + 1;
    const nodes = all.slice(start, start + first);
    return { nodes, pageInfo: { hasNextPage: start + first < all.length, endCursor: nodes.at(-1)?.id } };
  };

function insert(items, type, { id = randomUUID(), ...fields }) {
  if (!V4.test(id)) fail('id must be a UUID', 'INVALID_INPUT');
  if (items.some((one) => one.id === id)) fail(`conflict on insert of ${type}`);
  const time = now();
  return items[items.push({ id, createdAt: time, updatedAt: time, ...fields }) - 1];
}

/** One workspace with one team, and the resolvers that serve it. */
function workspace(key, url) {
  const [issues, comments, labels, relations, attachments, users, states, projects, teams] = Array.from(
    { length: 9 },
    () => [],
  );
  const urlKey = `acme-${unique()}`;
  for (const [position, [name, type]] of Object.entries(STATES).entries())
    insert(states, 'WorkflowState', { name, type, position });
  const team = insert(teams, 'Team', { key, states: connection(() => states), defaultIssueState: states[0] });
  const remove =
    (items, type) =>
    ({ id }) =>
      items.splice(items.indexOf(having(items, id, type)), 1) && { success: true };

  function changes(issue, { labelIds, addedLabelIds = [], removedLabelIds = [], ...input }) {
    if (input.title?.length > 255) fail('title must be shorter than or equal to 255 characters', 'INVALID_INPUT');
    const ids = [...(labelIds ?? issue.labelIds), ...addedLabelIds].filter((id) => !removedLabelIds.includes(id));
    const changed = { ...input, labelIds: ids.map((id) => having(labels, id, 'IssueLabel').id), updatedAt: now() };
    for (const [name, items] of Object.entries({ assignee: users, state: states, project: projects, parent: issues })) {
      const id = input[`${name}Id`];
      if (id !== undefined) changed[name] = id && having(items, id, name);
    }
    const type = changed.state?.type;
    if (type)
      Object.assign(changed, {
        completedAt: type === 'completed' ? now() : null,
        canceledAt: /cancel|dupl/.test(type) ? now() : null,
      });
    return changed;
  }

  function addIssue({ teamId, ...input }) {
    const number = issues.length + 1;
    const identifier = `${having(teams, teamId, 'Team').key}-${number}`;
    const own = {
      number,
      identifier,
      team,
      state: states[0],
      creator: users[0],
      url: `https://linear.app/${urlKey}/issue/${identifier}/slug`,
    };
    const issue = insert(issues, 'Issue', { ...own, ...changes({ labelIds: [] }, input) });
    return Object.assign(issue, {
      labels: (args) => ({
        nodes: connection(() => labels.filter(({ id }) => issue.labelIds.includes(id)))(args).nodes.reverse(),
      }),
      comments: connection(() => comments.filter((one) => one.issue === issue)),
      relations: connection(() => relations.filter((one) => one.issue === issue)),
      inverseRelations: connection(() => relations.filter((one) => one.relatedIssue === issue)),
    });
  }
  const onIssue = ({ issueId, ...input }) => ({
    ...input,
    issue: Object.assign(having(issues, issueId, 'Issue'), { updatedAt: now() }),
  });

  const root = {
    viewer: () => ({ ...users[0], organization: { urlKey } }),
    ...Object.fromEntries(
      Object.entries({ issues, comments, users, teams, projects, issueLabels: labels }).map(([name, items]) => [
        name,
        connection(() => items),
      ]),
    ),
    issue: ({ id }) => having(issues, id, 'Issue'),
    comment: ({ id }) => having(comments, id, 'Comment'),
    attachment: ({ id }) => having(attachments, id, 'Attachment'),
    issueCreate: ({ input }) => ({ success: true, issue: addIssue(input) }),
    issueUpdate: ({ id, input }) => ({
      success: true,
      issue: Object.assign(root.issue({ id }), changes(root.issue({ id }), input)),
    }),
    issueLabelCreate({ input: { name } }) {
      if (labels.some((one) => one.name.toLowerCase() === name.toLowerCase())) fail('duplicate label name');
      return { issueLabel: insert(labels, 'IssueLabel', { name, team, isGroup: false }) };
    },
    commentCreate: ({ input }) => ({
      comment: insert(comments, 'Comment', { ...onIssue(input), user: users[0], url: `https://linear.app/${urlKey}` }),
    }),
    commentDelete: remove(comments, 'Comment'),
    issueRelationCreate: ({ input }) =>
      insert(relations, 'IssueRelation', {
        ...onIssue(input),
        relatedIssue: having(issues, input.relatedIssueId, 'Issue'),
      }) && { success: true },
    issueRelationDelete: remove(relations, 'IssueRelation'),
    fileUpload({ size }) {
      const address = `${url}/store/${unique()}`;
      return {
        uploadFile: {
          uploadUrl: address,
          assetUrl: address,
          headers: [{ key: 'x-goog-content-length-range', value: `${size},${size}` }],
        },
      };
    },
    attachmentCreate: ({ input }) => ({ attachment: insert(attachments, 'Attachment', onIssue(input)) }),
    attachmentDelete: remove(attachments, 'Attachment'),
  };
  return { root, team, issues, labels, users, states, projects, attachments, addIssue };
}

/** Linear's GraphQL API, at `${url}/graphql`. Each key opens a workspace of its own. */
export async function startLinear() {
  const schema = linearSchema();
  const [logins, files, checked] = [new Map(), new Map(), new Map()];
  const app = express();
  app.post('/graphql', express.json({ limit: '1mb' }), async (request, response) => {
    const { query, variables } = request.body;
    const rootValue = logins.get(request.get('authorization'));
    if (!rootValue)
      refuse(401, { errors: [{ message: 'Authentication required', extensions: { code: 'AUTHENTICATION_ERROR' } }] });
    const document = checked.get(query) ?? parse(query);
    const faults = checked.has(query) ? [] : validate(schema, document);
    if (faults.length > 0)
      refuse(400, {
        errors: faults.map(({ message }) => ({ message, extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } })),
      });
    checked.set(query, document);
    response.json(await execute({ schema, document, rootValue, variableValues: variables }));
  });
  app.put('/store/:id', express.raw({ limit: '30mb' }), (request, response) => {
    const signed = request.get('x-goog-content-length-range') === `${request.body.length},${request.body.length}`;
    if (!signed || request.get('authorization')) refuse(403, 'SignatureDoesNotMatch');
    files.set(server.url + request.path, request.body);
    response.end();
  });
  const server = await serve(app);

  function addProject(key = `T${unique().toUpperCase()}`) {
    const { root, team, issues, labels, users, states, projects, attachments, addIssue } = workspace(key, server.url);
    const addPerson = (name, email) =>
      insert(users, 'User', { name, email, displayName: email.split('@')[0] }).displayName;
    const labelId = (name) =>
      (labels.find((one) => one.name === name) ?? root.issueLabelCreate({ input: { name } }).issueLabel).id;
    const token = `lin_api_${unique()}${unique()}`;
    logins.set(token, root);
    addPerson('Ada Byron', 'ada@example.com');
    return {
      ...{ credentials: { token }, addPerson, repository: key, issues },
      colleague: addPerson('Dana Scott', 'dana@example.com'),
      revoke: () => logins.delete(token),
      addMilestone: (name) =>
        insert(projects, 'Project', {
          name,
          url: server.url,
          status: { type: 'started' },
          accessibleTeams: connection(() => [team]),
        }),
      filesOn: (number) => attachments.filter(({ issue }) => issue.number === number).map(({ url }) => files.get(url)),
      seed(seeded) {
        for (const {
          title,
          labels = [],
          assignees = [],
          created_at = now(),
          updated_at = now(),
          closed_at,
        } of seeded) {
          const assigneeId = users.find(({ displayName }) => assignees.includes(displayName))?.id;
          const issue = addIssue({ teamId: team.id, title, assigneeId, labelIds: labels.map(labelId) });
          // Linear archives what has long been closed.
          const closed = closed_at && { state: states[3], completedAt: closed_at, archivedAt: closed_at };
          Object.assign(issue, { createdAt: created_at, updatedAt: updated_at }, closed);
        }
      },
    };
  }

  const running = (name) => ({ when: ({ body }) => body.includes(`${name}(`) });
  return {
    ...server,
    addProject,
    filing: running('issueCreate'),
    commenting: running('commentCreate'),
    attaching: running('attachmentCreate'),
    rateLimit: (seconds) => ({
      status: 400,
      headers: {
        date: new Date(0).toUTCString().replace('1970', '2024'),
        'x-ratelimit-requests-remaining': '0',
        'x-ratelimit-requests-reset': String(Date.UTC(2024, 0) + seconds * 1000),
      },
      body: { errors: [{ message: 'Rate limit exceeded', extensions: { code: 'RATELIMITED', type: 'ratelimited' } }] },
    }),
  };
}
