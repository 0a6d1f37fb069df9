import { figureStore } from '../../db/issue-figures.js';
import { factsOf, type IssueFacts, type Match } from '../../domain/backlog.js';
import { isKind, PiperError } from '../../domain/errors.js';
import type { IssueEdit } from '../../domain/issue-edit.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Tracker } from '../../integrations/trackers/tracker.js';
import type { Member } from '../../knowledge/duplicates/issue-set.js';
import { labelSuggester } from '../../knowledge/duplicates/labels.js';
import { indexOf, tendIndex } from '../../runtime/issue-index.js';
import { loadIssueSet } from '../../runtime/issue-sets.js';
import type { Services } from '../../runtime/services.js';
import { namedPlace, openPlace } from '../../runtime/trackers.js';
import { type ProposedEdit, stageEdits } from '../issues/bulk.js';
import { checkpoint } from './indexing.js';

const MOST_NAMED = 10;
const NEIGHBOURS = 8;
const CHECKPOINT_EVERY = 100;

interface DuplicatePair {
  issue: IssueFacts;
  original: Match;
}

/** The oldest open issue that this one repeats. */
function originalOf(member: Member, neighbours: Match[]): Match | undefined {
  return neighbours
    .filter(({ strength, state, number }) => strength === 'strong' && state === 'open' && number < member.number)
    .sort((one, other) => one.number - other.number)[0];
}

/** Null when the tracker has no pull requests. A token may read issues and yet not those. */
async function waitingPulls(tracker: Tracker) {
  try {
    const open = await tracker.pullRequests?.({ state: 'open' });
    if (!open) return null;
    const waiting = open.pull_requests.filter(({ draft }) => !draft).reverse();
    return { total_count: waiting.length, total_capped: open.total_capped, longest: waiting.slice(0, MOST_NAMED) };
  } catch (error) {
    if (!(error instanceof PiperError) || error.retryable) throw error;
    return { error: error.message };
  }
}

export function reviewActivities(services: Services) {
  async function openBacklog({ job }: Step, target: Target) {
    const place = await openPlace(services, job, target);
    const { id } = await indexOf(services, job, place);
    const set = await loadIssueSet(services, job, id);
    await tendIndex(services, job, place);
    const open = set.members().filter(({ state }) => state === 'open');
    return { place, id, set, open: open.sort((one, other) => other.number - one.number) };
  }

  return {
    async findLikelyDuplicates(step: Step, target: Target) {
      const { set, open } = await openBacklog(step, target);
      const pairs: DuplicatePair[] = [];
      for (const [at, member] of open.entries()) {
        if (at % CHECKPOINT_EVERY === 0) await checkpoint(services, step, at, open.length);
        const original = originalOf(member, set.neighbours(member, NEIGHBOURS));
        if (original) pairs.push({ issue: factsOf(member), original });
      }
      return { total_count: pairs.length, pairs: pairs.slice(0, MOST_NAMED) };
    },

    async measureBacklog({ job }: Step, target: Target) {
      const place = await openPlace(services, job, target);
      const figures = figureStore(services.db, job, (await indexOf(services, job, place)).id);
      const [counted, ages, stale, unassigned, pull_requests] = await Promise.all([
        figures.metrics(job.timezone),
        figures.ages(),
        figures.neglected('stale', MOST_NAMED),
        figures.neglected('unassigned', MOST_NAMED),
        waitingPulls(place.tracker),
      ]);
      return { place: namedPlace(place), ...counted, ages, stale, unassigned, pull_requests };
    },

    /** Newest first, until there are `limit` proposals. Each is checked against the issue as the tracker has it now. */
    async proposeTriage(step: Step, { target, limit }: { target: Target; limit: number }) {
      const { place, set, open } = await openBacklog(step, target);
      const { tracker } = place;
      const labels = (await tracker.labels()).map(({ name }) => name);
      // Habit is left out: these issues are anyone's, and it would give them all the same label.
      const suggest = labelSuggester(labels, [], '');

      async function propose(member: Member): Promise<ProposedEdit | undefined> {
        const neighbours = set.neighbours(member, NEIGHBOURS);
        const add = member.labels.length === 0 ? suggest(member.title, neighbours) : [];
        const other = originalOf(member, neighbours)?.number;
        if (add.length === 0 && !other) return undefined;
        const issue = await tracker.get(member.number);
        if (issue.state !== 'open' || issue.title !== member.title) return undefined;
        const edit: IssueEdit = {};
        if (add.length > 0 && issue.labels.length === 0) edit.labels = { add };
        if (other && !(await tracker.isLinked(issue.number, { type: 'duplicate_of', other })))
          edit.duplicate_of = other;
        return edit.labels || edit.duplicate_of ? { issue, edit } : undefined;
      }

      const proposed: ProposedEdit[] = [];
      let examined = 0;
      for (const member of open) {
        if (proposed.length === limit) break;
        if (examined % CHECKPOINT_EVERY === 0) await checkpoint(services, step, examined, open.length);
        examined++;
        const proposal = await propose(member).catch((error) => {
          if (!isKind(error, 'not_found')) throw error;
        });
        if (proposal) proposed.push(proposal);
      }
      const staged = await stageEdits(services, step, place, proposed);
      return { place: namedPlace(place), staged, examined, open_issues: open.length };
    },
  };
}
