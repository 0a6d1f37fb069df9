import { accountStore, type Profile } from '../db/accounts.js';
import { type Lesson, learningStore } from '../db/learning.js';
import type { JobContext } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import type { Action } from '../domain/reply.js';
import { count, listOf } from '../domain/words.js';
import type { Step } from '../domain/workflow.js';
import { followZone } from '../runtime/schedules.js';
import type { Services } from '../runtime/services.js';
import { defineInverse } from './inverse.js';
import { changeOnce } from './once.js';
import { moveRemindersToZone } from './todos/timer.js';

const NAMES = { timezone: 'time zone', work_start: 'start of work', work_end: 'end of work' } as const;
const FIELDS = ['timezone', 'work_start', 'work_end'] as const;

export type Preferences = Partial<Pick<Profile, keyof typeof NAMES>>;

const differing = (profile: Profile, wanted: Preferences) =>
  FIELDS.filter((field) => (wanted[field] ?? profile[field]) !== profile[field]);

async function moveToZone(services: Services, job: JobContext): Promise<void> {
  await followZone(services, job);
  await moveRemindersToZone(services, job);
}

const restorePreferences = defineInverse<{ before: Preferences; after: Preferences }>(
  'preferences',
  async (services, { job }, { before, after }) => {
    const account = accountStore(services.db, job);
    const profile = await account.profile();
    if (differing(profile, before).length > 0) {
      const moved = differing(profile, after).map((field) => NAMES[field]);
      if (moved.length > 0) throw new PiperError('conflict', `Your ${listOf(moved)} changed again since.`);
      await account.updateProfile(before);
    }
    if (before.timezone) await moveToZone(services, job);
  },
);

const restoreLessons = defineInverse<{ forget: string[]; learn: Lesson[] }>(
  'learned',
  async ({ db }, { job }, { forget, learn }) => {
    const store = learningStore(db, job);
    await store.forget(forget);
    for (const { phrase, command, args, source } of learn) await store.learn({ phrase, command, args, source });
  },
);

export function settingsActivities(services: Services) {
  return {
    setPreferences: (step: Step, wanted: Preferences) =>
      changeOnce(services, step, async (trx) => {
        const account = accountStore(trx, step.job);
        const profile = await account.profile();
        const changed = differing(profile, wanted);
        const pick = (values: Preferences): Preferences =>
          Object.fromEntries(changed.map((field) => [field, values[field]]));
        const [before, after] = [pick(profile), pick(wanted)];
        const { timezone, work_start, work_end } = { ...profile, ...after };
        const result = { preferences: { timezone, work_start, work_end }, changed };
        if (changed.length === 0) return { result };
        await account.updateProfile(after);
        const summary = `Changed your ${listOf(changed.map((field) => NAMES[field]))}`;
        return { result, receipt: { summary, before, after, inverse: restorePreferences({ before, after }) } };
      }),

    moveSchedulesToZone: ({ job }: Step, _input: null) => moveToZone(services, job),

    learnPhrase: (step: Step, lesson: Action & { phrase: string }) =>
      changeOnce(services, step, async (trx) => {
        const store = learningStore(trx, step.job);
        const earlier = (await store.list()).filter(
          ({ phrase }) => phrase.toLowerCase() === lesson.phrase.toLowerCase(),
        );
        const learned = await store.learn({ ...lesson, source: 'teach' });
        const inverse = restoreLessons({ forget: [learned.id], learn: earlier });
        return {
          result: { learned },
          receipt: {
            summary: `Learned the phrase "${lesson.phrase}"`,
            before: earlier[0]?.command,
            after: lesson.command,
            inverse,
          },
        };
      }),

    forgetPhrases: (step: Step, { ids }: { ids: string[] }) =>
      changeOnce(services, step, async (trx) => {
        const gone = await learningStore(trx, step.job).forget(ids);
        const result = { forgotten: gone.map(({ phrase }) => phrase) };
        if (gone.length === 0) return { result };
        const inverse = restoreLessons({ forget: [], learn: gone });
        return {
          result,
          receipt: { summary: `Forgot ${count(gone.length, 'learned phrase')}`, before: result.forgotten, inverse },
        };
      }),
  };
}
