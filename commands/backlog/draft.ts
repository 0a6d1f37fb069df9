import { draftStore } from '../../db/issue-drafts.js';
import { PiperError } from '../../domain/errors.js';
import { type IssueRequest, kindOf, wantedLabels } from '../../domain/issue-draft.js';
import { bullets, md, paragraphs, quote } from '../../domain/markdown.js';
import { placeArgs } from '../../domain/project.js';
import { listOf } from '../../domain/words.js';
import { bestPassages } from '../../runtime/documents.js';
import { llmWording, plainWording } from '../../runtime/issue-drafts.js';
import { type Call, readCommand } from '../command.js';
import { inPlace, issueEntity, placeOf } from '../issues/args.js';
import { hitData, hitLine } from '../knowledge/hits.js';
import { notesFor } from './check.js';
import { coverageWarnings, labelsText, similarText } from './matches.js';
import { issueFields, issueFieldsIn, issueRequest } from './request.js';

const DEADLINE_MS = 15_000;

const FILE_IT = ['file', 'create', 'submit', 'send', 'post', 'open'].flatMap((verb) =>
  ['it', 'it now', 'that', 'this', 'the draft', 'the issue', 'the ticket'].map((rest) => `${verb} ${rest}`),
);

export const draftNotes = {
  no_llm: 'No LLM was used: it is a plain draft in your own words.',
  llm_failed: 'The LLM gave no usable answer, so it is a plain draft in your own words.',
  llm: undefined,
  user: undefined,
};

async function word({ services: { llm }, ctx }: Call, request: IssueRequest) {
  const kind = kindOf(request);
  const written = llm.configured
    ? await llmWording(llm, ctx, request, kind, DEADLINE_MS).catch((error) => {
        if (!(error instanceof PiperError)) throw error;
      })
    : undefined;
  const written_by = written ? 'llm' : llm.configured ? 'llm_failed' : 'no_llm';
  return { ...(written ?? plainWording(request, kind)), written_by } as const;
}

/** Documents are private, and a draft asked for in a chat room is shown to the room. */
const relatedPassages = async ({ services, ctx }: Call, title: string) =>
  ctx.origin ? [] : bestPassages(services, ctx, title, { limit: 3, deadlineMs: 500 });

export const draftIssue = readCommand({
  name: 'draft_issue',
  title: 'Draft an issue',
  description: 'Shows the issue that would be filed, with any like it, and files nothing until you say "file it".',
  group: 'issues',
  needs: 'tracker',
  args: issueFields.extend(inPlace),
  examples: [
    'draft an issue about [slow search on Android]',
    'write a draft ticket for [the new referral flow]',
    'draft a bug report: [avatars fail to load]',
    "write up a bug for [the double charge] but don't file it",
    'show me what a ticket for [bulk export] would look like',
    'help me word an issue about [confusing error messages]',
    'mock up a feature request for [saved filters]',
    'prepare a ticket about [the cookie banner] for me to review first',
    'draft a user story for [guest checkout]',
    'just a draft: [notifications arrive twice]',
    'compose an issue on [expired links] without filing it',
    'give me a first draft of a bug about [the frozen dashboard]',
    'sketch out a ticket for [two-factor login]',
    'preview an issue for [renaming workspaces]',
    'draft a ticket',
    'how would you write an issue for [lost drafts in the editor]',
    '[links in emails are broken], draft a ticket for that',
  ],
  parse: issueFieldsIn,
  async read(call, args) {
    const place = await placeOf(call, args);
    const { target, project, tracker, name } = place;
    const asked = await issueRequest(place, args, call.message ?? args.title);
    const [{ title, body, written_by }, notes, passages] = await Promise.all([
      word(call, asked),
      notesFor(call, place, asked),
      relatedPassages(call, asked.title),
    ]);
    const request = { ...asked, title, body, drafted_by: written_by };
    const { id } = await draftStore(call.services.db, call.ctx).add(call.sessionId, request);

    const { assignees = [] } = asked;
    const labels = wantedLabels(asked, project.tracker.default_labels);
    const facts = [
      labels.length > 0 && `Labels: ${listOf(labels)}.`,
      assignees.length > 0 && `Assigned to ${listOf(assignees.map((person) => (person === 'me' ? 'you' : person)))}.`,
    ];
    return {
      text: paragraphs(
        md`Draft for ${name}: **${title}**`,
        quote(body.replace(/^#+ (.*)\n+(?:> )?/gm, '$1: ')),
        md`${facts.filter(Boolean).join(' ')}`,
        passages.length > 0 &&
          `Related in your documents, and not part of the draft:\n${bullets(passages.map((hit) => hitLine(hit, title)))}`,
        similarText(notes.similar),
        labelsText(notes.suggested_labels),
        draftNotes[written_by],
        'Nothing is filed yet. Say "file it" to file this draft.',
      ),
      data: {
        draft: { id, title, body, labels, assignees },
        ...notes,
        related_passages: passages.map((hit) => hitData(hit, title)),
        llm_used: written_by === 'llm',
      },
      entities: notes.similar.map((match) => issueEntity(match, target, tracker.title)),
      choices: [
        {
          label: 'File it',
          words: FILE_IT,
          command: 'create_issue',
          args: { title, draft_id: id, ...placeArgs(target) },
        },
      ],
      warnings: coverageWarnings(notes.coverage),
    };
  },
});
