import { useState } from 'preact/hooks';
import { type BacklogMetrics, STALE_DAYS } from '../../domain/backlog.js';
import type { IssuePage } from '../../domain/issue.js';
import type { Project } from '../../domain/project.js';
import { act, openCommand } from '../lib/actions.js';
import { shortDay } from '../lib/format.js';
import { useRead, useSettled } from '../lib/query.js';
import { Button } from '../ui/button.js';
import { IssueRow } from '../ui/cards.js';
import { Columns } from '../ui/charts.js';
import { Figures, Page, Pager, Panel, SearchBox, Segments, usePaging } from '../ui/layout.js';
import { Answered, Empty, Problem } from '../ui/states.js';
import { trackerOf } from './projects.js';

const STATES = ['open', 'closed', 'all'] as const;

function Issues({ project_id }: { project_id: string }) {
  const [state, setState] = useState<(typeof STATES)[number]>('open');
  const [typed, setTyped] = useState('');
  const words = useSettled(typed.trim());
  const paging = usePaging(`${state} ${words}`);
  const args = { project_id, state, query: words || undefined, ...paging.args };
  const query = useRead<IssuePage>(words ? 'search_issues' : 'list_issues', args);
  const page = query.value?.data;
  const filters = (
    <>
      <SearchBox label="Search issues" value={typed} onChange={setTyped} />
      <Segments label="State" options={STATES} value={state} onChange={setState} />
    </>
  );
  return (
    <Panel title="Issues" note={page && `${page.total_count}${page.total_capped ? '+' : ''}`} actions={filters}>
      <Answered query={query}>
        {({ issues, total_count }) => (
          <>
            {total_count === 0 && (
              <Empty
                icon="open"
                title={words ? 'No issue has those words' : `No ${state === 'all' ? '' : state} issues`}
              >
                <Button onClick={() => openCommand('create_issue', { project_id, title: words })}>File an issue</Button>
              </Empty>
            )}
            {issues.map((issue) => (
              <IssueRow key={issue.key} issue={issue} />
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Answered>
    </Panel>
  );
}

function Health({ metrics }: { metrics: BacklogMetrics }) {
  const { trend } = metrics;
  return (
    <>
      <Figures
        figures={[
          ['Open', metrics.open_issues],
          ['Unassigned', metrics.unassigned_issues],
          [`Untouched for ${STALE_DAYS} days`, metrics.stale_issues],
          ['Closed in 7 days', metrics.closed_last_7_days],
        ]}
      />
      {trend.some(({ opened, closed }) => opened + closed > 0) && (
        <Panel title="Trend" note={`The last ${trend.length} weeks`}>
          <Columns
            title="Issues opened and closed, by week"
            labels={trend.map(({ week }) => shortDay(week))}
            series={[
              { name: 'Opened', tone: 'second', values: trend.map(({ opened }) => opened) },
              { name: 'Closed', tone: 'accent', values: trend.map(({ closed }) => closed) },
            ]}
          />
        </Panel>
      )}
    </>
  );
}

function About({ project }: { project: Project }) {
  const { id: project_id, name, description, status, is_default } = project;
  return (
    <div class="intro">
      <div class="grow">
        <div class="inline wraps">
          <p class="headline">{name}</p>
          <span class="tag">{trackerOf(project)}</span>
          {status === 'archived' && <span class="tag warn">Archived</span>}
        </div>
        <p class="muted">{description}</p>
      </div>
      <div class="inline">
        <Button onClick={() => openCommand('update_project', { project_id, name, description })}>Edit</Button>
        {status === 'active' && <Button onClick={() => act('triage_issues', { project_id })}>Triage</Button>}
        {status === 'active' && !is_default && (
          <Button onClick={() => act('set_default_project', { project_id })}>Make default</Button>
        )}
        <Button onClick={() => act(status === 'active' ? 'archive_project' : 'restore_project', { project_id })}>
          {status === 'active' ? 'Archive' : 'Restore'}
        </Button>
      </div>
    </div>
  );
}

function Contents({ project }: { project: Project }) {
  const status = useRead<{ metrics: BacklogMetrics | null }>('get_project_status', { project_id: project.id });
  return (
    <>
      <About project={project} />
      <Answered query={status}>
        {({ metrics }, { error = '' }) => (metrics ? <Health metrics={metrics} /> : <Problem message={error} />)}
      </Answered>
      <Issues project_id={project.id} />
    </>
  );
}

export function ProjectPage({ id: project_id }: { id: string }) {
  const query = useRead<{ project: Project }>('get_project', { project_id });
  const project = query.value?.data?.project;
  const file = project?.status === 'active' && (
    <Button icon="plus" tone="primary" onClick={() => openCommand('create_issue', { project_id })}>
      New issue
    </Button>
  );
  return (
    <Page title={project?.name ?? 'Project'} parents={[{ title: 'Projects', href: '/projects' }]} actions={file}>
      <Answered query={query}>{(data) => <Contents project={data.project} />}</Answered>
    </Page>
  );
}
