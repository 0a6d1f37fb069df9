import type { BlockOf } from '../../domain/document.js';
import { addDetail, isSettled, type ProposedIssue, propose } from './proposal.js';
import { topicOf } from './sections.js';

const requirementColumn = /^(?:requirements?|user stor(?:y|ies)|story|anforderung|exigence|requisito)$/i;
const actionColumn = /^(?:actions?(?: items?)?|tasks?|to-?do|next steps?|aufgabe|tâche|tarea)$/i;
// These name the entry only in a table that its place has already shown to be a list of work.
const generalColumns = [/^(?:title|summary|feature|item|name|what)$/i, /description|details|text/i];
const finished =
  /^(?:done|closed|completed?|shipped|released|resolved|cancell?ed|dropped|won['’]t.*|out of scope|✅)$/i;

function isFinished(column: string, cell: string): boolean {
  if (/^(?:done|completed?)\??$/i.test(column)) return /^(?:yes|y|true|x|✓|✔|✅|☒|☑)$/i.test(cell);
  return /status|state|priority|scope|moscow/i.test(column) && finished.test(cell);
}

/** One issue for each open row of a table of requirements or actions. Its other cells become details. */
export function tableIssues(table: BlockOf<'table'>, place?: ProposedIssue['kind']): ProposedIssue[] {
  const { columns, rows, location } = table;
  const sheet = topicOf(location.sheet ?? '');
  if (sheet === 'excluded' || sheet === 'context') return [];
  const find = (pattern: RegExp) => columns.findIndex((column) => pattern.test(column));
  const [requirement, action] = [find(requirementColumn), find(actionColumn)];
  const kind =
    requirement >= 0 ? 'requirement' : action >= 0 ? 'action' : sheet && sheet !== 'criteria' ? sheet : place;
  const main = [requirement, action, ...generalColumns.map(find)].find((at) => at >= 0);
  if (!kind || main === undefined) return [];
  return rows.flatMap(({ number, cells }) => {
    const entry = cells[main];
    if (!entry || isSettled(entry) || columns.some((column, at) => isFinished(column, cells[at] ?? ''))) return [];
    const issue = propose(kind, entry, { ...location, rows: [number, number] });
    const details = cells.flatMap((cell, at) => (cell && at !== main ? `- ${columns[at]}: ${cell}` : []));
    if (details.length > 0) addDetail(issue, details.join('\n'), false);
    return issue;
  });
}
