import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { readSettings } from '../../config/settings.js';
import { md, plainText } from '../../domain/markdown.js';
import { docsProviderOf } from '../../integrations/docs/index.js';
import { googleParagraph, googleTab } from '../support/google-docs.js';
import { notionBlock, notionError, rich } from '../support/notion.js';
import { PROVIDERS, startWikis } from './subjects.js';

let wikis;
beforeAll(async () => {
  wikis = await startWikis();
});
afterEach(() => wikis.reset());
afterAll(() => wikis?.close());

async function connect(provider, change = {}) {
  const account = wikis[provider].newUser();
  const credentials = { ...account.credentials, ...change };
  const adapter = await docsProviderOf(provider).load();
  const docs = adapter.open(credentials, readSettings(wikis.env));
  const parent = account.add('Reports', 'All of them');
  const report = { title: 'Status', markdown: '**Shipped**\n- Search', parent_id: parent.id };
  const idIn = (address) => adapter.idIn(new URL(address), credentials);
  return { ...wikis[provider], ...account, credentials, docs, parent, report, idIn };
}

describe.each(PROVIDERS)('%s', (provider) => {
  test('a page is known by its address, and an edit changes its version and its text', async () => {
    const { docs, add, edit, idIn } = await connect(provider);
    const { id, url } = add('Pricing', 'Ten euros');
    const before = await docs.about(id);
    expect([idIn(url), idIn(before.url), idIn(`https://example.com${new URL(url).pathname}`)]).toEqual([
      id,
      id,
      undefined,
    ]);
    expect([before.title, await docs.read(id), await docs.about(id)]).toEqual(['Pricing', 'Ten euros', before]);
    edit(id, 'Twelve euros');
    expect((await docs.about(id)).version).not.toBe(before.version);
    expect(await docs.read(id)).toBe('Twelve euros');
  });

  test('a search reads as many pages of results as it needs, and one that fails fails it', async () => {
    const { docs, add, proxy } = await connect(provider);
    for (let n = 0; n < 8; n++) add(`Plan ${n}`, 'Text');
    expect(new Set((await docs.search('plan', 7)).map(({ id }) => id)).size).toBe(7);
    expect(await docs.search('zeppelin', 7)).toEqual([]);
    proxy.answer({ when: ({ query, body }) => /cursor|pageToken/.test(query + body) }, { status: 500 });
    await expect(docs.search('plan', 7)).rejects.toMatchObject({ kind: 'unavailable' });
  });

  test('quotes and operators in a search stay text', async () => {
    const { docs, add } = await connect(provider);
    const title = `Lee's "Q3" plan: (draft) \\`;
    add(title, 'Text');
    expect(await docs.search(title, 5)).toMatchObject([{ title }]);
    for (const text of [`x" or title ~ "Reports`, `x' or name contains 'Reports`])
      expect(await docs.search(text, 5)).toEqual([]);
  });

  test('published text comes back as it was written, however long or odd', async () => {
    const { docs, report } = await connect(provider);
    const odd = `<script>&amp; *a* [b](c) ]]> x${'😀'.repeat(2100)}`;
    const { id } = await docs.publish({ ...report, markdown: `**Shipped**\n- ${md`${odd}`}` }, 'key');
    expect(plainText(await docs.read(id))).toBe(`Shipped\n\n- ${odd}\n\nPublished by Piper, reference key.`);
  });

  test('a page whose reply was lost is found by its key, and by no other', async () => {
    const { docs, report, proxy, write, titles } = await connect(provider);
    expect(await docs.findPublished(report, 'key')).toBeUndefined();
    proxy.drop({ ...write, times: 1 });
    await expect(docs.publish(report, 'key')).rejects.toMatchObject({ kind: 'unavailable', neverSent: false });
    expect(await docs.findPublished(report, 'key')).toMatchObject({ title: 'Status' });
    expect(await docs.findPublished(report, 'another')).toBeUndefined();
    expect(titles()).toEqual(['Reports', 'Status']);
  });

  test('a deleted page is told from one that is no longer shared', async () => {
    const { docs, report, parent, unshare } = await connect(provider);
    const { id } = await docs.publish(report, 'key');
    await docs.trash(id);
    await expect(docs.about(id)).rejects.toMatchObject({ kind: 'not_found', code: 'PAGE_TRASHED' });
    unshare(parent.id);
    await expect(docs.about(parent.id)).rejects.toMatchObject({ kind: 'not_found', code: 'NOT_FOUND' });
  });

  const everyCall = ({ docs, parent, report }) => [
    () => docs.search('reports', 5),
    () => docs.about(parent.id),
    () => docs.read(parent.id),
    () => docs.findPublished(report, 'key'),
    () => docs.publish(report, 'key'),
  ];

  test.each([
    ['an outage', { status: 503 }],
    ['an empty reply', { status: 200, body: '' }],
    ['an empty object', { status: 200, body: {} }],
  ])('%s is a failure, never an empty result', async (_, reply) => {
    const it = await connect(provider);
    it.proxy.answer({}, reply);
    for (const call of everyCall(it)) await expect(call()).rejects.toMatchObject({ kind: 'unavailable', provider });
  });

  test('a rate limit says how long to wait', async () => {
    const { docs, report, proxy, rateLimit } = await connect(provider);
    proxy.answer({}, rateLimit);
    await expect(docs.publish(report, 'key')).rejects.toMatchObject({ kind: 'rate_limited', retryAfterMs: 7000 });
  });

  test('an expired token asks to connect again, and is never taken for a missing page', async () => {
    const it = await connect(provider, { token: 'expired-token' });
    const check = () => docsProviderOf(provider).check(it.credentials, readSettings(wikis.env));
    for (const call of [...everyCall(it), check]) await expect(call()).rejects.toMatchObject({ kind: 'not_connected' });
  });
});

