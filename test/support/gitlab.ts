import express from 'express';
import { filePart, now, refuse, serve, unique } from './tracker-fake.js';

const missing = (what = 'Not found') => refuse(404, { message: `404 ${what}` });
const having = (items, test) => items.find(test) ?? missing();

/** A self-managed GitLab, below the path /git. Each token sees one project. */
export async function startGitLab() {
  const logins = new Map();
  let lastId = 100;
  const app = express().use(express.json({ limit: '2mb' }), express.raw({ type: 'multipart/*', limit: '30mb' }));

  /** `handle` gets the request, the caller's project and the issue in the path. A list is paged. */
  const on = (method, path, handle) =>
    app[method](`/git/api/v4${path === '/user' ? '' : '/projects/:project'}${path}`, async (request, response) => {
      const { params, query } = request;
      const project =
        logins.get(request.get('private-token')) ??
        refuse(401, { error: 'invalid_token', error_description: 'Token is expired.' });
      if (params.project && params.project !== project.path) missing('Project Not Found');
      const issue = params.iid && having(project.issues, ({ iid }) => String(iid) === params.iid);
      const body = await handle(request, project, issue);
      if (issue && method !== 'get') issue.updated_at = now();
      if (!Array.isArray(body)) return body ? response.json(body) : response.status(204).end();
      const [page, size] = [Number(query.page ?? 1), Math.min(Number(query.per_page ?? 20), 100)];
      response.set({ 'x-total': body.length, 'x-next-page': page * size < body.length ? page + 1 : '' });
      return response.json(body.slice((page - 1) * size, page * size));
    });

  function setState(issue, closed) {
    Object.assign(issue, { state: closed ? 'closed' : 'opened', closed_at: closed ? now() : null });
    issue.notes.push({
      id: ++lastId,
      body: issue.state,
      system: true,
      author: issue.author,
      created_at: now(),
      updated_at: now(),
    });
  }
  /** Runs the quick actions in a text, and gives what is left of it. */
  const afterCommands = (issue, text) =>
    text
      .replaceAll('\r', '')
      .replace(/^\/(close|reopen)(?: .*)?$/gim, (_line, name) => setState(issue, /close/i.test(name)) ?? '')
      .trim();

  function apply(
    project,
    issue,
    { title, description, labels, add_labels, remove_labels, assignee_ids, milestone_id, state_event, ...rest },
  ) {
    const names = (list = '') => list.split(',').flatMap((name) => name.trim() || []);
    if (Object.keys(rest).length > 0) refuse(400, { error: `${Object.keys(rest)} is unknown` });
    if (title?.length > 255) refuse(400, { message: { title: ['is too long (maximum is 255 characters)'] } });
    issue.title = title ?? issue.title;
    if (description !== undefined) issue.description = afterCommands(issue, description);
    issue.labels = [...new Set([...issue.labels, ...names(labels), ...names(add_labels)])].filter(
      (name) => !names(remove_labels).includes(name),
    );
    for (const name of issue.labels) project.labels.add(name);
    if (assignee_ids)
      issue.assignees = assignee_ids
        .flatMap((id) => project.people.filter((one) => one.id === id))
        .slice(0, project.free ? 1 : undefined);
    if (milestone_id !== undefined) issue.milestone = project.milestones.find(({ id }) => id === milestone_id) ?? null;
    if (state_event) setState(issue, state_event === 'close');
    return issue;
  }

  function blank(project) {
    const [iid, time] = [project.issues.length + 1, now()];
    return {
      ...{
        id: ++lastId,
        iid,
        project_id: project.id,
        description: null,
        state: 'opened',
        labels: [],
        assignees: [],
        milestone: null,
      },
      ...{
        author: project.people[0],
        created_at: time,
        updated_at: time,
        closed_at: null,
        user_notes_count: 0,
        notes: [],
      },
      web_url: `${server.url}/git/${project.path}/-/issues/${iid}`,
    };
  }

  const FILTERS = {
    state: (one, state) =>
      state === 'all' ||
      one.state ===
        (['opened', 'closed', 'merged'].includes(state)
          ? state
          : refuse(400, { error: 'state does not have a valid value' })),
    labels: (one, list) => list.split(',').every((name) => one.labels.includes(name)),
    assignee_id: (one, id) =>
      id === 'None' ? one.assignees.length === 0 : one.assignees.some((person) => String(person.id) === id),
    milestone: (one, title) => one.milestone?.title === title,
    search: (one, words) =>
      words.split(' ').every((word) => `${one.title} ${one.description ?? ''}`.toLowerCase().includes(word)),
    created_after: (one, time) => Date.parse(one.created_at) >= Date.parse(time),
    updated_after: (one, time) => Date.parse(one.updated_at) >= Date.parse(time),
    updated_before: (one, time) => Date.parse(one.updated_at) <= Date.parse(time),
  };
  const listed = (items, { order_by = 'created_at', sort = 'desc', page, per_page, ...filters }) =>
    items
      .filter((one) => Object.entries(filters).every(([name, value]) => FILTERS[name](one, value)))
      .sort((a, b) => a[order_by].localeCompare(b[order_by]) * (sort === 'asc' ? 1 : -1));

  on('get', '/user', (_request, { people }) => people[0]);
  on('get', '/members/all', ({ query }, { people }) =>
    people.filter(
      (one) =>
        one.public_email === query.query ||
        `${one.username} ${one.name}`.toLowerCase().includes(query.query.toLowerCase()),
    ),
  );
  on('get', '/labels', (_request, { labels }) => [...labels].map((name) => ({ name, description: null })));
  on('get', '/milestones', (_request, { milestones }) => milestones);
  on('get', '/releases', (_request, { releases }) => releases);
  on('get', '/merge_requests', ({ query }, { mergeRequests }) => listed(mergeRequests, query));
  on('get', '/issues_statistics', ({ query }, { issues }) => {
    const count = (state) => listed(issues, { ...query, state }).length;
    return { statistics: { counts: { all: count('all'), opened: count('opened'), closed: count('closed') } } };
  });
  on('get', '/issues', ({ query }, { issues }) => listed(issues, query));
  on(
    'post',
    '/issues',
    ({ body }, project) => project.issues[project.issues.push(apply(project, blank(project), body)) - 1],
  );
  on('get', '/issues/:iid', (_request, _project, issue) => issue);
  on('put', '/issues/:iid', ({ body }, project, issue) => apply(project, issue, body));
  on('get', '/issues/:iid/notes', ({ query }, _project, { notes }) => listed(notes, query));
  on('post', '/issues/:iid/notes', ({ body }, { people }, issue) => {
    const time = now();
    const note = {
      id: ++lastId,
      body: afterCommands(issue, body.body),
      system: false,
      author: people[0],
      created_at: time,
      updated_at: time,
    };
    issue.user_notes_count++;
    return issue.notes.push(note) && note;
  });
  const noteOf = ({ params }, _project, { notes }) => having(notes, ({ id }) => String(id) === params.id);
  on('get', '/issues/:iid/notes/:id', noteOf);
  on('delete', '/issues/:iid/notes/:id', (request, project, issue) => {
    issue.notes.splice(issue.notes.indexOf(noteOf(request, project, issue)), 1);
    issue.user_notes_count--;
  });
  on('post', '/uploads', async (request, { files }) => {
    const { name, content } = await filePart(request);
    const url = `/uploads/${unique()}/${name.replace(/[^\w.+-]/g, '_')}`;
    return files.set(url, content) && { url };
  });
  on('delete', '/uploads/:secret/:name', () => refuse(403, { message: '403 Forbidden' }));
  on('get', '/issues/:iid/links', (_request, { id: project_id, links }, { iid }) =>
    links.flatMap(({ id, source, target, type }) => {
      const link_type = target === iid && type === 'blocks' ? 'is_blocked_by' : type;
      return [source, target].includes(iid)
        ? { project_id, iid: source === iid ? target : source, issue_link_id: id, link_type }
        : [];
    }),
  );
  on('post', '/issues/:iid/links', ({ body }, { links, free }, { iid }) => {
    const ends = [iid, body.target_issue_iid];
    if (free && body.link_type === 'blocks')
      refuse(403, { message: 'Blocked issues not available for current license' });
    if (links.some(({ source, target }) => ends.includes(source) && ends.includes(target)))
      refuse(409, { message: 'Issue(s) already assigned' });
    links.push({ id: ++lastId, source: iid, target: ends[1], type: body.link_type });
  });
  on(
    'delete',
    '/issues/:iid/links/:id',
    ({ params }, { links }) => void links.splice(links.indexOf(having(links, ({ id }) => String(id) === params.id)), 1),
  );

  const server = await serve(app);

  function addProject(path = `acme/team/app-${unique()}`) {
    const project = {
      id: ++lastId,
      path,
      issues: [],
      people: [],
      links: [],
      milestones: [],
      releases: [],
      mergeRequests: [],
      labels: new Set(),
      files: new Map(),
    };
    function addPerson(name, public_email) {
      const [username] = public_email.split('@');
      return project.people.push({ id: ++lastId, username, name, public_email, state: 'active' }) && username;
    }
    const credentials = { url: `${server.url}/git/`, token: `glpat-${unique()}${unique()}` };
    logins.set(credentials.token, project);
    addPerson('Ada Byron', 'ada@example.com');
    return {
      ...{ credentials, addPerson, repository: path, issues: project.issues, releases: project.releases },
      colleague: addPerson('Dana Scott', 'dana@example.com'),
      revoke: () => logins.delete(credentials.token),
      useFreeTier: () => Object.assign(project, { free: true }),
      addMilestone: (title) =>
        project.milestones.push({ id: ++lastId, title, state: 'active', due_date: null, web_url: server.url }),
      filesOn: (number) =>
        project.issues[number - 1].notes.flatMap(({ body }) => project.files.get(/\]\((\S+)\)/.exec(body)?.[1]) ?? []),
      addMergeRequest({ title, reviewers = [], merged_at = null }) {
        const { people, mergeRequests } = project;
        const state = merged_at ? 'merged' : 'opened';
        const times = { created_at: now(), updated_at: now(), merged_at };
        const asked = people.filter(({ username }) => reviewers.includes(username));
        mergeRequests.push({
          iid: mergeRequests.length + 1,
          title,
          state,
          draft: false,
          author: people[1],
          reviewers: asked,
          web_url: server.url,
          ...times,
        });
      },
      seed(issues) {
        for (const { labels = [], assignees = [], ...given } of issues) {
          const assignee_ids = project.people
            .filter(({ username }) => assignees.includes(username))
            .map(({ id }) => id);
          const issue = apply(project, blank(project), { labels: labels.join(','), assignee_ids });
          project.issues.push({ ...issue, ...given, state: given.closed_at ? 'closed' : 'opened' });
        }
      },
    };
  }

  return {
    ...server,
    addProject,
    filing: { method: 'POST', path: /\/issues$/ },
    commenting: { method: 'POST', path: /\/notes$/ },
    attaching: { method: 'POST', path: /\/notes$/ },
    rateLimit: (seconds) => ({ status: 429, headers: { 'retry-after': String(seconds) }, body: 'Retry later' }),
  };
}
