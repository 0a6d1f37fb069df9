import { DateTime } from 'luxon';
import { publicUrl } from '../../api/cookies.js';
import { accountStore } from '../../db/accounts.js';
import { projectStore } from '../../db/projects.js';
import { type Database, ownedBy } from '../../db/schema.js';
import { type Owner, SAMPLE_WORKSPACE_ID } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { digest } from '../../domain/ids.js';
import { openTracker } from '../../integrations/trackers/index.js';
import type { Services } from '../../runtime/services.js';
import { sampleCalendar, sampleDocuments } from './files.js';
import { sampleProjects } from './issues.js';

const requests = [
  ['add_todo', { title: 'Review the guest checkout designs', due: 'today', priority: 'high' }],
  ['add_todo', { title: 'Write the release notes for 4.2', due: 'tomorrow' }],
  ['add_todo', { title: 'Share the interview findings with support' }],
  ['create_reminder', { title: 'Check the double-charge fix in production', when: 'tomorrow at 10:30' }],
] as const;

/** Straight into the built-in tracker, since no request can file an issue in the past. */
async function addBacklog(services: Services, db: Database, owner: Owner): Promise<void> {
  const daysAgo = (days: number) => DateTime.now().minus({ days, hours: 1 }).toISO();
  for (const { issues, ...fields } of sampleProjects) {
    const project = await projectStore(db, owner).create({
      ...fields,
      tracker: { provider: 'local', default_labels: [] },
    });
    const tracker = await openTracker({ ...services, db }, owner, project);
    for (const [title, labels, filed, changed, fate, body = ''] of issues) {
      const assignees = fate === 'mine' || fate === 'closed' ? [await tracker.me()] : [];
      const { number } = await tracker.create({ title, body, labels, assignees }, digest(title));
      if (fate === 'closed') await tracker.close(number, 'completed');
      const times = {
        created_at: daysAgo(filed),
        updated_at: daysAgo(changed),
        closed_at: fate === 'closed' ? daysAgo(changed) : null,
      };
      await db
        .updateTable('local_issues')
        .set(times)
        .where(ownedBy(owner))
        .where('project_id', '=', project.id)
        .where('number', '=', number)
        .execute();
    }
  }
}

/**
 * Gives a user a workspace of sample data, apart from their own, and a new key to it. The API must be serving.
 * Each request has a fixed key, so seeding again only adds what an interrupted start left out.
 */
export async function seedDemo(services: Services, userId: string, { wait = true } = {}): Promise<string> {
  const owner = { userId, workspaceId: SAMPLE_WORKSPACE_ID };
  const { api_key } = await services.db.transaction().execute(async (trx) => {
    const workspace = { id: SAMPLE_WORKSPACE_ID, name: 'Sample data' };
    await trx
      .insertInto('workspaces')
      .values(workspace)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    if ((await projectStore(trx, owner).list()).length === 0) await addBacklog(services, trx, owner);
    return accountStore(trx, owner).createKey('sample data');
  });

  async function post(path: string, key: string, body: string | FormData) {
    const headers = {
      Authorization: `Bearer ${api_key}`,
      'Idempotency-Key': `sample-${digest(key)}`,
      Prefer: `wait=${wait ? 60 : 0}`,
    };
    const response = await fetch(`${publicUrl(services.settings)}/api/v1${path}`, { method: 'POST', headers, body });
    // The calendar's text moves with the date, so on a later day its key is refused as used.
    if (!response.ok && response.status !== 422)
      throw new PiperError('unavailable', `Could not add the sample data: ${await response.text()}`);
  }
  const files = { ...sampleDocuments, 'Work calendar (sample).ics': sampleCalendar(DateTime.now()) };
  for (const [name, content] of Object.entries(files)) {
    const form = new FormData();
    form.set('file', new Blob([content]), name);
    await post('/files', name, form);
  }
  for (const [command, args] of requests) await post(`/commands/${command}`, args.title, JSON.stringify(args));
  return api_key;
}
