import { backlog } from './backlog.js';
import { calendar } from './calendar.js';
import { chat } from './chat.js';
import { complaints } from './complaints.js';
import { errands } from './errands.js';
import { help } from './help.js';
import { issueChanges } from './issue-changes.js';
import { issueReads } from './issue-reads.js';
import { knowledge } from './knowledge.js';
import { pastimes } from './pastimes.js';
import { projects } from './projects.js';
import { remarks } from './remarks.js';
import { settings } from './settings.js';
import { standup } from './standup.js';
import { todos } from './todos.js';

const split = (text: string) => text.trim().split(/\s*[|\n]\s*/);

const listed = (...files: Record<string, string>[]) =>
  new Map(files.flatMap(Object.entries<string>).map(([name, text]) => [name, split(text)]));

/** More ways to ask for a command, written like its `examples`. They only train: none is shown or matched exactly. */
export const PHRASINGS = listed(
  backlog,
  calendar,
  chat,
  help,
  issueChanges,
  issueReads,
  knowledge,
  projects,
  settings,
  standup,
  todos,
);

/** What people ask assistants that is not Piper's job, by kind. Many borrow a command's words. Complaints come last. */
export const OFF_TOPIC = listed(errands, pastimes, complaints);

export const REMARKS = split(remarks);
