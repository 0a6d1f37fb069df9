import express from 'express';
import { bad, FIELDS, isAdf, missing, RESOLUTIONS, runJql, STATUSES, storedValue, TYPES } from './jira-rules.js';
import { filePart, now, refuse, serve, unique } from './tracker-fake.js';

const PAGE = 100;
const jiraTime = (_name, value) =>
  /^\d{4}-\d\d-\d\dT.*Z$/.test(typeof value === 'string' && value) ? value.replace('Z', '+0000') : value;

/** A Jira Cloud site. Each token sees one project. */
export async function startJira() {
  const logins = new Map();
  let lastId = 10_000;
  const nextId = () => String(++lastId);
  const app = express()
    .set('json replacer', jiraTime)
    .use(express.json({ limit: '1mb' }), express.raw({ type: 'multipart/*', limit: '30mb' }));

  /** `handle` gets the request, the caller's project and the issue in the path. Undefined is a 204. */
  const on = (method, path, handle) =>
    app[method](`/rest/api/3${path}`, async (request, response) => {
      const project = logins.get(request.get('authorization'));
      if (!project) {
        // A bad token is served as an anonymous visitor.
        response.set('x-seraph-loginreason', 'AUTHENTICATED_FAILED');
        if (path === '/search/jql') return response.json({ issues: [], isLast: true });
        refuse(path === '/myself' ? 401 : 404, { errorMessages: ['Not visible'] });
      }
      if (request.params.project && request.params.project !== project.key) missing('Project');
      const issue = request.params.issue && (find(project, request.params.issue) ?? missing('Issue'));
      const body = await handle(request, project, issue);
      if (issue && method !== 'get') issue.updated = now();
      return body === undefined ? response.status(204).end() : response.json(body);
    });
  const find = (project, name) => project.issues.find(({ id, key }) => name === id || name === key);

  function shown(project, issue, fields, properties = []) {
    const issuelinks = project.links.flatMap(({ id, type, inward, outward }) => [
      ...(inward === issue.key ? [{ id, type, outwardIssue: { key: outward } }] : []),
      ...(outward === issue.key ? [{ id, type, inwardIssue: { key: inward } }] : []),
    ]);
    const { id, key, comments, properties: stored, ...rest } = issue;
    const all = { ...rest, issuelinks, comment: { total: comments.length } };
    const asked = stored.filter((one) => properties.includes(one.key)).map((one) => [one.key, one.value]);
    return {
      id,
      key,
      fields: fields ? Object.fromEntries(fields.map((name) => [name, all[name]])) : all,
      properties: Object.fromEntries(asked),
    };
  }

  function apply(project, issue, fields) {
    const person = (id) =>
      project.people.find(({ accountId }) => accountId === id) ?? bad('assignee', 'User cannot be assigned issues.');
    const readers = {
      summary: (text) =>
        text.length > 255 || /[\r\n]/.test(text)
          ? bad('summary', 'Summary must be one line of at most 255 characters.')
          : text,
      description: (doc) =>
        doc === null || isAdf(doc) ? doc : bad('description', 'Operation value must be an Atlassian Document'),
      assignee: ({ accountId }) => (accountId === null ? null : person(accountId)),
      issuetype: ({ id }) => TYPES.find((type) => type.id === id) ?? bad('issuetype', 'Specify a valid issue type'),
      project: ({ key }) => (key === project.key ? key : bad('project', 'valid project is required')),
      fixVersions: (versions) =>
        versions.map(({ id }) => project.versions.find((one) => one.id === id) ?? bad('fixVersions', 'Not valid')),
      parent: (parent) =>
        parent &&
        (find(project, parent.key).issuetype.hierarchyLevel === issue.issuetype.hierarchyLevel + 1
          ? parent
          : bad('parent', 'Given parent work item does not belong to appropriate hierarchy.')),
    };
    const values = Object.entries(fields).map(([id, value]) => [
      id,
      readers[id] ? readers[id](value) : storedValue(id, value),
    ]);
    Object.assign(issue, Object.fromEntries(values));
  }

  function blank(project) {
    const [number, time] = [project.lastNumber + 1, now()];
    return {
      ...{
        id: nextId(),
        key: `${project.key}-${number}`,
        number,
        project: project.key,
        issuetype: TYPES[1],
        status: STATUSES[0],
      },
      ...{
        creator: project.me,
        created: time,
        updated: time,
        statuscategorychangedate: time,
        resolution: null,
        assignee: null,
      },
      ...{ description: null, labels: [], fixVersions: [], comments: [], attachment: [], properties: [] },
    };
  }
  function save(project, issue) {
    project.lastNumber = issue.number;
    project.issues.push(issue);
    return { id: issue.id, key: issue.key };
  }

  // "In Review" is reached only from "In Progress". Ids differ between projects.
  const transitions = (project, issue) =>
    STATUSES.map((to, index) => ({
      id: `${project.id}${index}`,
      to,
      fields: to.name === 'Done' ? { resolution: { required: true, allowedValues: RESOLUTIONS } } : {},
    })).filter(({ to }) => to !== issue.status && (to.name !== 'In Review' || issue.status.name === 'In Progress'));
  const paged = (all, { query }) => {
    const start = Number(query.startAt ?? 0);
    return { values: all.slice(start, start + 2), isLast: start + 2 >= all.length };
  };

  on('get', '/myself', (_request, { me }) => me);
  on('get', '/user/assignable/search', ({ query }, { people }) =>
    people
      .filter(({ displayName, email }) =>
        [displayName, ...displayName.split(' '), email].some((text) =>
          text.toLowerCase().startsWith(query.query.toLowerCase()),
        ),
      )
      .map(({ email, ...visible }) => visible),
  );
  on('get', '/project/:project', (_request, { versions }) => ({ issueTypes: TYPES, versions }));
  on('get', '/project/:project/statuses', () => TYPES.map((type) => ({ ...type, statuses: STATUSES })));
  on('get', '/project/:project/version', (request, { versions, issues }) => {
    const count = (version, key) =>
      issues.filter((one) => one.fixVersions.includes(version) && one.status.statusCategory.key === key).length;
    const counts = (version) => ({
      unmapped: 0,
      toDo: count(version, 'new'),
      inProgress: count(version, 'indeterminate'),
      done: count(version, 'done'),
    });
    return paged(
      versions.map((version) => ({ ...version, issuesStatusForFixVersion: counts(version) })),
      request,
    );
  });
  on('get', '/label', (request, { issues }) => paged([...new Set(issues.flatMap(({ labels }) => labels))], request));
  on('get', '/issue/createmeta/:project/issuetypes/:type', (request) => {
    const all = Object.entries(FIELDS).map(([fieldId, field]) => ({ fieldId, ...field }));
    return { total: all.length, fields: all.slice(Number(request.query.startAt)).slice(0, 6) };
  });
  on('all', '/search', () => refuse(410, { errorMessages: ['The requested API has been removed.'] }));
  on('post', '/search/jql', ({ body }, project) => {
    const { jql, fields, maxResults = 50, nextPageToken } = body;
    const found = runJql(jql, project.index ?? project.issues);
    const start = found.findIndex(({ id }) => id === nextPageToken) + 1;
    // Jira may give fewer than it was asked for.
    const page = found.slice(start, start + Math.min(maxResults, fields ? PAGE : 1000));
    const issues = page.map((issue) => (fields ? shown(project, issue, fields) : { id: issue.id }));
    return { issues, nextPageToken: start + page.length < found.length ? page.at(-1).id : undefined };
  });
  on('post', '/issue/bulkfetch', ({ body }, project) => {
    if (body.issueIdsOrKeys.length > PAGE) bad('issueIdsOrKeys', 'At most 100');
    const found = project.issues.filter(
      ({ id, key }) => body.issueIdsOrKeys.includes(id) || body.issueIdsOrKeys.includes(key),
    );
    return { issues: found.map((issue) => shown(project, issue, body.fields, body.properties)), issueErrors: [] };
  });
  on('post', '/issue', ({ body }, project) => {
    for (const name of ['project', 'issuetype', 'summary']) if (!body.fields[name]) bad(name, 'is required');
    const issue = { ...blank(project), properties: body.properties ?? [] };
    apply(project, issue, body.fields);
    return save(project, issue);
  });
  on('get', '/issue/:issue', ({ query }, project, issue) => {
    const part = (name) => Object.fromEntries(Object.entries(FIELDS).map(([id, field]) => [id, field[name]]));
    return {
      ...shown(project, issue),
      ...(query.expand === 'names,schema' && { names: part('name'), schema: part('schema') }),
    };
  });
  on('put', '/issue/:issue', ({ body: { fields = {}, update } }, project, issue) => {
    const changes = update?.labels ?? [];
    const labels = [...issue.labels, ...changes.flatMap(({ add }) => add ?? [])].filter(
      (name) => !changes.some(({ remove }) => remove === name),
    );
    apply(project, issue, { ...fields, ...(update && { labels }) });
  });
  on('get', '/issue/:issue/editmeta', () => ({ fields: FIELDS }));
  on('put', '/issue/:issue/assignee', ({ body }, project, issue) => apply(project, issue, { assignee: body }));
  on('get', '/issue/:issue/transitions', (_request, project, issue) => ({ transitions: transitions(project, issue) }));
  on('post', '/issue/:issue/transitions', ({ body }, project, issue) => {
    const { to, fields } =
      transitions(project, issue).find(({ id }) => id === body.transition.id) ?? bad('transition', 'Not valid');
    const resolution = RESOLUTIONS.find(({ id }) => id === body.fields?.resolution?.id) ?? null;
    if (Boolean(fields.resolution) !== Boolean(resolution)) bad('resolution', 'It is required, or not on the screen.');
    Object.assign(issue, { status: to, resolution, statuscategorychangedate: now() });
  });
  on('post', '/issue/:issue/comment', ({ body }, { me }, { comments }) => {
    if (!isAdf(body.body)) bad('comment', 'Comment body is not valid!');
    const time = now();
    return comments[comments.push({ id: nextId(), author: me, created: time, updated: time, ...body }) - 1];
  });
  on('get', '/issue/:issue/comment', ({ query }, _project, { comments }) => {
    const page = (query.orderBy === '-created' ? comments.toReversed() : comments)
      .slice(Number(query.startAt))
      .slice(0, Number(query.maxResults));
    return {
      total: comments.length,
      comments: page.map((one) => (query.expand === 'properties' ? one : { ...one, properties: undefined })),
    };
  });
  const having = (items, id) => items.find((one) => one.id === id) ?? missing('It');
  const remove = (items, id) => void items.splice(items.indexOf(having(items, id)), 1);
  on('get', '/issue/:issue/comment/:id', ({ params }, _project, { comments }) => having(comments, params.id));
  on('delete', '/issue/:issue/comment/:id', ({ params }, _project, { comments }) => remove(comments, params.id));
  on('post', '/issue/:issue/attachments', async (request, { me, files }, { attachment }) => {
    if (request.get('x-atlassian-token') !== 'no-check') refuse(403, 'XSRF check failed');
    const { name, content } = await filePart(request);
    const saved = { id: nextId(), filename: name, size: content.length, author: me, created: now() };
    files.set(saved.id, content);
    return attachment.push(saved) && [saved];
  });
  on('delete', '/attachment/:id', ({ params }, { issues }) =>
    remove(issues.find(({ attachment }) => attachment.some(({ id }) => id === params.id)).attachment, params.id),
  );
  on('post', '/issueLink', ({ body: { type, inwardIssue, outwardIssue } }, { links }) => {
    if (!['Blocks', 'Relates', 'Duplicate'].includes(type.name)) missing('Link type');
    links.push({ id: nextId(), type: { id: '1', ...type }, inward: inwardIssue.key, outward: outwardIssue.key });
  });
  on('delete', '/issueLink/:id', ({ params }, { links }) => remove(links, params.id));

  const server = await serve(app);

  function addProject(key = `P${unique().toUpperCase()}`) {
    const project = {
      id: nextId(),
      key,
      lastNumber: 0,
      issues: [],
      links: [],
      versions: [],
      people: [],
      files: new Map(),
    };
    const addPerson = (displayName, email) =>
      project.people.push({ accountId: `557058:${unique()}`, displayName, email }) && displayName;
    const credentials = { url: server.url, email: 'ada@example.com', token: `ATATT${unique()}${unique()}` };
    const login = `Basic ${btoa(`${credentials.email}:${credentials.token}`)}`;
    addPerson('Ada Byron', credentials.email);
    [project.me] = project.people;
    logins.set(login, project);
    return {
      ...{ credentials, addPerson, repository: key, issues: project.issues, links: project.links },
      colleague: addPerson('Dana Scott', 'dana@example.com'),
      revoke: () => logins.delete(login),
      addMilestone: (name) => project.versions.push({ id: nextId(), name, released: false, archived: false }),
      allowChildren: (number) => Object.assign(project.issues[number - 1], { issuetype: TYPES[0] }),
      filesOn: (number) => project.issues[number - 1].attachment.map(({ id }) => project.files.get(id)),
      /** From now on, searches see the project as it is at this moment. */
      freezeIndex: () => Object.assign(project, { index: structuredClone(project.issues) }),
      seed(issues) {
        for (const {
          title,
          labels = [],
          assignees = [],
          created_at = now(),
          updated_at = now(),
          closed_at,
        } of issues) {
          const closed = closed_at && {
            status: STATUSES[3],
            resolution: RESOLUTIONS[0],
            statuscategorychangedate: closed_at,
          };
          const assignee = project.people.find(({ displayName }) => assignees.includes(displayName)) ?? null;
          save(project, {
            ...blank(project),
            summary: title,
            labels,
            assignee,
            created: created_at,
            updated: updated_at,
            ...closed,
          });
        }
      },
    };
  }

  return {
    ...server,
    addProject,
    filing: { method: 'POST', path: '/rest/api/3/issue' },
    commenting: { method: 'POST', path: /\/comment$/ },
    attaching: { method: 'POST', path: /\/attachments$/ },
    rateLimit: (seconds) => ({
      status: 429,
      headers: { 'retry-after': String(seconds), 'ratelimit-reason': 'jira-burst-based' },
    }),
  };
}
