import { LRUCache } from 'lru-cache';
import { indexStore } from '../db/issue-index.js';
import type { Coverage, Match } from '../domain/backlog.js';
import { type Owner, ownerKey } from '../domain/context.js';
import { isKind, PiperError } from '../domain/errors.js';
import { withTimeout } from '../integrations/breakers.js';
import type { IssueSet } from '../knowledge/duplicates/issue-set.js';
import { labelSuggester } from '../knowledge/duplicates/labels.js';
import { type Proposed, reportOf } from '../knowledge/duplicates/report.js';
import { FEW_UNEMBEDDED, indexOf, isCurrent, refreshIndex } from './issue-index.js';
import { loadIssueSet } from './issue-sets.js';
import type { Services } from './services.js';
import type { Place } from './trackers.js';

/** How long a check waits for a tracker before it goes on with what the index has. */
const TRACKER_PATIENCE_MS = 3000;
const LABELS_LIFE_MS = 10 * 60_000;

// What was just checked is usually filed next, and then needs this same vector.
const vectors = new LRUCache<string, Float32Array>({ max: 500 });
const labelLists = new LRUCache<string, { names: string[]; inUse: number }>({ max: 1000, ttl: LABELS_LIFE_MS });

interface Options {
  /** How many matches to give for each issue. */
  limit?: number;
  /** How many issues may be read from the tracker first. */
  mostRead?: number;
}

interface Findings {
  matches: Match[];
  suggested_labels: string[];
}

/** For `catch`: a tracker's failure becomes a value, and anything else is still thrown. */
function trackerFault(error: unknown): PiperError {
  if (error instanceof PiperError) return error;
  throw error;
}

/** Undefined without a model, or when it fails: the comparison is then by words alone. */
async function vectorOf({ embedder, log }: Services, owner: Owner, gist: string) {
  const key = `${ownerKey(owner)}:${embedder?.model}:${gist}`;
  const made = async () => embedder?.embed([gist]).catch((err) => log.warn({ err }, 'could not embed an issue'));
  const vector = vectors.get(key) ?? (await made())?.[0];
  vectors.set(key, vector);
  return vector;
}

/** Embeds on the spot when few vectors are missing, as in a small project or just after a filing. */
async function embedFew(services: Services, owner: Owner, indexId: string, set: IssueSet): Promise<void> {
  const missing = set.members().filter((member) => !member.vector);
  if (!services.embedder || missing.length > FEW_UNEMBEDDED) return;
  const made = [];
  for (const member of missing) {
    member.vector = await vectorOf(services, owner, member.report.gist);
    if (!member.vector) break;
    made.push({ number: member.number, version: member.version, vector: member.vector });
  }
  await indexStore(services.db, owner, indexId).saveVectors(services.embedder.model, made);
}

/** The repository's labels are read again when the list is old or the issues show one more or fewer in use. */
async function suggesterFor({ tracker }: Place, indexId: string, set: IssueSet) {
  const members = set.members();
  const inUse = new Set<string>();
  for (const member of members) for (const label of member.labels) inUse.add(label);
  let list = labelLists.get(indexId);
  if (list?.inUse !== inUse.size) {
    const labels = await withTimeout(tracker.title, TRACKER_PATIENCE_MS, () => tracker.labels()).catch(trackerFault);
    list = labels instanceof PiperError ? undefined : { names: labels.map(({ name }) => name), inUse: inUse.size };
    labelLists.set(indexId, list);
  }
  return labelSuggester(list?.names ?? [], members, inUse.size > 0 ? await tracker.me() : '');
}

/** Reads the latest changes for a short while. A tracker's failure is given back, not thrown. */
export async function catchUp(services: Services, owner: Owner, place: Place, mostRead = Infinity) {
  const from = await indexOf(services, owner, place);
  const stopAtMs = Date.now() + TRACKER_PATIENCE_MS / 2;
  const goOn = (read: number) => read - (from.walk?.read ?? 0) < mostRead && Date.now() < stopAtMs;
  const refresh = () => refreshIndex(services, owner, place, { from, goOn });
  const state = await withTimeout(place.tracker.title, TRACKER_PATIENCE_MS, refresh).catch(trackerFault);
  return state instanceof PiperError
    ? { id: from.id, complete: false, fault: state }
    : { id: from.id, complete: isCurrent(state), fault: undefined };
}

/**
 * The likely duplicates of each proposed issue, best first, with labels that would suit it. It starts no workflow
 * and does not fail when the tracker does: `coverage` says how far the answer can be trusted.
 */
export async function findDuplicates(
  services: Services,
  owner: Owner,
  place: Place,
  proposed: Proposed[],
  { limit = 5, mostRead }: Options = {},
): Promise<{ findings: Findings[]; coverage: Coverage }> {
  const reports = proposed.map(reportOf);
  const embedAll = async () => {
    const made = [];
    for (const { gist } of reports) made.push(await vectorOf(services, owner, gist));
    return made;
  };
  const [{ id, complete, fault }, asked] = await Promise.all([catchUp(services, owner, place, mostRead), embedAll()]);
  const set = await loadIssueSet(services, owner, id);
  const [suggest] = await Promise.all([
    fault ? undefined : suggesterFor(place, id, set),
    embedFew(services, owner, id, set),
  ]);

  const findings = reports.map((report, at) => {
    const matches = set.matches(report, asked[at], limit);
    return { matches, suggested_labels: suggest?.(report.title, matches) ?? [] };
  });
  const members = set.members();
  const by_meaning = asked.includes(undefined) ? 0 : members.filter((member) => member.vector).length;
  return { findings, coverage: { complete, compared: members.length, by_meaning, error: fault?.message } };
}

/** Whether a match still stands in the tracker, as a deleted or moved issue does not. If it cannot tell, it does. */
export async function stillExists(services: Services, owner: Owner, place: Place, number: number): Promise<boolean> {
  const { tracker } = place;
  const issue = await withTimeout(tracker.title, TRACKER_PATIENCE_MS, () => tracker.get(number)).catch(trackerFault);
  if (!isKind(issue, 'not_found')) return true;
  await indexStore(services.db, owner, (await indexOf(services, owner, place)).id).forget(number);
  return false;
}
