import { ApplicationFailure } from '@temporalio/workflow';
import type { CalendarEvent, NewMeeting } from '../../domain/calendar.js';
import { datedHours } from '../../domain/calendar-wording.js';
import { count } from '../../domain/words.js';
import type { JobInput } from '../../domain/workflow.js';
import { runJob } from '../run.js';

export function scheduleMeeting({ job, calendar, meeting }: JobInput<{ calendar: string; meeting: NewMeeting }>) {
  return runJob(job, async (run) => {
    const { title, start, end, attendees: asked = [] } = meeting;
    let check = await run.task('checkMeetingTime', { start, end });
    let attendees = asked;
    if (asked.length > 0) {
      const kept = await run.approve({
        summary: [`Book "${title}" for ${datedHours(meeting)} (${job.timezone})?`, ...check.warnings].join(' '),
        changes: asked.map((item) => ({ item, before: null, after: 'invited' })),
      });
      attendees = asked.filter((_address, index) => kept.includes(index));
      // A preview can wait for a day.
      if (Date.parse(end) < Date.now()) throw ApplicationFailure.nonRetryable('That time has passed. Name another.');
      check = await run.task('checkMeetingTime', { start, end }, { quiet: true });
    }
    const { event, warnings } = await run.task('createMeeting', { calendar, meeting: { ...meeting, attendees } });
    return { event, conflicts: check.conflicts, warnings: [...check.warnings, ...warnings] };
  });
}

export function cancelMeeting({ job, events }: JobInput<{ events: CalendarEvent[] }>) {
  return runJob(job, async (run) => {
    const kept = await run.approve({
      summary: `Cancel ${count(events.length, 'meeting')}? This cannot be undone.`,
      changes: events.map((event) => ({
        item: event.title,
        url: event.url,
        before: `${datedHours(event)}${event.attendees.length > 0 ? ` with ${count(event.attendees.length, 'other')}` : ''}`,
        after: event.recurring ? 'cancelled, this occurrence only' : 'cancelled',
      })),
    });
    const cancelled: CalendarEvent[] = [];
    const gone: CalendarEvent[] = [];
    for (const event of events.filter((_event, index) => kept.includes(index))) {
      const there = await run.task('confirmMeeting', event, { quiet: true });
      if (there) await run.task('removeMeeting', event);
      (there ? cancelled : gone).push(event);
    }
    return { cancelled, gone };
  });
}
