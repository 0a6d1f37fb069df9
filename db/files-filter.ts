import { sql } from 'kysely';
import type { FileFilter } from '../domain/file.js';

/** The condition on a row of `files`. */
export function fitting({ id, project_id, types, since, before }: FileFilter) {
  const conditions = [
    id && sql`files.id = ${id}`,
    project_id && sql`files.project_id = ${project_id}`,
    types && sql`files.type = any(${types})`,
    since && sql`files.updated_at >= ${since}`,
    before && sql`files.updated_at < ${before}`,
  ].filter(Boolean);
  return sql<boolean>`${sql.join([sql`true`, ...conditions], sql` and `)}`;
}
