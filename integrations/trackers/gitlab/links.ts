import { z } from 'zod';
import { isKind, PiperError } from '../../../domain/errors.js';
import { digest } from '../../../domain/ids.js';
import { directed, type IssueLink } from '../../../domain/issue.js';
import type { LinkState } from '../links.js';
import { GITLAB } from './client.js';
import { noteWithKey, postNote, removeNote } from './notes.js';
import type { GitLabProject } from './project.js';
import { keyOf } from './records.js';

const linked = z.object({ iid: z.number(), project_id: z.number(), issue_link_id: z.number(), link_type: z.string() });
const unsupported = (message: string) =>
  new PiperError('unsupported', `${message} Link them as related instead.`, GITLAB);

export async function readLink(project: GitLabProject, number: number, link: IssueLink): Promise<LinkState> {
  const { source, type, target } = directed(number, link);
  const [, to] = await Promise.all([project.issue(source), project.issue(target)]);
  if (type === 'parent_of')
    return { add: () => Promise.reject(unsupported('In GitLab an issue cannot be the parent of another.')) };
  // GitLab's own mark of a duplicate also closes it, and cannot be taken back.
  if (type === 'duplicate_of') {
    const key = digest(source, type, target).slice(0, 32);
    const note = await noteWithKey(project, source, key);
    if (note) return { remove: () => removeNote(project, source, note.id) };
    return { add: (calls) => postNote(project, calls, source, `Duplicate of ${keyOf(target)}`, key) };
  }

  const path = `${project.at}/issues/${source}/links`;
  const link_type = type === 'blocks' ? 'blocks' : 'relates_to';
  const found = (await project.api.json(z.array(linked), path)).find(
    (one) => one.iid === target && one.project_id === to.project_id && one.link_type === link_type,
  );
  if (found) return { remove: () => project.api.send(`${path}/${found.issue_link_id}`, { method: 'DELETE' }) };
  const json = { target_project_id: to.project_id, target_issue_iid: target, link_type };
  return {
    add: (calls) =>
      calls.send(path, { method: 'POST', json }).catch((error) => {
        const isPaid = isKind(error, 'forbidden') && /license/i.test(error.message);
        throw isPaid ? unsupported('Blocking links need GitLab Premium.') : error;
      }),
  };
}
