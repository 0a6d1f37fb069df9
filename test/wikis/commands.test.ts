import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ownerKey } from '../../domain/context.js';
import { startPiper } from '../support/piper.js';
import { namesFound, searchFor } from '../support/uploads.js';
import { PROVIDERS, startWikis } from './subjects.js';

let piper;
let wikis;
beforeAll(async () => {
  wikis = await startWikis();
  piper = await startPiper({ ...wikis.env, PIPER_SYNC_INTERVAL_MS: '200', PIPER_SEARCH_DEADLINE_MS: '20000' });
});
afterAll(async () => {
  await piper?.stop();
  await wikis?.close();
});

const soon = { timeout: 30_000 };

async function connected(provider, ...scopes) {
  const user = await piper.addUser();
  const account = wikis[provider].newUser(...scopes);
  await user.connect(provider, account.credentials);
  return { user, ...wikis[provider], ...account };
}

async function withWork(user) {
  await user.run('create_issue', { title: 'Crash on <b>save</b> & *exit* [iOS]' });
}

const notices = async (user) => (await user.get('/notifications')).notifications.map(({ text }) => text);
const stored = async (user, { id }) => (await user.get(`/files/${id}`)).file;

/** Waits until the sync has asked about this page twice more, so that a whole round has passed. */
async function wholeRound(proxy, { id }) {
  const asked = () => proxy.requests({ path: new RegExp(`/(pages|files)/${id}$`) }).length;
  const before = asked();
  await vi.waitUntil(() => asked() > before + 1, soon);
}

describe('search', () => {
  test("every connected wiki answers, one that fails is named, and another user's pages never show", async () => {
    const { user, add } = await connected('notion');
    const confluence = wikis.confluence.newUser();
    await user.connect('confluence', confluence.credentials);
    add('Refund policy', 'Text');
    confluence.add('Support', 'A refund takes a week');
    expect((await searchFor(user, 'refund')).results.pages).toMatchObject([
      { provider: 'notion', title: 'Refund policy' },
      { provider: 'confluence', title: 'Support' },
    ]);
    wikis.notion.proxy.answer({ times: 1 }, { status: 503 });
    const partial = await searchFor(user, 'refund');
    expect(partial).toMatchObject({ degraded: ['pages'], results: { pages: [{ title: 'Support' }] } });
    expect(JSON.stringify(partial)).toContain('Notion was not searched');
    const other = await searchFor(await piper.addUser(), 'refund');
    expect([other.results.pages, other.degraded, other.sources.includes('pages')]).toEqual([[], [], false]);
  });

  test('someone who connected Google only for the calendar is asked about once, and loses nothing', async () => {
    const { user, proxy, add } = await connected('google', []);
    for (const _ of [1, 2]) expect((await searchFor(user, 'refund')).degraded).toEqual([]);
    expect(proxy.requests({ path: '/drive/v3/files' })).toHaveLength(1);
    expect((await user.run('import_document', { page: add('Plan', 'Text').url })).response).toContain(
      'allow access to Drive',
    );
    expect((await user.get('/integrations')).integrations).toContainEqual(
      expect.objectContaining({ provider: 'google', status: 'connected' }),
    );

    const wider = wikis.google.newUser();
    wider.add('Refunds', 'A refund takes a week');
    await user.connect('google', wider.credentials);
    expect((await searchFor(user, 'refund')).results.pages).toHaveLength(1);
  });
});

