import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { trackerConnectors } from '../../integrations/trackers/index.js';
import { fromAdf } from '../../integrations/trackers/jira/adf-read.js';
import { toAdf } from '../../integrations/trackers/jira/adf-write.js';
import { isAdf } from '../support/jira-rules.js';
import { FAKED } from '../support/trackers.js';
import { draft, failure, many, newKey, numbers, useTrackers } from './setup.js';

const world = useTrackers({ faked: true });
const now = () => new Date().toISOString();
const says = (kind, words) => ({ kind, message: expect.stringContaining(words) });

test.each(trackerConnectors)('$provider can do what it declares, and no more', async ({ provider, capabilities }) => {
  const { tracker } = await world[provider]();
  const verbs = {
    statuses: 'setStatus',
    custom_fields: 'checkFields',
    uploads: 'upload',
    pull_requests: 'pullRequests',
    releases: 'releases',
  };
  for (const [name, verb] of Object.entries(verbs)) expect(verb in tracker, name).toBe(Boolean(capabilities[name]));
});

test.each(FAKED)('%s finds a person by name or email, and names them when several fit', async (provider) => {
  const { tracker, colleague, addPerson } = await world[provider]();
  const lee = addPerson('Sam Lee', 'slee@example.com');
  addPerson('Sam Ortiz', 'sortiz@example.com');
  const found = await Promise.all(
    ['dana scott', 'Dana', 'dana@example.com', 'Sam Lee', 'no@example.com'].map(tracker.assigneeCalled),
  );
  expect(found).toEqual([colleague, colleague, colleague, lee, undefined]);
  expect(await failure(tracker.assigneeCalled('Sam'))).toMatchObject(says('invalid', 'fits several people'));
});

test.each(['jira', 'gitlab'])(
  '%s is not reached on a private host that the operator has not allowed',
  async (provider) => {
    const { check } = trackerConnectors.find((one) => one.provider === provider);
    const { credentials } = world.server(provider).addProject();
    const checking = check(credentials, world.settings({ PIPER_ALLOWED_HOSTS: '' }));
    expect(await failure(checking)).toMatchObject(says('invalid', 'PIPER_ALLOWED_HOSTS'));
    expect(world.server(provider).proxy.requests()).toEqual([]);
  },
);

