import { expect, test } from 'vitest';
import { readSettings } from '../../config/settings.js';
import { parseTrackerConfig, trackerConnectors } from '../../integrations/trackers/index.js';
import { createOwner } from '../support/database.js';
import { useTrackers } from './setup.js';

const world = useTrackers();
const parse = (given, env = {}) => parseTrackerConfig(given, readSettings(env));

test.each([
  ' acme/app.js ',
  'https://github.com/acme/app.js',
  'https://www.github.com/acme/app.js/issues/12?x=1',
  'github.com/acme/app.js/',
  'git@github.com:acme/app.js.git',
])('the repository %j is stored as owner/name', (repository) => {
  expect(parse({ repository })).toEqual({ provider: 'github', repository: 'acme/app.js', default_labels: [] });
});

test.each([undefined, 'app', 'acme/..', '../app', 'acme/app/issues', 'acme/a b', 'https://github.com/acme'])(
  'the repository %j is refused',
  (repository) => expect(() => parse({ repository })).toThrow('owner/name'),
);

test('an address on another host is taken only when that is the configured GitHub', () => {
  const given = { repository: 'https://git.acme.test/acme/app' };
  expect(() => parse(given)).toThrow('git.acme.test');
  expect(parse(given, { GITHUB_API_URL: 'https://git.acme.test/api/v3' }).repository).toBe('acme/app');
});

test('no tracker means the built-in one, labels are tidied, and a wrong provider lists the known ones', () => {
  expect(parse(undefined)).toEqual({ provider: 'local', default_labels: [] });
  expect(parse({ provider: 'Local', default_labels: [' pm ', 'PM', ''] }).default_labels).toEqual(['pm']);
  expect(() => parse({ provider: 'local', repository: 'a/b' })).toThrow('no repository');
  expect(() => parse({ provider: 'trello' })).toThrow(/local, .*github/);
});

test("a user without a token is told how to connect, and does not borrow another's", async () => {
  const { project } = await world.github();
  const opening = world.open(await createOwner(world.db()), project);
  await expect(opening).rejects.toMatchObject({
    kind: 'not_connected',
    message: expect.stringContaining('piper connect github'),
  });
});

test('a token is checked at GitHub, which names the account', async () => {
  const { check } = trackerConnectors.find(({ provider }) => provider === 'github');
  const { login, token } = world.hub().addUser();
  expect(await check({ token }, world.settings())).toBe(login);
  await expect(check({ token: 'wrong' }, world.settings())).rejects.toMatchObject({ kind: 'not_connected' });
  await expect(check({ token: `${token}\nx` }, world.settings())).rejects.toMatchObject({ kind: 'invalid' });
});
