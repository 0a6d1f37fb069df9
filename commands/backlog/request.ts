import { z } from 'zod';
import {
  ISSUE_KINDS,
  type IssueRequest,
  PRIORITIES,
  priorityLabel,
  priorityOfLabel,
} from '../../domain/issue-draft.js';
import type { Said } from '../../domain/language/said.js';
import { noCustomFields } from '../../integrations/trackers/checks.js';
import type { Place } from '../../runtime/trackers.js';
import { text } from '../arguments.js';
import { customFields, names } from '../issues/args.js';

/** What `create_issue` and `draft_issue` are both told. */
export const issueFields = z.object({
  title: text(10_000).meta({ description: 'What it is about', ask: 'What should the issue be about?' }),
  body: z.string().max(200_000).optional().describe('Its description, in Markdown'),
  kind: z.enum(ISSUE_KINDS).optional().describe('A bug also gets the label "bug"'),
  labels: names("Labels, added to the project's default ones"),
  assignees: names('Who should work on it; "me" is you'),
  priority: z.enum(PRIORITIES).optional().describe("Adds the repository's label for this priority"),
  fields: customFields.optional().describe("Custom fields by name or id, laid over the project's default ones"),
});

const LEVEL = 'urgent|critical|highest|high|top|medium|normal|low|p[0-3]';
const PERSON = String.raw`@?[\p{L}][\p{L}\p{N}_.-]*`;
// A clause counts only where another clause or the sentence ends: "tasks assigned to me are hidden" assigns nobody.
const clause = (words: string) =>
  new RegExp(String.raw`(?:[,;.]\s*|\s)(?:and\s+)?(?:${words})(?=\s*(?:$|[,;:]|\s(?:and|with|label)))`, 'iu');
const PRIORITY_CLAUSE = clause(
  `(?:(?:with|as|it's|make it|mark it(?: as)?) (?:an? )?)?((?:${LEVEL})[ -]priority|priority:? (?:${LEVEL})|(?<=(?:,|it|it's|as) )(?:urgent|critical|p[0-3]))`,
);
const PRIORITY_ADJECTIVE = new RegExp(
  String.raw`\b((?:${LEVEL})[ -]priority|urgent|critical|p[0-3]) (?=bug|issue|ticket|task|feature|defect|story)`,
  'i',
);
const ASSIGNMENT = clause(
  `assign(?:ed)?(?: it| this)? to (${PERSON}(?: and (?!label|tag|mark|make|link)${PERSON}(?=\\s*(?:$|[,;:])))?)`,
);

export function issueFieldsIn(said: Said): Partial<z.input<typeof issueFields>> {
  const level =
    (said.has(PRIORITY_ADJECTIVE) ? said.take(PRIORITY_ADJECTIVE) : undefined) ?? said.take(PRIORITY_CLAUSE);
  const people = said.take(ASSIGNMENT)?.split(' and ');
  return {
    kind: said.oneOf({ bug: ['bug', 'defect'], feature: ['feature', 'enhancement', 'story'], task: ['task', 'chore'] }),
    labels: said.labels(),
    priority: level === undefined ? undefined : priorityOfLabel(level.replace(/top/i, 'highest')),
    assignees: people?.map((name) => (/^(?:me|myself)$/i.test(name) ? 'me' : name.replace(/^@/, ''))),
    title: said.subject(),
  };
}

export async function issueRequest(
  { target, tracker }: Place,
  { title, body, kind, labels, assignees, priority, fields }: z.output<typeof issueFields>,
  message: string | undefined,
): Promise<IssueRequest> {
  if (Object.keys(fields ?? {}).length > 0 && !tracker.checkFields) throw noCustomFields(tracker.title);
  const request = { target, title, body, kind, labels, assignees, fields, message };
  if (!priority) return request;
  // A tracker that is down for a moment must not refuse the filing, which will wait for it.
  const known = await tracker.labels().catch(() => []);
  const label = priorityLabel(
    priority,
    known.map(({ name }) => name),
  );
  return { ...request, labels: [...(labels ?? []), label] };
}
