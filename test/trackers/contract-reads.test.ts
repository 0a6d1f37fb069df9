import { describe, expect, test } from 'vitest';
import { fitLabels } from '../../domain/issue-draft.js';
import { day, draft, many, newKey, numbers, PROVIDERS, useTrackers, walk } from './setup.js';

const world = useTrackers({ faked: true });
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

describe.each(PROVIDERS)('reads from the %s tracker', (provider) => {
  test('lists and searches filter and order alike', async () => {
    const { tracker, seed, colleague } = await world[provider]();
    await seed([
      { title: 'Item', labels: ['Bug', 'c++'], assignees: [colleague], updated_at: day(4) },
      { title: 'Item', labels: fitLabels(['Bug', 'big, bad'], tracker.limits), updated_at: day(1) },
      { title: 'Item', labels: ['Bug'], updated_at: day(9), closed_at: day(2) },
      { title: 'Item', updated_at: day(6), closed_at: day(6) },
    ]);
    for (const [query, wanted] of [
      [{}, [2, 1]],
      [{ state: 'closed' }, [4, 3]],
      [{ state: 'all', order: 'oldest' }, [1, 2, 3, 4]],
      [{ state: 'all', order: 'recently_updated' }, [3, 4, 1, 2]],
      [{ state: 'all', order: 'least_recently_updated' }, [2, 1, 4, 3]],
      [{ labels: ['bug', 'C++'] }, [1]],
      [{ labels: ['big, bad'] }, [2]],
      [{ labels: ['unknown'] }, []],
      [{ assignee: colleague }, [1]],
      [{ assignee: null }, [2]],
      [{ assignee: '*' }, []],
      [{ updated_since: day(4) }, [1]],
      [{ updated_before: day(4) }, [2]],
      [{ state: 'all', updated_since: day(4), updated_before: day(9) }, [4, 1]],
      [{ closed_since: day(6) }, [4]],
      [{ state: 'all', closed_before: day(6) }, [3]],
    ]) {
      const full = { limit: 10, order: 'newest', ...query };
      for (const page of [await tracker.list(full), await tracker.search('item', full)]) {
        expect([numbers(page), page.total_count, page.total_capped], JSON.stringify(query)).toEqual([
          wanted,
          wanted.length,
          false,
        ]);
      }
    }
  });

  test('a long list is paged with its true total', async () => {
    const { tracker, seed } = await world[provider]();
    await seed(many(450, (n) => ({ updated_at: day(n <= 30 ? 1 : 9) })));
    for (const [query, wanted, total_count] of [
      [{ limit: 2 }, [450, 449], 450],
      [{ limit: 0 }, [], 450],
      [{ limit: 3, offset: 199, order: 'oldest' }, [200, 201, 202], 450],
      [{ limit: 5, offset: 449 }, [1], 450],
      [{ limit: 5, offset: 500 }, [], 450],
      [{ limit: 2, offset: 1, updated_before: day(2) }, [29, 28], 30],
    ]) {
      for (const page of [await tracker.list(query), await tracker.search('issue', { order: 'newest', ...query })]) {
        expect({ ...page, issues: numbers(page) }).toEqual({ issues: wanted, total_count, total_capped: false });
      }
    }
  });

  test('a search wants all its words, in the title or the body, and takes none for syntax', async () => {
    const { tracker } = await world[provider]();
    await (await world[provider]()).tracker.create(draft('Login crash elsewhere'), newKey());
    await tracker.create(draft('Login fails', { body: 'A crash on start' }), newKey());
    await tracker.create(draft('Export crash'), newKey());
    await tracker.create(draft('Filter state closed is ignored'), newKey());
    const find = async (text) => numbers(await tracker.search(text, { limit: 10, order: 'oldest' }));
    expect(await find('CRASH login')).toEqual([1]);
    expect(await find('"crash\' & (')).toEqual([1, 2]);
    expect(await find('crash -export')).toEqual([2]);
    expect(await find('state:closed')).toEqual([3]);
    await expect(find(' "* ')).rejects.toMatchObject({ kind: 'invalid' });
  });

  test('a scan sees each issue once while they change, and the next scan sees the changes', async () => {
    const { tracker, seed } = await world[provider]();
    await seed(many(250, () => ({ updated_at: day(1) })));
    const first = await walk(tracker, undefined, async (page) => {
      if (page > 2) return;
      await tracker.close(page, 'completed');
      await tracker.comment(240 + page, 'Moved', newKey());
    });
    expect(first.seen).toEqual(upTo(250));
    expect((await walk(tracker, first.next_since)).seen).toEqual([1, 2, 241, 242]);
  });
});