// Each waits for rounds of its own user's sync, so they wait together.
describe.concurrent('importing', () => {
  test('a copy follows its page, is kept when the page goes, and stops when it is deleted', async ({ expect }) => {
    const { user, add, edit, unshare, proxy } = await connected('confluence');
    const page = add('Launch plan', 'We launch in Lisbon');
    const { file } = (await user.say('import the launch plan from Confluence')).data;
    expect(file).toMatchObject({ name: 'Launch plan.md', source: 'confluence', version: 1 });

    edit(page.id, 'We launch in Lisbon');
    await wholeRound(proxy, page);
    edit(page.id, 'We launch in Zanzibar');
    await expect.poll(() => namesFound(user, 'Zanzibar'), soon).toEqual(['Launch plan.md']);
    await expect.poll(() => stored(user, file), soon).toMatchObject({ version: 2 });

    unshare(page.id);
    await expect.poll(() => notices(user), soon).toEqual([expect.stringContaining('Your copy is kept')]);
    await wholeRound(proxy, page);
    expect([await notices(user), await namesFound(user, 'Zanzibar')]).toMatchObject([
      { length: 1 },
      ['Launch plan.md'],
    ]);

    await user.http('DELETE', `/files/${file.id}`, undefined, { prefer: 'wait=50' });
    const sync = () =>
      piper.services.temporal.call((client) => client.workflow.getHandle(`imports:${ownerKey(user.owner)}`).describe());
    await expect.poll(async () => (await sync()).status.name, soon).toBe('COMPLETED');
  });

  test('a file that is deleted while its page is being read stays deleted', async ({ expect }) => {
    const { user, add, edit, proxy } = await connected('google');
    const page = add('Plan', 'First');
    const { file } = (await user.say(`import ${page.url}`)).data;
    const reading = proxy.hold({ path: `/v1/documents/${page.id}` });
    edit(page.id, 'Second');
    await reading.saved;
    await user.http('DELETE', `/files/${file.id}`, undefined, { prefer: 'wait=50' });
    reading.release();
    const deletions = async () =>
      (await user.run('list_activity')).data.activity.filter(({ summary }) => summary.startsWith('Deleted'));
    await expect.poll(deletions, soon).toHaveLength(2);
    expect((await user.get('/files')).files).toEqual([]);
  });

  test('an emptied page and a lost connection are each reported once, and the copies stay', async ({ expect }) => {
    const { user, add, edit, credentials, proxy } = await connected('notion');
    const pages = [add('Notes', 'Same words'), add('Notes', 'Same words')];
    const question = await user.say('import Notes from Notion');
    expect(question.response).toContain('Which page');
    const files = [
      (await user.say('1')).data.file,
      (await user.run('import_document', { page: pages[1].url })).data.file,
    ];

    await user.http('DELETE', '/integrations/notion');
    await expect.poll(() => notices(user), soon).toEqual([expect.stringContaining('your pages from Notion')]);
    await user.connect('notion', credentials);
    edit(pages[0].id, '');
    await expect
      .poll(() => notices(user), soon)
      .toMatchObject([expect.stringContaining('has no text'), expect.anything()]);
    await wholeRound(proxy, pages[0]);
    expect(await notices(user)).toHaveLength(2);
    for (const file of files) {
      expect(await stored(user, file)).toMatchObject(file);
      await user.http('DELETE', `/files/${file.id}`, undefined, { prefer: 'wait=50' });
    }
  });

  test('an address outside the connected wikis is refused, and never fetched', async ({ expect }) => {
    const { user } = await connected('notion');
    const { proxy } = wikis.google;
    await expect(user.run('import_document', { page: `${proxy.url}/spec` })).rejects.toThrow(
      'not the address of a page in Notion',
    );
    expect(proxy.requests({ path: '/spec' })).toEqual([]);
  });
});

describe('publishing', () => {
  test.concurrent.each(PROVIDERS)(
    'in %s makes one page though the reply is lost, and undo takes it back',
    async (provider) => {
      const { user, add, titles, proxy, write } = await connected(provider);
      await withWork(user);
      const { url } = add('Reports', 'All of them');
      proxy.drop({ ...write, times: 1 });
      const { page } = (await user.run('publish_status_report', { parent: provider === 'google' ? undefined : url }))
        .data;
      expect(titles()).toEqual(['Reports', expect.stringMatching(/^Mobile App status, /)]);
      expect(proxy.requests(write)).toMatchObject([{ body: expect.stringContaining('Crash on') }]);
      expect((await user.run('list_activity')).data.activity[0]).toMatchObject({ url: page.url, can_undo: true });
      await user.run('undo');
      expect(titles()).toEqual(['Reports']);
    },
  );

  test('a sentence gives the parent and the title', async () => {
    const { user, add, titles } = await connected('confluence');
    await withWork(user);
    add('Weekly reports', 'All of them');
    const other = wikis.notion.newUser();
    other.add('Weekly reports', 'Not here');
    await user.connect('notion', other.credentials);
    await user.say('publish the status report titled "Week 51" under the Weekly reports page in Confluence');
    expect(titles()).toEqual(['Weekly reports', 'Week 51']);
  });

  test('asks where it goes, and undo leaves a page that someone has edited', async () => {
    const { user, add, edit, titles } = await connected('notion');
    await withWork(user);
    add('Team updates', 'All of them');
    expect((await user.say('publish the status report')).response).toContain('Under which page in Notion?');
    const { page } = (await user.say('Team updates')).data;
    edit(page.id, 'My own words');
    expect((await user.say('undo')).response).toContain('has been edited since');
    expect(titles()).toHaveLength(2);
  });
});
