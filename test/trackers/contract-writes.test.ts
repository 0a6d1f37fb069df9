import { describe, expect, test } from 'vitest';
import { LINK_TYPES } from '../../domain/issue.js';
import { fitLabels } from '../../domain/issue-draft.js';
import { trackerConnectors } from '../../integrations/trackers/index.js';
import { builtIn } from '../../integrations/trackers/local.js';
import { draft, many, newKey, PROVIDERS, useTrackers } from './setup.js';

const world = useTrackers({ faked: true });
const now = () => new Date().toISOString();

describe.each(PROVIDERS)('writes to the %s tracker', (provider) => {
  const { capabilities } = [builtIn, ...trackerConnectors].find((one) => one.provider === provider);
  const hasParents = provider !== 'gitlab';

  const start = async (issues = many(3)) => {
    const project = await world[provider]();
    await project.seed(issues);
    return project;
  };

  test('a created issue reads back word for word, and is found by its key alone', async () => {
    const { tracker, colleague } = await start([]);
    const [key, since] = [newKey(), now()];
    // These two store text in a form of their own, without carriage returns or blank lines at the end.
    const body = ['jira', 'gitlab'].includes(provider) ? 'a\n<!-- b -->' : 'a\r\n<!-- b -->\n\n';
    const given = { title: 'Café "crash" 💥', body, labels: ['bug'], assignees: [colleague] };
    const issue = await tracker.create(given, key);
    expect(issue).toMatchObject({
      ...given,
      number: 1,
      key: tracker.keyOf(1),
      state: 'open',
      author: await tracker.me(),
    });
    expect(issue).toMatchObject({ close_reason: null, closed_at: null, milestone: null, comment_count: 0 });
    expect(issue.url).toMatch(/(\/issues\/|-)1(\/slug)?$/);
    expect(await tracker.get(1)).toEqual(issue);
    expect(await tracker.findCreated(key, since)).toEqual(issue);
    expect(await tracker.findCreated(newKey(), since)).toBeUndefined();
  });

  test('an issue is still found by its key after it is rewritten and closed', async () => {
    const { tracker } = await start([]);
    const [key, since] = [newKey(), now()];
    await tracker.create(draft('Old', { body: 'old' }), key);
    expect(await tracker.update(1, { body: 'new' })).toMatchObject({ title: 'Old', body: 'new' });
    expect(await tracker.update(1, { title: 'New' })).toMatchObject({ title: 'New', body: 'new' });
    await tracker.close(1, 'completed');
    expect(await tracker.findCreated(key, since)).toMatchObject({ number: 1, body: 'new' });
  });

  test('text fits up to the stated limits, and longer or empty text is refused', async () => {
    const { tracker } = await start([]);
    const [title, body] = ['t'.repeat(tracker.limits.titleLength), 'b'.repeat(tracker.limits.bodyLength)];
    expect(await tracker.create(draft(title, { body }), newKey())).toMatchObject({ title, body });
    expect(await tracker.comment(1, body, newKey())).toMatchObject({ body });
    for (const write of [
      () => tracker.create(draft(`${title}!`), newKey()),
      () => tracker.create(draft(' '), newKey()),
      () => tracker.update(1, { body: `${body}!` }),
      () => tracker.comment(1, `${body}!`, newKey()),
      () => tracker.comment(1, ' ', newKey()),
    ]) {
      await expect(write()).rejects.toMatchObject({ kind: 'invalid' });
    }
  });

  test('labels are added and removed in any case, twice over, without touching the rest', async () => {
    const { tracker } = await start([{ title: 'A', labels: ['keep', 'Bug'] }]);
    const [odd] = fitLabels(['a/b, #?%'], tracker.limits);
    for (const _ of [1, 2]) {
      expect((await tracker.addLabels(1, ['bug', odd])).labels).toEqual(['keep', 'Bug', odd]);
    }
    expect((await tracker.labels()).map(({ name }) => name).sort()).toEqual(['Bug', odd, 'keep']);
    for (const _ of [1, 2]) {
      expect((await tracker.removeLabels(1, ['BUG', odd, 'never', '.'])).labels).toEqual(['keep']);
    }
  });

  test('assigning keeps the others where there is room, and shows that a stranger was left out', async () => {
    const { tracker, colleague } = await start();
    const me = await tracker.me();
    expect(await Promise.all([me, colleague, 'stranger', '..', ''].map(tracker.assigneeCalled))).toEqual([
      me,
      colleague,
      undefined,
      undefined,
      undefined,
    ]);
    await tracker.assign(1, [me]);
    for (const _ of [1, 2])
      expect((await tracker.assign(1, [colleague, 'stranger'])).assignees).toEqual(
        tracker.limits.oneAssignee ? [colleague] : [me, colleague],
      );
    for (const _ of [1, 2]) expect((await tracker.unassign(1, [me.toUpperCase()])).assignees).toEqual([colleague]);
    expect((await tracker.unassign(1, [colleague])).assignees).toEqual([]);
    await expect(tracker.create(draft('A', { assignees: ['stranger'] }), newKey())).rejects.toThrow('stranger');
  });

  test.each(['completed', 'not_planned', 'duplicate'])(
    'closing as %s and reopening can each run twice',
    async (reason) => {
      const { tracker } = await start();
      const closed = await tracker.close(1, reason);
      expect(closed).toMatchObject({
        state: 'closed',
        close_reason: capabilities.close_reasons ? reason : 'completed',
        closed_at: expect.any(String),
      });
      expect(await tracker.close(1, reason)).toEqual(closed);
      const open = await tracker.reopen(1);
      expect(open).toMatchObject({ state: 'open', close_reason: null, closed_at: null });
      expect(await tracker.reopen(1)).toEqual(open);
    },
  );

  test('a milestone is set, counted and cleared', async () => {
    const { tracker, addMilestone } = await start();
    await addMilestone('v1.0');
    expect((await tracker.update(1, { milestone: 'v1.0' })).milestone).toBe('v1.0');
    expect((await tracker.update(1, { title: 'Renamed' })).milestone).toBe('v1.0');
    expect(await tracker.milestones()).toMatchObject([
      { title: 'v1.0', state: 'open', open_items: 1, closed_items: 0 },
    ]);
    expect((await tracker.update(1, { milestone: null })).milestone).toBeNull();
  });

  test('a comment is found by its key, read and deleted, only through its own issue', async () => {
    const { tracker } = await start();
    const [key, since] = [newKey(), now()];
    const comment = await tracker.comment(1, 'Seen on iOS too', key);
    expect(comment).toMatchObject({ body: 'Seen on iOS too', author: await tracker.me() });
    expect(await tracker.findComment(1, key, since)).toEqual(comment);
    expect(await tracker.findComment(1, newKey(), since)).toBeUndefined();
    expect(await tracker.getComment(2, comment.id)).toBeUndefined();
    expect(await tracker.getComment(1, 'no such id')).toBeUndefined();
    await tracker.deleteComment(2, comment.id);
    expect(await tracker.getComment(1, comment.id)).toEqual(comment);
    expect((await tracker.get(1)).comment_count).toBe(1);
    for (const _ of [1, 2]) await tracker.deleteComment(1, comment.id);
    expect(await tracker.getComment(1, comment.id)).toBeUndefined();
    expect((await tracker.get(1)).comment_count).toBe(0);
  });

  test.each(LINK_TYPES.filter((type) => hasParents || !/parent|child/.test(type)))(
    'a %s link is made and removed twice over, and reads right from both ends',
    async (type) => {
      const { tracker, allowChildren } = await start();
      allowChildren?.(type === 'parent_of' ? 2 : 1);
      const opposite = {
        relates: 'relates',
        blocks: 'blocked_by',
        blocked_by: 'blocks',
        parent_of: 'child_of',
        child_of: 'parent_of',
      }[type];
      for (const _ of [1, 2]) await tracker.link(2, { type, other: 1 });
      expect(await tracker.isLinked(2, { type, other: 1 })).toBe(true);
      expect(await tracker.isLinked(2, { type, other: 3 })).toBe(false);
      for (const back of LINK_TYPES)
        expect(await tracker.isLinked(1, { type: back, other: 2 })).toBe(back === opposite);
      expect((await tracker.get(2)).comment_count).toBeLessThan(2);
      for (const _ of [1, 2]) await tracker.unlink(2, { type, other: 1 });
      expect(await tracker.isLinked(2, { type, other: 1 })).toBe(false);
    },
  );

  test('a link to itself and a second parent are refused', async () => {
    const { tracker, allowChildren } = await start();
    await expect(tracker.link(1, { type: 'relates', other: 1 })).rejects.toMatchObject({ kind: 'invalid' });
    if (!hasParents) return;
    allowChildren?.(1);
    await tracker.link(3, { type: 'child_of', other: 1 });
    await expect(tracker.link(2, { type: 'parent_of', other: 3 })).rejects.toMatchObject({ kind: 'conflict' });
    expect(await tracker.isLinked(3, { type: 'child_of', other: 1 })).toBe(true);
  });

  test.each([99, 1e12, 1e30])('every verb says that issue %d is missing', async (missing) => {
    const { tracker } = await start();
    const verbs = {
      get: [],
      update: [{ title: 'A' }],
      addLabels: [['a']],
      removeLabels: [['a']],
      assign: [['a']],
      unassign: [['a']],
      close: ['completed'],
      reopen: [],
      comment: ['a', newKey()],
      link: [{ type: 'blocks', other: 1 }],
    };
    for (const [verb, args] of Object.entries(verbs)) {
      const failure = { kind: 'not_found', message: expect.stringContaining(tracker.keyOf(missing)) };
      await expect(tracker[verb](missing, ...args), verb).rejects.toMatchObject(failure);
    }
  });
});