describe('Jira', () => {
  test("any Markdown becomes a document that Atlassian's schema accepts", () => {
    const piece = fc.constantFrom(
      ...'# |> |- |1. |0. |  |\n|\n\n|```|`|**|_|~~|---|[a](http://b.c)|![](http://b.c)|<b>|word|💥|\\'.split('|'),
      '| a |\n|---|\n| |\n',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => isAdf(toAdf(pieces.join('')))),
      { numRuns: 300, seed: 1 },
    );
    expect(isAdf(toAdf('- "a"\n'.repeat(2600)))).toBe(true);
    expect(isAdf('plain text')).toBe(false);
  });

  test('usual Markdown reads back as it was written', () => {
    const text =
      '## Steps\n\n1. Open **the app**\n2. Tap `Pay`\n   - twice\n\n> It _broke_\n> again\n\n```js\nif (a < b) pay();\n```\n\n| a | b |\n| --- | --- |\n| [c](https://d.test/) | <e> |';
    expect(fromAdf(toAdf(text))).toBe(text);
  });

  test('adding to a description, and taking that back, keeps its images and mentions', async () => {
    const { tracker, seed, issues } = await world.jira();
    await seed(many(1));
    const content = [
      { type: 'paragraph', content: [{ type: 'mention', attrs: { id: '1', text: '@Dana' } }] },
      {
        type: 'mediaSingle',
        attrs: { layout: 'center' },
        content: [{ type: 'media', attrs: { type: 'file', id: 'a', collection: '' } }],
      },
    ];
    issues[0].description = { type: 'doc', version: 1, content };
    const { body } = await tracker.get(1);
    await tracker.update(1, { body: `${body}\n\nAlso on iOS` });
    expect(issues[0].description.content).toMatchObject([...content, { content: [{ text: 'Also on iOS' }] }]);
    await tracker.update(1, { body });
    expect(issues[0].description.content).toEqual(content);
  });

  test('a create is found while the search has yet to show it, beyond a run of deleted issues', async () => {
    const { tracker, seed, freezeIndex, issues } = await world.jira();
    await seed(many(150));
    freezeIndex();
    await seed(many(350));
    issues.splice(200, 250);
    const [key, since] = [newKey(), now()];
    await tracker.create(draft('Fresh'), key);
    expect(numbers(await tracker.search('fresh', { limit: 5 }))).toEqual([]);
    expect(await tracker.findCreated(key, since)).toMatchObject({ number: 501 });
    expect(await tracker.findCreated(newKey(), since)).toBeUndefined();
  });

  test('a failed read after a create is unclear, and one before it is known to have sent nothing', async () => {
    const { tracker } = await world.jira();
    const { proxy, rateLimit } = world.server('jira');
    proxy.answer({ path: /createmeta/, times: 1 }, { status: 503 });
    expect(await failure(tracker.create(draft('A'), newKey()))).toMatchObject({ kind: 'unavailable', neverSent: true });
    proxy.answer({ method: 'GET', path: /-1$/ }, rateLimit(1));
    expect(await failure(tracker.create(draft('A'), newKey()))).toMatchObject({
      kind: 'unavailable',
      neverSent: false,
    });
  });

  test('quotes in a search or a label stay text', async () => {
    const { tracker } = await world.jira();
    await tracker.create(draft('The "Save as" dialog', { labels: ['a"b\\'] }), newKey());
    expect(numbers(await tracker.search('"save as\\', { limit: 5, labels: ['a"b\\'] }))).toEqual([1]);
    expect(numbers(await tracker.list({ limit: 5, labels: ['x" OR project = "OTHER'] }))).toEqual([]);
  });

  test('a status is reached only as the workflow allows, and the blocker is the inward issue', async () => {
    const { tracker, seed, links } = await world.jira();
    await seed(many(2));
    expect(await failure(tracker.setStatus(1, 'In Review'))).toMatchObject(says('invalid', 'In Progress or Done'));
    await tracker.setStatus(1, 'In Progress');
    expect(await tracker.setStatus(1, 'In Review')).toMatchObject({ status: 'In Review', state: 'open' });
    await tracker.link(1, { type: 'blocks', other: 2 });
    expect(links).toMatchObject([{ inward: tracker.keyOf(1), outward: tracker.keyOf(2) }]);
  });

  test('custom fields are set by name or id, each in its own form, and a wrong one says what fits', async () => {
    const { tracker, issues } = await world.jira();
    const fields = {
      'story points': '5',
      Severity: 'major',
      Platforms: 'web, ios',
      Notes: '**Soon**',
      customfield_7: 'Pay',
      'Issue Type': 'epic',
    };
    expect((await tracker.create(draft('A', { fields }), newKey())).fields).toEqual({
      'Story Points': 5,
      Severity: 'Major',
      Platforms: ['Web', 'iOS'],
      Notes: '**Soon**',
      'Area (customfield_7)': 'Pay',
    });
    expect(issues[0].issuetype.name).toBe('Epic');
    for (const [wrong, words] of [
      [{ Severity: 'Huge' }, 'Minor or Major'],
      [{ 'Story Points': 'many' }, 'a number'],
      [{ 'Due date': 'soon' }, 'a date'],
      [{ Colour: 'red' }, 'Story Points'],
      [{ Area: 'Pay' }, 'customfield_6 or customfield_7'],
      [{ Sprint: '4' }, 'Set it in Jira'],
    ]) {
      await expect(tracker.checkFields(1, wrong)).rejects.toThrow(words);
    }
  });
});