describe('Notion', () => {
  test('nested blocks are read to the end, through a rate limit, without the pages inside', async () => {
    const { docs, add, proxy } = await connect('notion');
    const row = (...cells) => ({ type: 'table_row', table_row: { cells: cells.map(rich) } });
    const { id } = add('Spec', [
      notionBlock('heading_1', 'Goals'),
      notionBlock('bulleted_list_item', 'One', [
        notionBlock('to_do', 'Two', [notionBlock('paragraph', 'Three')], { checked: true }),
      ]),
      notionBlock('toggle', 'More', [notionBlock('code', 'a ``` b')]),
      { type: 'table', table: { table_width: 2 }, children: [row('Plan', 'Price'), row('a|b', '9')] },
      { type: 'child_page', child_page: { title: 'Notes' }, children: [notionBlock('paragraph', 'Private')] },
    ]);
    const limited = { ...notionError(429, 'rate_limited'), headers: { 'retry-after': '0' } };
    proxy.answer({ when: ({ query }) => query.has('start_cursor'), times: 2 }, limited);
    expect((await docs.read(id)).split('\n\n')).toEqual([
      '## Goals',
      '- One',
      '  - [x] Two',
      '    Three',
      'More',
      '````\na ``` b\n````',
      '| Plan | Price |\n| --- | --- |\n| a\\|b | 9 |',
      'Notes',
    ]);
  });

  test('a part that is not shared is marked, and the rest is read', async () => {
    const { docs, add, proxy } = await connect('notion');
    const synced = { type: 'synced_block', synced_block: {}, children: [notionBlock('paragraph', 'Hidden')] };
    const { id } = add('Spec', [synced, notionBlock('paragraph', 'Shown')]);
    proxy.answer({ when: ({ path }) => !path.includes(id) }, notionError(404, 'object_not_found'));
    expect(await docs.read(id)).toBe('(Notion did not give this part of the page.)\n\nShown');
  });

  test('a second edit in the same minute is a new version', async () => {
    const { docs, parent, edit } = await connect('notion');
    edit(parent.id, 'First');
    const { version } = await docs.about(parent.id);
    edit(parent.id, 'Second');
    await expect.poll(async () => (await docs.about(parent.id)).version).not.toBe(version);
  });
});

describe('Confluence', () => {
  test('macros, tasks, links and tables keep their text', async () => {
    const { docs, add } = await connect('confluence');
    const { id } = add(
      'Spec',
      `<h1>Caf&eacute;</h1><ul><li><p>One</p><ol><li>Two</li></ol></li></ul>
      <ac:structured-macro ac:name="code"><ac:parameter ac:name="language">js</ac:parameter><ac:plain-text-body><![CDATA[a <b> c]]></ac:plain-text-body></ac:structured-macro>
      <ac:task-list><ac:task><ac:task-id>7</ac:task-id><ac:task-status>complete</ac:task-status><ac:task-body>Ship by <time datetime="2026-09-01" /></ac:task-body></ac:task></ac:task-list>
      <p>See <ac:link><ri:page ri:content-title="Pricing" /></ac:link></p>
      <table><tbody><tr><th><p>Plan</p></th></tr><tr><td><p>Pro</p><p>Team</p></td></tr></tbody></table>`,
    );
    expect((await docs.read(id)).split('\n\n')).toEqual([
      '## Café',
      '- One',
      '  1. Two',
      '```\na <b> c\n```',
      '- [x] Ship by 2026-09-01',
      'See Pricing',
      '| Plan |\n| --- |\n| Pro Team |',
    ]);
  });

  test("a repeat gives the first page, and someone else's title is a conflict", async () => {
    const { docs, report } = await connect('confluence');
    expect(await docs.publish(report, 'key')).toEqual(await docs.publish(report, 'key'));
    await expect(docs.publish(report, 'another')).rejects.toThrow('has a page with that title');
  });

  test('a short link names its page', async () => {
    const { idIn, credentials } = await connect('confluence');
    expect(idIn(`${credentials.url}/wiki/x/AoAB`)).toBe('98306');
  });

  test('a site on a private host is refused', async () => {
    const { proxy } = wikis.notion;
    const { docs } = await connect('confluence', { url: proxy.url });
    await expect(docs.search('plan', 5)).rejects.toThrow('PIPER_ALLOWED_HOSTS');
    expect(proxy.requests()).toEqual([]);
  });
});

test('every tab of a Google Doc is read, nested ones too', async () => {
  const { docs, add } = await connect('google');
  const cell = (text) => ({ content: [googleParagraph(text)] });
  const { id } = add('Spec', [
    googleTab(
      'Goals',
      [googleParagraph('Why', { paragraphStyle: { namedStyleType: 'HEADING_1' } })],
      [googleTab('Detail', [googleParagraph('Deep', { bullet: { nestingLevel: 3 } })])],
    ),
    googleTab('Prices', [{ table: { tableRows: [{ tableCells: [cell('Plan')] }, { tableCells: [cell('Pro')] }] } }]),
  ]);
  expect(await docs.read(id)).toBe(
    '## Goals\n\n### Why\n\n## Detail\n\n- Deep\n\n## Prices\n\n| Plan |\n| --- |\n| Pro |',
  );
});
