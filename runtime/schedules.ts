import {
  type CalendarSpec,
  type Client,
  DAYS_OF_WEEK,
  MONTHS,
  ScheduleAlreadyRunning,
  ScheduleNotFoundError,
  type ScheduleOptions,
} from '@temporalio/client';
import { scheduleStore } from '../db/schedules.js';
import type { JobContext, Owner } from '../domain/context.js';
import { type Schedule, sameTiming, standIns } from '../domain/standup-schedule.js';
import type { Services } from './services.js';

const DEADLINE_MS = 10_000;

function calendarsOf(schedule: Schedule): CalendarSpec[] {
  const [hour, minute] = schedule.time.split(':').map(Number);
  const dayOfWeek = DAYS_OF_WEEK.filter((_name, index) => schedule.days.includes(index || 7));
  const oneOffs = standIns(schedule, schedule.timezone, Date.now()).map(({ year, month, day, hour, minute }) => ({
    year,
    month: MONTHS[month - 1],
    dayOfMonth: day,
    hour,
    minute,
  }));
  return [{ hour, minute, dayOfWeek }, ...oneOffs];
}

function optionsOf({ settings }: Services, { userId, workspaceId }: Owner, schedule: Schedule) {
  const { id, timezone, updated_at: createdAt } = schedule;
  const job: JobContext = { userId, workspaceId, createdAt, requestId: id, timezone, source: 'schedule' };
  return {
    spec: { timezone, calendars: calendarsOf(schedule) },
    action: {
      type: 'startWorkflow',
      workflowType: 'scheduledStandup',
      workflowId: `standup-${id}`,
      taskQueue: settings.PIPER_TASK_QUEUE,
      args: [{ job }],
    },
    // Skipping an overlap would lose a standup that falls due while a late one is still being sent.
    policies: { overlap: 'BUFFER_ONE', catchupWindow: '365 days' },
  } satisfies Omit<ScheduleOptions, 'scheduleId'>;
}

async function apply(client: Client, scheduleId: string, options: ReturnType<typeof optionsOf> | undefined) {
  const handle = client.schedule.getHandle(scheduleId);
  try {
    await (options ? client.schedule.create({ scheduleId, ...options }) : handle.delete());
  } catch (error) {
    if (options && error instanceof ScheduleAlreadyRunning)
      await handle.update(() => ({ ...options, state: { paused: false } }));
    else if (!(error instanceof ScheduleNotFoundError)) throw error;
  }
}

/** Makes Temporal's schedule match the owner's row, which is the record. Harmless to repeat. */
export async function syncSchedule(services: Services, owner: Owner): Promise<Schedule | undefined> {
  const store = scheduleStore(services.db, owner);
  const wanted = await store.get();
  const options = wanted && optionsOf(services, owner, wanted);
  await services.temporal.call((client) => apply(client, `standup-${store.id}`, options), DEADLINE_MS);
  // Another change may have reached Temporal first and been overwritten just now.
  const latest = await store.get();
  const settled = sameTiming(wanted ?? null, latest ?? null) && wanted?.timezone === latest?.timezone;
  return settled ? latest : syncSchedule(services, owner);
}

/** Moves all of a user's schedules to the zone that they have now. */
export async function followZone(services: Services, user: Owner): Promise<void> {
  for (const owner of await scheduleStore(services.db, user).everywhere()) await syncSchedule(services, owner);
}
