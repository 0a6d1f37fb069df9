import type { WorkItem } from '../../domain/attention.js';
import type { CalendarEvent } from '../../domain/calendar.js';
import type { RequestContext } from '../../domain/context.js';
import type { Period } from '../../domain/dates/days.js';
import type { Project } from '../../domain/project.js';
import type { Services } from '../services.js';

/** What a reply needs to know. A source fetches only the parts that are asked for. */
export interface Inquiry {
  /** The user's own work, or everybody's too. */
  whose: 'own' | 'all';
  /** Work that is open now. */
  open?: boolean;
  /** Work that moved in this period. */
  period?: Period;
  /** The meetings of this date. */
  meetingsOn?: string;
  milestones?: boolean;
  /** Chat messages: all that need the user, or only their blockers, for a report that others may see. */
  chat?: 'attention' | 'blockers';
  /** Only this project, instead of all the active ones. */
  project?: Project;
}

export interface Findings {
  items?: WorkItem[];
  meetings?: CalendarEvent[];
  /** Sentences on what was cut short or left out. */
  notes?: string[];
  /** Parts of the source that failed while others answered. */
  failed?: { source: string; message: string; retryable: boolean }[];
}

/** One question to one place. It gives undefined when the user has no such place. */
export interface Probe {
  /** For "I could not read ...": "the issues of Mobile App". */
  name: string;
  ask(): Promise<Findings | undefined>;
}

export type Source = (services: Services, ctx: RequestContext, inquiry: Inquiry, projects: Project[]) => Probe[];
