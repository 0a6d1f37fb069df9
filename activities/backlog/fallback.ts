import { filingChoice } from '../../db/filing-choices.js';
import { receiptStore } from '../../db/receipts.js';
import { sendStore } from '../../db/sends.js';
import { isKind, type PiperError } from '../../domain/errors.js';
import { type Project, repositoryOf, type Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { openPlace } from '../../runtime/trackers.js';

/** A rate limit that ends sooner is waited out. */
const LONGEST_WAIT_MS = 60_000;

/** The tracker is out of reach, and certainly made nothing. A fault in the request itself is the user's to mend. */
const isTurnedAway = (error: unknown): error is PiperError =>
  isKind(error, 'not_connected', 'forbidden', 'not_found', 'unsupported') ||
  (isKind(error, 'unavailable') && error.neverSent) ||
  (isKind(error, 'rate_limited') && (error.retryAfterMs ?? 0) > LONGEST_WAIT_MS);

/**
 * Files in the first tracker, or in the project's fallback when the first certainly did not take the issue. The
 * choice is stored before the fallback is written to, so no retry goes back to the other tracker.
 */
export async function withFallback<Filed>(
  services: Services,
  step: Step,
  project: Project | undefined,
  file: { first(): Promise<Filed>; fallback(target: Target): Promise<Filed> },
): Promise<Filed & { refusal: string | null }> {
  const { db } = services;
  const choice = filingChoice(db, step.job, step.workflow_id);
  const isUnclear = async () => (await sendStore(db, step.job).unsettled(step.workflow_id)).length > 0;
  let chosen = project && (await choice.find());
  const location = project?.tracker.fallback;
  // Stored too, as the record of an unclear ending goes once a later attempt is refused.
  if (location && !chosen && (await isUnclear())) chosen = await choice.make(null);

  let fallback = chosen?.fallback;
  if (!fallback) {
    try {
      return { ...(await file.first()), refusal: null };
    } catch (error) {
      if (!project || !location || chosen || !isTurnedAway(error)) throw error;
      // The failure may have come after the filing, from a comment with the rest of a long body.
      const made = await receiptStore(db, step.job).ofWorkflow(step.workflow_id);
      if (made.length > 0 || (await isUnclear())) throw error;
      const where = { project_id: project.id, repository: repositoryOf(location) };
      // With no connection to the fallback, the first tracker is the only hope, and its failure the news.
      const place = await openPlace(services, step.job, where, project).catch(() => undefined);
      fallback = place && (await choice.make({ target: place.target, refusal: error.message })).fallback;
      if (!fallback) throw error;
    }
  }
  return { ...(await file.fallback(fallback.target)), refusal: fallback.refusal };
}
