import { CancellationScope } from '@temporalio/workflow';
import type { Preferences } from '../activities/settings.js';
import type { Action } from '../domain/reply.js';
import type { JobInput } from '../domain/workflow.js';
import { runJob } from './run.js';

export function setPreference({
  job,
  preferences,
  default_project_id,
}: JobInput<{ preferences: Preferences; default_project_id?: string }>) {
  return runJob(job, async (run) => {
    const project = default_project_id
      ? (await run.quick('setDefaultProject', { project_id: default_project_id })).project
      : null;
    // Once the zone has changed, the schedules must follow.
    const saved = await CancellationScope.nonCancellable(async () => {
      const result = await run.quick('setPreferences', preferences);
      if (result.changed.includes('timezone')) await run.task('moveSchedulesToZone', null, { quiet: true });
      return result;
    });
    return { ...saved, default_project: project?.name ?? null };
  });
}

export function teach({ job, ...lesson }: JobInput<Action & { phrase: string }>) {
  return runJob(job, (run) => run.quick('learnPhrase', lesson));
}

export function forget({ job, phrases }: JobInput<{ phrases: { id: string; phrase: string; command: string }[] }>) {
  return runJob(job, async (run) => {
    const changes = phrases.map(({ phrase, command }) => ({ item: phrase, before: command, after: 'forgotten' }));
    const kept =
      phrases.length > 1 ? await run.approve({ summary: `Forget ${phrases.length} phrases?`, changes }) : [0];
    return run.quick('forgetPhrases', { ids: kept.flatMap((index) => phrases[index]?.id ?? []) });
  });
}