describe('Linear', () => {
  test('a repeat collides with the id that Piper chose, and gives the first issue and comment', async () => {
    const { tracker, issues } = await world.linear();
    const key = newKey();
    expect(await tracker.create(draft('A'), key)).toEqual(await tracker.create(draft('A'), key));
    expect(await tracker.comment(1, 'B', key)).toEqual(await tracker.comment(1, 'B', key));
    expect([issues.length, (await tracker.get(1)).comment_count]).toEqual([1, 1]);
  });

  test("a busy issue's comments are all counted, and one in the bin is gone", async () => {
    const { tracker, seed, issues } = await world.linear();
    await seed(many(2));
    for (let count = 1; count <= 21; count++) await tracker.comment(1, `Note ${count}`, newKey());
    issues[1].trashed = true;
    const { issues: listed, total_count } = await tracker.list({ limit: 5 });
    expect([listed[0].comment_count, total_count]).toEqual([21, 1]);
    expect(await tracker.latestComments(listed[0], 2)).toMatchObject([{ body: 'Note 20' }, { body: 'Note 21' }]);
    expect(await failure(tracker.get(2))).toMatchObject(says('not_found', 'deleted'));
  });

  test("the fake refuses a query that Linear's schema does not allow", async () => {
    const { credentials } = await world.linear();
    const headers = { authorization: credentials.token, 'content-type': 'application/json' };
    const body = JSON.stringify({ query: '{ issues(filter: { team: { eq: "A" } }) { totalCount } }' });
    const { errors } = await (await fetch(world.settings().LINEAR_API_URL, { method: 'POST', headers, body })).json();
    expect(errors).toHaveLength(2);
  });
});

describe('GitLab', () => {
  test.each([
    '/close',
    'Fixed?\n/close\nThanks',
    '/CLOSE now',
    'a\n\r/cl\rose',
    '  /close',
    '/cl<!-- piper_1 -->ose',
    '\\/close',
  ])('the text %j runs no command', async (body) => {
    const { tracker, seed, issues } = await world.gitlab();
    await seed(many(1));
    await tracker.create(draft('A', { body }), newKey());
    await tracker.update(1, { body });
    await tracker.update(2, { body });
    const comment = await tracker.comment(1, body, newKey());
    expect(issues.map(({ state }) => state)).toEqual(['opened', 'opened']);
    expect(comment.body).toBe(body.replace(/\r|<!--.*-->/g, '').trim());
  });

  test('merge requests and releases are listed', async () => {
    const { tracker, addMergeRequest, releases } = await world.gitlab();
    addMergeRequest({ title: 'Open', reviewers: ['ada'] });
    addMergeRequest({ title: 'New', merged_at: now() });
    addMergeRequest({ title: 'Old', merged_at: '2020-01-01T00:00:00Z' });
    releases.push({ name: null, tag_name: 'v1', released_at: now(), _links: { self: 'https://gitlab.test/v1' } });
    const pulls = async (query) => (await tracker.pullRequests(query)).pull_requests;
    expect(await pulls({ state: 'open' })).toMatchObject([{ key: '!1', requested_reviewers: ['ada'] }]);
    expect(await pulls({ state: 'merged', since: '2024-01-01T00:00:00Z' })).toMatchObject([{ title: 'New' }]);
    expect((await tracker.releases()).releases).toMatchObject([{ name: 'v1', draft: false }]);
  });

  test('the free tier keeps its one assignee, and links that it lacks say so', async () => {
    const { tracker, seed, colleague, useFreeTier } = await world.gitlab();
    await seed(many(2, () => ({ assignees: [colleague] })));
    useFreeTier();
    expect((await tracker.assign(1, ['ada'])).assignees).toEqual([colleague]);
    expect(await failure(tracker.link(1, { type: 'blocks', other: 2 }))).toMatchObject(says('unsupported', 'Premium'));
    expect(await failure(tracker.link(1, { type: 'parent_of', other: 2 }))).toMatchObject(
      says('unsupported', 'parent'),
    );
  });
});
