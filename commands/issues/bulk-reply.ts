import type { BulkResult, EditOutcome } from '../../domain/issue-edit.js';
import { bullets, link, md, numbered, paragraphs } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import { count } from '../../domain/words.js';
import { issueEntity } from './args.js';

const MOST_LISTED = 20;

const line = ({ issue, note }: EditOutcome) =>
  `${link(issue.key, issue.url)} ${md`${issue.title}${note ? `. ${note}` : ''}`}`;

function section(heading: string, outcomes: EditOutcome[], list: typeof bullets) {
  const more = outcomes.length - MOST_LISTED;
  return (
    outcomes.length > 0 &&
    paragraphs(heading, list(outcomes.slice(0, MOST_LISTED).map(line)), more > 0 && `And ${count(more, 'more issue')}.`)
  );
}

/** Words a bulk change. `verb` is in the past tense: "Closed". */
export function bulkReply(verb: string, { place, outcomes, left_out }: BulkResult): Reply {
  const having = (wanted: EditOutcome['status']) => outcomes.filter(({ status }) => status === wanted);
  const [changed, skipped, failed] = [having('changed'), having('skipped'), having('failed')];
  const flat = (some: EditOutcome[]) => some.map(({ issue, note }) => ({ ...issue, note }));
  const inPartUnlisted = changed.slice(MOST_LISTED).filter(({ note }) => note);
  return {
    text: paragraphs(
      section(md`${verb} ${count(changed.length, 'issue')} in ${place.name}:`, changed, numbered) ||
        md`No issue in ${place.name} was changed.`,
      section('Of those, changed only in part:', inPartUnlisted, bullets),
      section(`Skipped ${count(skipped.length, 'issue')}:`, skipped, bullets),
      section(`Could not change ${count(failed.length, 'issue')}:`, failed, bullets),
      left_out > 0 && `Left out ${count(left_out, 'issue')}, as you asked.`,
    ),
    data: { changed: flat(changed), skipped: flat(skipped), failed: flat(failed), left_out },
    entities: changed.slice(0, MOST_LISTED).map(({ issue }) => issueEntity(issue, place, place.tracker)),
  };
}
