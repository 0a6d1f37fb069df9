import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import type { NewProject, Project, ProjectChanges, TrackerConfig } from '../domain/project.js';
import {
  type Database,
  isUniqueViolation,
  type Json,
  json,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Timestamp,
} from './schema.js';

declare module './schema.js' {
  interface Tables {
    ranked_projects: OwnerColumns & Project;
    projects: OwnerColumns & {
      id: Generated<string>;
      name: string;
      description: string;
      status: Generated<Project['status']>;
      tracker: Json<TrackerConfig>;
      default_since: string | null;
      created_at: Timestamp;
      updated_at: Timestamp;
    };
  }
}

export const nameTaken = (name: string) =>
  new PiperError('conflict', `You already have a project called ${name}. Pick another name.`);

const refuseTaken = (name: string | undefined) => (error: unknown) => {
  throw name && isUniqueViolation(error) ? nameTaken(name) : error;
};

export function projectStore(db: Database, owner: Owner) {
  /** Oldest first, archived ones too. */
  const list = (): Promise<Project[]> =>
    db
      .selectFrom('ranked_projects')
      .select(['id', 'name', 'description', 'status', 'tracker', 'created_at', 'updated_at', 'is_default'])
      .where(ownedBy(owner))
      .orderBy('created_at')
      .execute();

  async function get(id: string): Promise<Project> {
    const project = (await list()).find((candidate) => candidate.id === id);
    if (!project) throw new PiperError('not_found', 'You have no project with that id. List your projects to find it.');
    return project;
  }

  const one = (id: string) => db.updateTable('projects').where(ownedBy(owner)).where('id', '=', id);

  return {
    list,
    get,

    async create(project: NewProject): Promise<Project> {
      const values = { ...ownerColumns(owner), ...project, tracker: json(project.tracker) };
      const insert = db.insertInto('projects').values(values).returning('id');
      return get((await insert.executeTakeFirstOrThrow().catch(refuseTaken(project.name))).id);
    },

    async update(id: string, { tracker, ...changes }: ProjectChanges): Promise<Project> {
      const values = { ...changes, tracker: tracker && json(tracker), updated_at: sql<string>`now()` };
      await one(id).set(values).execute().catch(refuseTaken(changes.name));
      return get(id);
    },

    async makeDefault(id: string): Promise<Project> {
      await one(id).set({ default_since: sql`clock_timestamp()` }).execute();
      return get(id);
    },
  };
}
