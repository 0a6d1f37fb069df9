import { sql } from 'kysely';

const column = async (db, table, field, { userId }) =>
  (await sql`select ${sql.ref(field)} as text from ${sql.table(table)} where user_id = ${userId}`.execute(db)).rows.map(
    ({ text }) => text,
  );

/** Each kind of write: the request that carries a tag, and every text in the place where it should land. */
export const kinds = [
  {
    share: 4,
    request: (tag) => ['/intent', { message: `file a bug: ${tag}`, allow_duplicate: true }],
    landed: async (_db, user) => (await user.repo.issues()).map(({ title }) => title),
  },
  {
    share: 2,
    request: (tag) => ['/commands/comment_issue', { issue: 1, body: tag }],
    landed: async (_db, user) => (await user.repo.comments(1)).map(({ body }) => body),
  },
  {
    share: 1,
    request: (tag) => ['/commands/create_issue', { title: tag, project: 'Notes' }],
    landed: (db, user) => column(db, 'local_issues', 'title', user),
  },
  {
    share: 1,
    request: (tag) => ['/commands/add_todo', { title: tag }],
    landed: (db, user) => column(db, 'todos', 'title', user),
  },
  {
    share: 1,
    request: (tag) => ['/commands/create_reminder', { title: tag, when: 'in 5 seconds' }],
    landed: (db, user) => column(db, 'notifications', 'text', user),
  },
  {
    share: 1,
    request(tag) {
      const form = new FormData();
      form.set('file', new Blob([`Notes on ${tag}`]), `${tag}.txt`);
      return ['/files', form];
    },
    landed: (db, user) => column(db, 'files', 'name', user),
  },
];

/** Counts every tag where it landed, against who sent it. */
export async function audit(db, users, writes) {
  const faults = { lost: 0, twice: 0, crossed: 0 };
  const seen = new Map(writes.map(({ tag }) => [tag, 0]));
  for (const user of users) {
    const own = new Set(writes.filter((write) => write.user === user).map(({ tag }) => tag));
    const texts = (await Promise.all(kinds.map(({ landed }) => landed(db, user)))).flat();
    for (const tag of texts.flatMap((text) => /tag\d+x/.exec(text.toLowerCase()) ?? [])) {
      if (own.has(tag)) seen.set(tag, seen.get(tag) + 1);
      else faults.crossed++;
    }
  }
  for (const times of seen.values()) if (times !== 1) faults[times === 0 ? 'lost' : 'twice']++;
  return faults;
}
