import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { firstAnswer } from '../integrations/llm/first-answer.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const answers = (name, afterMs) => vi.fn(() => new Promise((resolve) => setTimeout(resolve, afterMs, name)));
const hangs = () => vi.fn(() => new Promise(() => {}));

async function race(...attempts) {
  const winner = firstAnswer(attempts, 2000);
  await vi.runAllTimersAsync();
  return winner;
}

test('each provider that hangs leaves half of the remaining time to those after it', async () => {
  const attempts = [hangs(), hangs(), answers('third', 100)];
  expect(await race(...attempts)).toBe('third');
  expect(attempts.map((attempt) => attempt.mock.calls)).toEqual([[[2000]], [[1000]], [[500]]]);
});

test('a slow first provider can still win, and then no further one is asked', async () => {
  const third = hangs();
  expect(await race(answers('first', 1200), hangs(), third)).toBe('first');
  expect(third).not.toHaveBeenCalled();
});
