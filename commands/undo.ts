import { DateTime } from 'luxon';
import { z } from 'zod';
import { conversationStore } from '../db/conversations.js';
import { receiptStore, type StoredReceipt } from '../db/receipts.js';
import { workflowStore } from '../db/workflows.js';
import { PiperError } from '../domain/errors.js';
import { bullets, link, md, numbered, paragraphs } from '../domain/markdown.js';
import { Question } from '../domain/reply.js';
import { count, stemOf, wordsOf } from '../domain/words.js';
import { hasEnded } from '../domain/workflow.js';
import { waitFor } from '../runtime/wait.js';
import { pageCount, paging, text } from './arguments.js';
import { type Call, readCommand, writeCommand } from './command.js';

const RECENT = 100;
const MOST_LISTED = 20;
const JUST_NOW_MS = 15 * 60_000;
const MOST_UNPREVIEWED = 25;
const FINISH_WAIT_MS = 5000;

const isUndo = ({ inverse }: StoredReceipt) => 'impossible' in inverse && inverse.undo === true;
const standing = (receipts: StoredReceipt[]) => receipts.filter((receipt) => !receipt.undone_at && !isUndo(receipt));
const optionsFor = (receipts: StoredReceipt[]) =>
  receipts.slice(0, 5).map(({ id, summary }) => ({ label: `Undo: ${summary}`, args: { change: id } }));

/** One option for each request, since one undo takes back all that a request did. */
function requestOptions(receipts: StoredReceipt[]) {
  return [...new Set(receipts.map(({ workflow_id }) => workflow_id))].slice(0, 5).map((change) => {
    const [first, ...rest] = receipts.filter(({ workflow_id }) => workflow_id === change);
    return {
      label: `Undo: ${first?.summary}${rest.length > 0 ? ', and the rest of that request' : ''}`,
      args: { change },
    };
  });
}

const listActivity = readCommand({
  name: 'list_activity',
  title: 'List activity',
  description: 'Shows the receipt of every change Piper has made for you.',
  group: 'settings',
  keywords: ['receipts', 'history', 'audit'],
  args: z.object(paging),
  examples: [
    'what have you done for me today?',
    'show my recent activity',
    'list the changes you made',
    'what was the last thing you changed',
    'show the audit log',
    'activity',
    'which actions did you take this week',
    'show me the receipts',
    'what did you just do',
    'history of my changes',
    'did that go through?',
    'what have I changed through you lately',
    'what can I undo',
    'show everything you created or closed yesterday',
    'did you file that issue',
    'log of your actions',
    'what have you been up to on my behalf',
    'paper trail for today',
    'which edits did you make',
    "run down everything you've filed or changed",
    'what did you touch this morning',
    'show your work log',
  ],
  async read({ services, ctx }, page) {
    const { rows, total_count } = await receiptStore(services.db, ctx).list(page);
    const lines = rows.map(({ summary, url, created_at, source, undone_at }) => {
      const when = DateTime.fromISO(created_at, { zone: ctx.timezone, locale: 'en-GB' }).toFormat('d LLL HH:mm');
      return `${link(summary, url)} (${when}, from ${source}${undone_at ? ', undone' : ''})`;
    });
    const heading =
      total_count > 0
        ? `${pageCount(rows.length, total_count, page.offset, 'change')}, newest first:`
        : 'I have made no changes for you yet.';
    const activity = rows.map(({ inverse, ...receipt }) => ({
      ...receipt,
      user_id: ctx.userId,
      can_undo: 'name' in inverse && !receipt.undone_at,
    }));
    return {
      text: paragraphs(heading, numbered(lines)),
      data: { activity, total_count },
      entities: rows.map(({ id, summary, created_at }) => ({
        kind: 'change',
        id,
        label: `change "${summary}"`,
        title: summary,
        created_at,
      })),
    };
  },
});

/** What the last request changed. One that changed nothing is not skipped in silence: that would undo the wrong thing. */
async function lastChanges({ services, ctx, sessionId, message }: Call): Promise<StoredReceipt[]> {
  const [workflows, receipts] = [workflowStore(services.db, ctx), receiptStore(services.db, ctx)];
  const inSession = sessionId ? await workflows.latest(sessionId, 'undo', RECENT) : [];
  const [lastTurn] = sessionId ? await conversationStore(services.db, ctx).recentTurns(sessionId, 1) : [];
  for (const { id, created_at } of inSession.length > 0
    ? inSession
    : await workflows.latest(undefined, 'undo', RECENT)) {
    const { status } = await waitFor(services, ctx, id, FINISH_WAIT_MS);
    if (!hasEnded(status)) {
      throw new PiperError(
        'conflict',
        `Your last request is still ${status}. Let it end, or cancel it, and then undo.`,
      );
    }
    const made = await receipts.ofWorkflow(id);
    if (standing(made).length > 0) {
      const doubtful =
        (lastTurn?.intent.failed && /\b(that|this|it)\b/i.test(message ?? '')) ||
        (inSession.length === 0 && Date.now() - Date.parse(created_at) > JUST_NOW_MS);
      if (!doubtful || message === undefined) return standing(made);
      throw new Question('I changed nothing just now. Undo my last change before that?', {
        options: requestOptions(standing(made)),
      });
    }
    if (made.length > 0) continue;
    const earlier = standing((await receipts.list({ limit: RECENT, offset: 0 })).rows);
    if (earlier.length === 0) break;
    throw new Question('Your last request changed nothing. Undo an earlier change?', {
      options: requestOptions(earlier),
    });
  }
  throw new PiperError('not_found', 'There is nothing to undo.');
}

