import { createHash } from 'node:crypto';
import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import type { CalendarEvent, DayRange, NewMeeting } from '../../domain/calendar.js';

export interface Reading {
  events: CalendarEvent[];
  /** Sentences about events that were left out or may be wrong. */
  warnings: string[];
}

/** One calendar of one user, in that user's zone. A call that fails throws a PiperError; it never gives "nothing". */
export interface Calendar {
  /** The events that touch these days, earliest first, with series expanded and cancelled events left out. */
  events(range: DayRange): Promise<Reading>;
  /** Undefined when there is no such event or it was cancelled. */
  get(id: string): Promise<CalendarEvent | undefined>;
  /**
   * Creates the meeting and invites its attendees. A repeat with the same key gives the first meeting back, so it is
   * safe after any unclear ending. A read-only calendar throws `unsupported`.
   */
  create(meeting: NewMeeting, key: string): Promise<{ event: CalendarEvent; warnings: string[] }>;
  /**
   * Makes sure that this event, or this one occurrence of a series, is gone; one that is already gone is a success.
   * A read-only calendar throws `unsupported`.
   */
  cancel(id: string): Promise<void>;
}

/** The user for whom a calendar is opened. */
export interface Viewer {
  timezone: string;
  /** The e-mail addresses that are known to be theirs, which tell whose refusal an event records. */
  addresses: string[];
}

/** What a provider's module exports. */
export interface CalendarAdapter {
  open(credentials: Credentials, viewer: Viewer, settings: Settings): Calendar;
  /** Tries the credentials and gives the account's name. */
  check(credentials: Credentials, settings: Settings): Promise<string>;
}

export const UNTITLED = '(no title)';

/** The id that a create's key stands for. Hexadecimal suits both Google's ids and file names. */
export function idFromKey(key: string): string {
  return createHash('sha256').update(key).digest('hex').slice(0, 40);
}

/** A link from an event, unless it would do something other than open a page. */
export function webLink(link: string | undefined): string | undefined {
  return link && /^https?:\/\/\S+$/i.test(link) ? link : undefined;
}
