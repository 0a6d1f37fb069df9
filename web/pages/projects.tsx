import { useState } from 'preact/hooks';
import type { Project } from '../../domain/project.js';
import { openCommand } from '../lib/actions.js';
import { useRead } from '../lib/query.js';
import { Button } from '../ui/button.js';
import { Icon } from '../ui/icon.js';
import { Page, Pager, Panel, Segments, usePaging } from '../ui/layout.js';
import { Answered, Empty } from '../ui/states.js';

const STATUSES = ['active', 'archived'] as const;

export const trackerOf = ({ tracker }: Project): string =>
  tracker.repository ? `${tracker.repository} on ${tracker.provider}` : 'Built-in tracker';

export function Projects() {
  const [status, setStatus] = useState<(typeof STATUSES)[number]>('active');
  const paging = usePaging(status);
  const query = useRead<{ projects: Project[]; total_count: number }>('list_projects', { status, ...paging.args });
  const create = (
    <Button icon="plus" tone="primary" onClick={() => openCommand('create_project')}>
      New project
    </Button>
  );
  return (
    <Page title="Projects" actions={create}>
      <Panel
        title="Your projects"
        actions={<Segments label="Status" options={STATUSES} value={status} onChange={setStatus} />}
      >
        <Answered query={query}>
          {({ projects, total_count }) => (
            <>
              {total_count === 0 && (
                <Empty
                  icon="project"
                  title={`No ${status} projects`}
                  hint="A project holds issues, in Piper or in your own tracker."
                >
                  {status === 'active' && create}
                </Empty>
              )}
              {projects.map((project) => (
                <a class="row" key={project.id} href={`/projects/${project.id}`}>
                  <span class="tile">
                    <Icon name="project" />
                  </span>
                  <div class="grow">
                    <div class="title clip">{project.name}</div>
                    <small class="clip">{project.description}</small>
                  </div>
                  {project.is_default && <span class="tag good">Default</span>}
                  <small class="wide-only">{trackerOf(project)}</small>
                  <Icon name="chevron" />
                </a>
              ))}
              <Pager paging={paging} total={total_count} />
            </>
          )}
        </Answered>
      </Panel>
    </Page>
  );
}
