/** POST /files as a user of `startPiper`. It waits for the workflow unless `headers` say otherwise. */
export function upload(user, name, content, fields = {}, headers = { prefer: 'wait=50' }) {
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) form.set(field, value);
  form.set('file', new Blob([content]), name);
  return user.http('POST', '/files', form, headers);
}

/** Uploads `{ name: content }` in order, and gives the stored files. */
export async function addFiles(user, files, fields = {}) {
  const stored = [];
  for (const [name, content] of Object.entries(files)) {
    const { body } = await upload(user, name, content, fields);
    if (body.status !== 'completed') throw new Error(`${name}: ${body.response ?? body.error.message}`);
    stored.push(body.file);
  }
  return stored;
}

export const searchFor = (user, query) => user.get(`/search?q=${encodeURIComponent(query)}`);

export const namesFound = async (user, query) => (await searchFor(user, query)).results.files.map(({ name }) => name);
