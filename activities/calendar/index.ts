import { type CalendarEvent, eventsIn, meetingSpan, type NewMeeting } from '../../domain/calendar.js';
import { datedHours, hoursText } from '../../domain/calendar-wording.js';
import type { JobContext } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { listOf } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import { changeCalendar, readAgenda } from '../../runtime/calendars.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { sendOnce } from '../once.js';

type Known = Pick<CalendarEvent, 'calendar' | 'id' | 'title' | 'start' | 'end'>;

/** Whether a meeting is still there. One that has been moved or renamed is no longer the one that the user saw. */
async function isStillThere(services: Services, job: JobContext, known: Known): Promise<boolean> {
  const now = await changeCalendar(services, job, known.calendar, (calendar) => calendar.get(known.id));
  if (!now) return false;
  const moved = (['start', 'end'] as const).some((edge) => Date.parse(now[edge]) !== Date.parse(known[edge]));
  if (!moved && now.title === known.title) return true;
  throw new PiperError(
    'conflict',
    `"${known.title}" has been changed since: it is now "${now.title}", ${datedHours(now)}.`,
  );
}

const remove = (services: Services, job: JobContext, { calendar, id }: Known) =>
  changeCalendar(services, job, calendar, (opened) => opened.cancel(id));

const withdrawMeeting = defineInverse<Known>('meeting.created', async (services, { job }, known) => {
  if (await isStillThere(services, job, known)) await remove(services, job, known);
});

export function calendarActivities(services: Services) {
  return {
    async checkMeetingTime({ job }: Step, times: Pick<NewMeeting, 'start' | 'end'>) {
      const days = { from: times.start.slice(0, 10), to: times.end.slice(0, 10) };
      const { events = [], failed = [] } = (await readAgenda(services, job, days, { fresh: true })) ?? {};
      const busy = events.filter((event) => event.busy);
      const conflicts = eventsIn(busy, meetingSpan({ title: '', ...times }, job.timezone), job.timezone);
      const named = conflicts.map((event) => `"${event.title}" (${hoursText(event)})`);
      const unchecked = failed.map(({ title }) => `I could not check ${title} for conflicts.`);
      return { conflicts, warnings: named.length > 0 ? [`It overlaps ${listOf(named)}.`, ...unchecked] : unchecked };
    },

    // The event's id comes from the key, so a repeat needs no look-up.
    createMeeting: (step: Step, { calendar, meeting }: { calendar: string; meeting: NewMeeting }) =>
      sendOnce(services, step, {
        what: `booking "${meeting.title}"`,
        send: (key) => changeCalendar(services, step.job, calendar, (opened) => opened.create(meeting, key)),
        done(result) {
          const { id, title, start, end, attendees, url } = result.event;
          const summary = `Booked "${title}" for ${datedHours(result.event)}`;
          const inverse = withdrawMeeting({ calendar, id, title, start, end });
          return { result, receipt: { summary, url, after: { title, start, end, attendees }, inverse } };
        },
      }),

    confirmMeeting: ({ job }: Step, event: Known) => isStillThere(services, job, event),

    removeMeeting: (step: Step, event: CalendarEvent) =>
      sendOnce(services, step, {
        what: `cancelling "${event.title}"`,
        send: () => remove(services, step.job, event),
        done() {
          const { title, start, end, attendees } = event;
          const summary = `Cancelled "${title}" on ${datedHours(event)}`;
          const inverse = { impossible: 'A cancelled meeting cannot be brought back as it was. Schedule it again.' };
          return { result: null, receipt: { summary, before: { title, start, end, attendees }, inverse } };
        },
      }),
  };
}
