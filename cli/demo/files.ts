import type { DateTime } from 'luxon';

export const sampleDocuments = {
  'Guest checkout PRD (sample).md': `# Guest checkout

## Background

A third of first-time shoppers leave at the step that asks them to create an account. Interviews say that they do not yet trust us with a password.

## Goals

Raise first-order conversion from 41% to 48% by the end of the quarter.

## Requirements

- Shoppers must be able to pay without creating an account.
- The receipt email must link to a page that tracks the order.
- After paying, offer to save the details as an account in one step.
- Guest orders must be refundable by support from the order number alone.

## Out of scope

- Guest subscriptions.
`,
  'Shopper interviews (sample).md': `# Shopper interviews

## What we heard

Eight of twelve shoppers buy nearly the same basket each week, and want to start from the last one.

Substitutions cause the most frustration. People accept them when asked first, and resent them when they find out at the door.

Delivery windows longer than one hour were called "useless" by shoppers who work from an office.

## Action items

- [ ] Prototype approving a substitute from a notification
- [ ] Estimate the cost of one-hour delivery windows
`,
};

const EVERY_DAY = 'FREQ=DAILY';
const meetings = [
  ['Team standup', '093000', 'PT15M', EVERY_DAY],
  ['Design review: guest checkout', '110000', 'PT1H', 'FREQ=WEEKLY;BYDAY=TU,TH'],
  ['Shopper interview', '140000', 'PT45M', 'FREQ=DAILY;INTERVAL=2'],
  ['Sprint planning', '100000', 'PT1H30M', 'FREQ=WEEKLY;BYDAY=MO'],
  ['Roadmap check-in', '160000', 'PT30M', 'FREQ=WEEKLY;BYDAY=WE,FR'],
];

/** Times with no zone, so that they fall in the working day of whoever reads them. */
export function sampleCalendar(today: DateTime): string {
  const start = today.minus({ weeks: 2 }).toFormat('yyyyLLdd');
  const events = meetings.flatMap(([title, time, duration, rule], index) => [
    'BEGIN:VEVENT',
    `UID:sample-${index}`,
    `DTSTAMP:${start}T000000Z`,
    `DTSTART:${start}T${time}`,
    `DURATION:${duration}`,
    `RRULE:${rule}`,
    `SUMMARY:${title}`,
    'END:VEVENT',
  ]);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Piper//Sample//EN', ...events, 'END:VCALENDAR', ''].join('\r\n');
}
