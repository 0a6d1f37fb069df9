// What GitHub does and `emulate` does not, following GitHub's REST reference. docs/providers.md lists these.

const refuse = (status, message, errors?) => Response.json({ message, errors }, { status });
const invalid = (error) => refuse(422, 'Validation Failed', [error]);
const same = (a, b) => a.toLowerCase() === b.toLowerCase();

/** Lets the emulator's own route run over other rows than it would pick. */
async function withRows(table, method, change, run) {
  const original = table[method].bind(table);
  table[method] = (...args) => change(original(...args));
  try {
    return await run();
  } finally {
    delete table[method];
  }
}

function isWithin(time, range) {
  const [, from, to] = /^(?:>=)?([^<]*?)(?:(?:\.\.|<=)(.+))?$/.exec(range);
  const second = Math.floor(Date.parse(time) / 1000) * 1000;
  return time !== null && (!from || second >= Date.parse(from)) && (!to || second <= Date.parse(to));
}

/** Adds the limits, dates, `no:assignee` and words in any order. */
function search({ url, tables, forward }) {
  const terms = url.searchParams.get('q').match(/(?:"[^"]*"|\S)+/g);
  const words = terms.filter((term) => !term.includes(':'));
  const dates = terms.map((term) => /^(updated|closed):(.+)/.exec(term)).filter(Boolean);
  if (words.join(' ').length > 256) return invalid({ message: 'The search is longer than 256 characters.' });
  if ((Number(url.searchParams.get('page') ?? 1) - 1) * Number(url.searchParams.get('per_page') ?? 30) >= 1000) {
    return refuse(422, 'Only the first 1000 search results are available');
  }
  const fits = (issue) =>
    words.every((word) => `${issue.title} ${issue.body}`.toLowerCase().includes(word)) &&
    dates.every(([, field, range]) => isWithin(issue[`${field}_at`], range)) &&
    (!terms.includes('no:assignee') || issue.assignee_ids.length === 0);
  url.searchParams.set('q', terms.filter((term) => /^(repo|is|state|label|assignee):/.test(term)).join(' '));
  return withRows(tables.issues, 'all', (rows) => rows.filter(fits), forward);
}

/** To GitHub every pull request is an issue too, and long lists are paged by an `after` cursor. */
async function readIssues({ url, tables, forward, labelName }) {
  const query = url.searchParams;
  const next = new URL(url);
  const page = Number(query.get('page') ?? 1);
  const after = query.has('after') && JSON.parse(atob(query.get('after')));
  if (page >= 100 && !after)
    return refuse(422, 'Pagination with the page parameter is not supported for large datasets');
  if (after) query.delete('page');
  if (query.has('since')) query.set('since', new Date(query.get('since')).toISOString());
  if (query.has('labels')) query.set('labels', query.get('labels').split(',').map(labelName).join(','));

  const field = `${query.get('sort') ?? 'created'}_at`;
  const ascending = query.get('direction') === 'asc';
  const isAhead = (row) =>
    !after || (row[field] === after.time ? row.number > after.number : row[field] > after.time === ascending);
  const asIssue = (row) => (row.is_pull_request ? { ...row, is_pull_request: false } : row);
  const reply = await withRows(tables.issues, 'findBy', (rows) => rows.filter(isAhead).map(asIssue), forward);
  if (!reply.ok) return reply;
  const body = await reply.json();
  for (const item of [body].flat()) {
    if (tables.issues.get(item.id).is_pull_request) item.pull_request = { url: item.url };
  }
  if (!reply.headers.get('link')?.includes('rel="next"')) return Response.json(body);
  next.searchParams.set('page', String(page + 1));
  next.searchParams.set('after', btoa(JSON.stringify({ time: body.at(-1)[field], number: body.at(-1).number })));
  return Response.json(body, { headers: { link: `<${next}>; rel="next"` } });
}

/** Sub-issues and dependencies, which name the other issue by id and refuse a repeat. */
async function relate({ method, body, tables, read }, issue, rest) {
  const show = async (id) => (await read(tables.issues.get(id).number)).json();
  const other = tables.issues.get(body.sub_issue_id ?? body.issue_id ?? Number(rest.split('/')[2]));
  const blockers = issue.blocker_ids ?? [];
  if (method === 'GET' && rest === 'parent') {
    return issue.parent_id ? Response.json(await show(issue.parent_id)) : refuse(404, 'No parent issue found');
  }
  if (method === 'GET') {
    const shown = [];
    for (const id of blockers) shown.push(await show(id));
    return Response.json(shown);
  }
  if (!other) return refuse(404, 'Not Found');
  if (method === 'POST' && rest === 'sub_issues') {
    if (other.parent_id) return invalid({ message: 'Sub issue may only have one parent' });
    other.parent_id = issue.id;
  } else if (method === 'DELETE' && rest === 'sub_issue' && other.parent_id === issue.id) {
    other.parent_id = undefined;
  } else if (method === 'POST' && rest === 'dependencies/blocked_by') {
    if (blockers.includes(other.id)) return invalid({ message: 'Target issue has already been taken' });
    issue.blocker_ids = [...blockers, other.id];
  } else if (method === 'DELETE' && blockers.includes(other.id)) {
    issue.blocker_ids = blockers.filter((id) => id !== other.id);
  } else return refuse(404, 'Not Found');
  return Response.json(await show(issue.id), { status: method === 'POST' ? 201 : 200 });
}

async function writeIssue({ method, body, forward, read, labelName, canPush, role }, issue, rest) {
  if (body.title?.length > 256) return invalid({ field: 'title', message: 'title is too long' });
  if (body.body?.length > 65_536) return invalid({ field: 'body', message: 'body is too long' });
  if (body.labels) body.labels = body.labels.map(labelName);
  if (!canPush && rest.startsWith('labels')) return refuse(403, 'Must have admin rights to Repository.');
  if (!canPush) Object.assign(body, { labels: undefined, assignees: undefined, milestone: undefined });
  if (rest === 'assignees') body.assignees = body.assignees?.filter(role);
  const stranger = body.assignees?.find((login) => !role(login));
  if (stranger) return invalid({ field: 'assignees', code: 'invalid', value: stranger });
  if (method !== 'PATCH' || body.state_reason !== 'duplicate') return forward();
  issue.state_reason = 'duplicate';
  if (issue.state === 'open') Object.assign(issue, { state: 'closed', closed_at: new Date().toISOString() });
  await forward();
  return read(issue.number);
}

export function fillGaps(emulate, tables, tokens) {
  async function handle(request: Request) {
    const { method, headers } = request;
    const url = new URL(request.url);
    const user = tokens.get(headers.get('authorization')?.replace(/^\S+ /, ''));
    if (!user) return refuse(401, 'Bad credentials');
    const body = JSON.parse((await request.text()) || '{}');
    const forward = () =>
      emulate(new Request(url, { method, headers, body: method === 'GET' ? undefined : JSON.stringify(body) }));
    if (url.pathname === '/search/issues') return search({ url, tables, forward });

    const [, fullName, area, id, rest = ''] =
      /^\/repos\/([^/]+\/[^/]+)(?:\/([^/]+))?(?:\/([^/]+))?(?:\/(.+))?$/.exec(url.pathname) ?? [];
    const repo = fullName && tables.repos.findOneBy('full_name', fullName);
    if (!repo) return forward();
    const role = (login) => {
      const userId = tables.users.findOneBy('login', login)?.id;
      if (userId === repo.owner_id) return 'admin';
      return tables.collaborators.findBy('repo_id', repo.id).find((row) => row.user_id === userId)?.permission;
    };
    if (!role(user.login)) return refuse(404, 'Not Found');
    if (area === 'assignees') return role(id) ? new Response(null, { status: 204 }) : refuse(404, 'Not Found');
    if (area !== 'issues' || id === 'comments') return forward();
    if (!repo.has_issues) return refuse(410, 'Issues are disabled for this repo');

    const call = {
      ...{ method, url, body, tables, forward, role },
      canPush: role(user.login) !== 'pull',
      read: (number) => emulate(new Request(new URL(`/repos/${fullName}/issues/${number}`, url), { headers })),
      labelName: (name) => tables.labels.findBy('repo_id', repo.id).find((row) => same(row.name, name))?.name ?? name,
    };
    if (method === 'GET' && !rest) return readIssues(call);
    const issue = id && tables.issues.findBy('repo_id', repo.id).find((row) => row.number === Number(id));
    if (id && !issue) return refuse(404, 'Not Found');
    if (/^(parent|sub_issue|dependencies)/.test(rest)) return relate(call, issue, rest);
    return method === 'GET' ? forward() : writeIssue(call, issue, rest);
  }

  // One request at a time, since `withRows` changes a table for the length of one.
  let last = Promise.resolve();
  return (request: Request) => {
    const reply = last.then(() => handle(request));
    last = reply.catch(() => {});
    return reply;
  };
}
