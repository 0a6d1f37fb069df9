import type { Issue, IssueComment } from '../../domain/issue.js';
import type { Project } from '../../domain/project.js';
import type { Args } from '../../domain/reply.js';
import { act, openCommand } from '../lib/actions.js';
import { ago, dayAndTime, humanize } from '../lib/format.js';
import { useRead } from '../lib/query.js';
import { Button } from '../ui/button.js';
import { Avatar, IssueState, Labels } from '../ui/cards.js';
import { Form } from '../ui/form.js';
import { Page, Panel } from '../ui/layout.js';
import { Markdown } from '../ui/markdown.js';
import { Answered } from '../ui/states.js';

const COMMENTS = 20;

function Facts({ issue, target }: { issue: Issue; target: Args }) {
  const { state, close_reason, assignees, labels, milestone, author, created_at } = issue;
  return (
    <dl class="facts">
      <dt>Status</dt>
      <dd>
        <IssueState {...issue} />
        {humanize(state === 'closed' && close_reason ? close_reason : state)}
      </dd>
      <dt>Assignees</dt>
      <dd>
        {assignees.join(', ') || (
          <Button onClick={() => act('assign_issue', { ...target, assignees: ['me'] })}>Assign to me</Button>
        )}
      </dd>
      <dt>Labels</dt>
      <dd>{labels.length > 0 ? <Labels labels={labels} /> : 'None'}</dd>
      <dt>Milestone</dt>
      <dd>{milestone ?? 'None'}</dd>
      <dt>Filed</dt>
      <dd>{`${dayAndTime(created_at)}, by ${author}`}</dd>
    </dl>
  );
}

function Comments({ comments, total, target }: { comments: IssueComment[]; total: number; target: Args }) {
  async function add({ body }: Record<string, string>, form: HTMLFormElement) {
    if (await act('comment_issue', { ...target, body })) form.reset();
  }
  return (
    <Panel title="Comments" note={total > comments.length ? `The latest ${comments.length} of ${total}` : undefined}>
      {comments.map(({ id, author, body, created_at }) => (
        <div class="row passage" key={id}>
          <Avatar name={author} />
          <div class="grow">
            <span class="title">{author}</span> <small>{ago(created_at)}</small>
            <Markdown text={body} />
          </div>
        </div>
      ))}
      <div class="padded">
        <Form submit="Comment" onSubmit={add}>
          <textarea name="body" data-main-input required rows={3} aria-label="Comment" placeholder="Leave a comment…" />
        </Form>
      </div>
    </Panel>
  );
}

export function IssuePage({ projectId: project_id, number }: { projectId: string; number: string }) {
  const target = { project_id, issue: number };
  const query = useRead<{ issue: Issue; comments: IssueComment[] }>('show_issue_details', {
    ...target,
    comments: COMMENTS,
  });
  const project = useRead<{ project: Project }>('get_project', { project_id }).value?.data?.project;
  const shown = query.value?.data?.issue;
  const actions = shown && (
    <div class="inline">
      <Button onClick={() => openCommand('update_issue', { ...target, title: shown.title, body: shown.body })}>
        Edit
      </Button>
      <Button onClick={() => act(shown.state === 'open' ? 'close_issue' : 'reopen_issue', target)}>
        {shown.state === 'open' ? 'Close issue' : 'Reopen'}
      </Button>
    </div>
  );
  const parents = [
    { title: 'Projects', href: '/projects' },
    ...(project ? [{ title: project.name, href: `/projects/${project_id}` }] : []),
  ];
  return (
    <Page title={shown?.key ?? 'Issue'} parents={parents}>
      <Answered query={query}>
        {({ issue, comments }) => (
          <div class="columns issue">
            <div>
              <div class="intro">
                <h2 class="headline grow">{issue.title}</h2>
                {actions}
              </div>
              {issue.body.trim() ? <Markdown text={issue.body} /> : <p class="muted">No description.</p>}
              <Comments comments={comments} total={issue.comment_count} target={target} />
            </div>
            <Facts issue={issue} target={target} />
          </div>
        )}
      </Answered>
    </Page>
  );
}