async function namedChanges({ services, ctx }: Call, name: string): Promise<StoredReceipt[]> {
  const receipts = receiptStore(services.db, ctx);
  const one = await receipts.find(name);
  const byId = one ? [one] : await receipts.ofWorkflow(name);
  if (byId.length > 0) {
    const left = byId.filter((receipt) => !receipt.undone_at);
    if (left.length === 0) throw new PiperError('conflict', 'That has been undone already.');
    return left;
  }
  const stems = wordsOf(name)
    .filter((word) => !/^(the|my|that|of|on|to|a|i|you|change|issue|ticket|last)$/.test(word))
    .map(stemOf);
  const fits = ({ summary }: StoredReceipt) => stems.every((stem) => wordsOf(summary).map(stemOf).includes(stem));
  const found = stems.length > 0 ? standing((await receipts.list({ limit: RECENT, offset: 0 })).rows).filter(fits) : [];
  if (found.length > 1) throw new Question('Which change?', { options: optionsFor(found) });
  if (found.length === 0)
    throw new PiperError('not_found', `No recent change matches "${name}". Say "list my activity" to see them.`);
  return found;
}

const undo = writeCommand({
  name: 'undo',
  title: 'Undo',
  description: 'Takes back your last request, or a change that you name.',
  group: 'settings',
  keywords: ['revert', 'reverse'],
  args: z.object({
    change: text(500)
      .optional()
      .meta({ description: "A receipt's or a workflow's id, or words from the receipt", refers: 'change' }),
  }),
  examples: [
    'undo that',
    'undo',
    'revert the last change',
    'take that back',
    'oops, undo it',
    'roll back what you just did',
    'reverse my last action',
    'that was a mistake, put it back',
    'undo closing #12',
    'undo the comment you posted',
    'change it back',
    "I didn't mean to do that, revert it",
    'undo the last two changes',
    'ctrl z',
    'cancel what you just did',
    'restore it to how it was before',
    'scratch that',
    'whoops, wrong one, reverse that',
    'put it back the way it was',
    'I take that back',
    'rewind the last step',
    "that wasn't what I wanted, roll it back",
    'back out that change',
    'unwind what you did',
    'undo the label change on #12',
    'revert your last edit to issue 7',
  ],
  parse(said) {
    const named = /\b(?:undo|revert|reverse|take back|roll ?back)\s+(.+)$/is.exec(said.text)?.[1];
    // The activity list is newest first, so "the last one" must not be read as its last line.
    const justNow =
      /^(?:\s*\b(?:that|this|it|the|my|your|last|latest|previous|most|recent|one|thing|change|action|step|edit|request|command|what|whatever|you|i|just|did|made|all|of|back|now)\b)*\s*(?:[,.;!-].*)?$/is;
    return {
      change: named && !justNow.test(named) ? named.replace(/^(?:number|change|no\.?) (?=\d+$)/i, '') : undefined,
    };
  },
  workflow: 'undo',
  async prepare(call, { change }) {
    const receipts = await (change ? namedChanges(call, change) : lastChanges(call));
    const [first, second] = receipts;
    if (first && !second && 'impossible' in first.inverse) {
      throw new PiperError('conflict', `I cannot undo "${first.summary}". ${first.inverse.impossible}`);
    }
    const preview = receipts.length > MOST_UNPREVIEWED;
    const changes = receipts.map(({ id }) => id).reverse();
    return {
      input: { changes, preview },
      hold: preview,
      text: first && !second ? md`Undoing: ${first.summary}.` : `Undoing ${count(changes.length, 'change')}.`,
    };
  },
  done({ undone, refused }) {
    const list = (lines: string[]) =>
      bullets(
        lines.length > MOST_LISTED ? [...lines.slice(0, MOST_LISTED), `and ${lines.length - MOST_LISTED} more`] : lines,
      );
    return {
      text: paragraphs(
        undone.length > 0 && `Undone:\n${list(undone.map(({ summary, url }) => link(summary, url)))}`,
        refused.length > 0 && `Not undone:\n${list(refused.map(({ summary, reason }) => md`${summary}. ${reason}`))}`,
      ),
      data: { undone, refused },
    };
  },
});

export const undoCommands = [listActivity, undo];
