import { deliveryStore } from '../../db/webhooks.js';
import type { WorkItem } from '../../domain/attention.js';
import type { Owner } from '../../domain/context.js';
import type { Period } from '../../domain/dates/days.js';
import type { Project } from '../../domain/project.js';
import { covers, type TrackerEvent } from '../../domain/webhook.js';
import { webhookProvider } from '../../integrations/webhooks/index.js';
import type { Services } from '../services.js';
import type { Probe, Source } from './source.js';

const MOST_EVENTS = 2000;
const MOST_DEEDS = 3;

type Told = WorkItem & { reason: string };

/** "labelled bug by sam, closed by maria", from events that are latest first. */
function deedsOf(events: TrackerEvent[]): string {
  const deeds = [...new Set(events.map(({ did, actor }) => `${did} by ${actor}`))];
  const shown = deeds.slice(0, MOST_DEEDS).reverse().join(', ');
  return deeds.length > MOST_DEEDS ? `${shown} (and ${deeds.length - MOST_DEEDS} earlier)` : shown;
}

/** Each item that webhooks told of in the period, as the last of them left it, by its address. */
async function toldOf({ db }: Services, owner: Owner, period: Period, projects: Project[]) {
  const rows = await deliveryStore(db, owner).during(period, MOST_EVENTS);
  const found = new Map<WorkItem['url'], { item: WorkItem; events: TrackerEvent[] }>();
  for (const { event, ...webhook } of rows) {
    const project = projects.find((candidate) => covers(webhook, candidate));
    if (!project) continue;
    const { item, number, at } = event;
    const origin = { tracker: webhookProvider(webhook.provider)?.title, project: project.name, project_id: project.id };
    const entry = found.get(item.url) ?? {
      item: { ...item, ...origin, id: item.key ?? String(number), mine: false, updated_at: at },
      events: [],
    };
    entry.events.push(event);
    found.set(item.url, entry);
  }
  const items = [...found.values()].map(({ item, events }): Told => ({ ...item, reason: deedsOf(events) }));
  const notes = rows.length === MOST_EVENTS ? [`I looked only at the latest ${MOST_EVENTS} webhook deliveries.`] : [];
  return { items, notes, byUrl: new Map(items.map((item) => [item.url, item])) };
}

/**
 * Adds to a list of changes what asking a tracker cannot show: who did what, what was deleted or closed unmerged, and
 * what has changed again since the period.
 */
export const withWebhooks =
  (trackers: Source): Source =>
  (services, ctx, inquiry, projects) => {
    const asked = trackers(services, ctx, inquiry, projects);
    const { whose, open, period } = inquiry;
    if (whose === 'own' || open || !period) return asked;
    const telling = toldOf(services, ctx, period, projects);

    const delivered: Probe = {
      name: 'your webhook deliveries',
      ask: () => telling.then(({ items, notes }) => (items.length > 0 ? { items, notes } : undefined)),
    };
    const annotated = ({ name, ask }: Probe): Probe => ({
      name,
      async ask() {
        const [findings, told] = await Promise.all([ask(), telling.catch(() => undefined)]);
        const items = findings?.items?.map((item): WorkItem | Told => {
          const { reason, updated_at } = told?.byUrl.get(item.url) ?? {};
          if (!reason) return item;
          const changedSince = Date.parse(item.updated_at ?? '') >= Date.parse(period.to);
          return { ...item, reason, updated_at: changedSince ? updated_at : item.updated_at };
        });
        return findings && { ...findings, items };
      },
    });
    // Of two items with one address the later is kept, and the tracker's own is the fresher.
    return [delivered, ...asked.map(annotated)];
  };
