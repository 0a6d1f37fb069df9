import { conversationStore } from '../../db/conversations.js';
import { projectStore } from '../../db/projects.js';
import { PiperError } from '../../domain/errors.js';
import { md, plainText } from '../../domain/markdown.js';
import type { Project } from '../../domain/project.js';
import type { Entity } from '../../domain/reply.js';
import { shorten } from '../../domain/words.js';
import { withTimeout } from '../../integrations/breakers.js';
import { termsOf } from '../../knowledge/search/terms.js';
import { searchDocuments } from '../../runtime/documents.js';
import { openPlace } from '../../runtime/trackers.js';
import type { Call } from '../command.js';
import { issueEntity, issueLine } from '../issues/args.js';
import { projectEntity } from '../project-args.js';
import { fileEntity } from './file-args.js';
import { hitData, hitLine } from './hits.js';
import { pages } from './page-source.js';

export interface Search {
  query: string;
  limit: number;
  project?: Project;
  /** The time left, with enough kept back to answer with what has come in. */
  deadlineMs: number;
}

export interface Result {
  line: string;
  data: object;
  entity?: Entity;
}

export interface Found {
  results: Result[];
  /** Sentences on what is missing from them. */
  shortfalls?: string[];
  /** Nothing answered, so that no results does not mean no matches. */
  failed?: boolean;
}

/** Somewhere that `search` looks. */
export interface Source {
  /** Its key in `results`, and in the `sources` argument. */
  name: string;
  title: string;
  /** Said when it fails or is late. */
  fallback: string;
  find(call: Call, search: Search): Promise<Found>;
}

const files: Source = {
  name: 'files',
  title: 'Files',
  fallback: 'Your files could not be searched in time. "Search my files for ..." waits longer.',
  async find({ services, ctx }, { query, limit, project, deadlineMs }) {
    const search = { text: query, filter: { project_id: project?.id }, limit, offset: 0, deadlineMs };
    const { hits, shortfall } = await searchDocuments(services, ctx, { ...search, unit: 'file' });
    const results = hits.map((hit) => ({
      line: hitLine(hit, query),
      data: hitData(hit, query),
      entity: fileEntity(hit.file),
    }));
    return { results, shortfalls: shortfall ? [shortfall] : [] };
  },
};

const conversations: Source = {
  name: 'conversations',
  title: 'Conversations',
  fallback: 'Earlier conversations could not be searched in time. "Search our conversations for ..." waits longer.',
  async find({ services, ctx }, { query, limit }) {
    const { rows } = await conversationStore(services.db, ctx).search(query, { limit, offset: 0 });
    const results = rows.map(({ id, session_id, user_message, assistant_response, created_at: timestamp }) => ({
      line: md`"${shorten(user_message, 120)}" → ${shorten(plainText(assistant_response), 120)}`,
      data: { id, session_id, user_message, assistant_response, timestamp },
    }));
    return { results };
  },
};

const projects: Source = {
  name: 'projects',
  title: 'Projects',
  fallback: 'Projects could not be searched in time. Say "list my projects" to see them.',
  async find({ services, ctx }, { query, limit }) {
    const wanted = termsOf(query);
    const fitting = (await projectStore(services.db, ctx).list()).filter(({ name, description }) => {
      const own = termsOf(`${name} ${description}`);
      return wanted.filter((term) => own.includes(term)).length > wanted.length / 2;
    });
    const results = fitting.slice(0, limit).map((project) => {
      const { id, name, description, status } = project;
      const line = md`**${name}**${status === 'archived' ? ' (archived)' : ''}${description && `: ${shorten(description, 160)}`}`;
      return { line, data: { id, name, description, status }, entity: projectEntity(project) };
    });
    return { results };
  },
};

async function issuesIn({ services, ctx }: Call, project: Project, { query, limit }: Search): Promise<Result[]> {
  const target = { project_id: project.id };
  const { tracker } = await openPlace(services, ctx, target, project);
  const { issues } = await tracker.search(query, { state: 'all', limit });
  return issues.map((issue) => ({
    line: `${issueLine(issue)} ${md`in ${project.name}`}`,
    data: { ...issue, body: shorten(issue.body, 300), ...target, project: project.name },
    entity: issueEntity(issue, target, tracker.title),
  }));
}

const issues: Source = {
  name: 'issues',
  title: 'Issues',
  fallback: 'Issues could not be searched in time. "Search issues for ..." waits longer.',
  async find(call, search) {
    const { services, ctx } = call;
    const all = search.project ? [search.project] : await projectStore(services.db, ctx).list();
    const active = all.filter((project) => project.status === 'active' || search.project);
    const shortfalls: string[] = [];
    const lists = await Promise.all(
      active.map((project) => {
        const asking = issuesIn(call, project, search);
        return withTimeout('Its tracker', search.deadlineMs, () => asking).catch((error): undefined => {
          if (!(error instanceof PiperError)) throw error;
          const cause = error.kind === 'unavailable' ? 'Its tracker did not answer in time.' : error.message;
          shortfalls.push(`Issues in ${project.name} were not searched. ${cause}`);
        });
      }),
    );
    // Trackers' scores cannot be compared, so each project's best comes first, then each one's second.
    const placed = lists.flatMap((list) => list?.map((result, place) => ({ result, place })) ?? []);
    const results = placed.sort((a, b) => a.place - b.place).map(({ result }) => result);
    return { results: results.slice(0, search.limit), shortfalls, failed: lists.length > 0 && !lists.some(Boolean) };
  },
};

/** In the order shown. A provider that can be searched adds its row here. */
export const sources: Source[] = [files, pages, issues, projects, conversations];
