import { expect, inject, test } from 'vitest';
import { createOwner, createTestDatabase } from './support/database.js';

test('the run has all four servers', async () => {
  expect(Object.keys(inject('stackEnv'))).toHaveLength(6);
  expect(process.env.ANTHROPIC_API_KEY).toBeUndefined();
  const { db } = await createTestDatabase();
  expect((await createOwner(db)).userId).toHaveLength(36);
  await db.destroy();
});
