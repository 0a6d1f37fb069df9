import type { CalendarEvent } from '../../domain/calendar.js';
import { describeLocation, type Location } from '../../domain/document.js';
import type { Issue } from '../../domain/issue.js';
import { ago, clockTime, nearDay } from '../lib/format.js';
import { linkTo } from '../lib/router.js';
import { Icon } from './icon.js';

export function IssueState({ state, close_reason }: Pick<Issue, 'state' | 'close_reason'>) {
  const name = state === 'closed' && close_reason && close_reason !== 'completed' ? 'dropped' : state;
  return <Icon name={name} label={state} />;
}

export const Labels = ({ labels }: { labels: string[] }) => (
  <>
    {labels.map((label) => (
      <span class="tag" key={label}>
        <span class="clip">{label}</span>
      </span>
    ))}
  </>
);

export const Avatar = ({ name }: { name: string }) => (
  <span class="avatar" role="img" aria-label={name} title={name}>
    {[...name][0]}
  </span>
);

/** `position` is what "the second one" means in the conversation. */
export function IssueRow({ issue, position }: { issue: Issue; position?: number }) {
  const { key, title, url, labels = [], assignees = [], updated_at } = issue;
  return (
    <a class="row" {...linkTo(url)}>
      {position && <span class="position">{position}</span>}
      <IssueState {...issue} />
      <span class="issue-key">{key}</span>
      <span class="grow clip title">{title}</span>
      <span class="inline wide-only">
        <Labels labels={labels.slice(0, 3)} />
      </span>
      {assignees[0] && <Avatar name={assignees.join(', ')} />}
      {updated_at && <span class="when wide-only">{ago(updated_at)}</span>}
    </a>
  );
}

export function EventRow({ event, dated, position }: { event: CalendarEvent; dated?: boolean; position?: number }) {
  const { title, start, end, all_day, location, join_url, declined } = event;
  const over = !all_day && Date.parse(end) < Date.now();
  const notes = [dated && nearDay(start), all_day ? 'All day' : `${clockTime(start)} – ${clockTime(end)}`, location];
  return (
    <div class={`row event ${over || declined ? 'past' : ''}`}>
      {position && <span class="position">{position}</span>}
      <i />
      <div class="grow">
        <div class="clip title">{title}</div>
        <small>{notes.filter(Boolean).join(' · ')}</small>
      </div>
      {declined && <span class="tag">Declined</span>}
      {join_url && !over && (
        <a class="button" {...linkTo(join_url)}>
          Join
        </a>
      )}
    </div>
  );
}

export interface Passage {
  name: string;
  snippet: string;
  location: Location;
}

export const downloadOf = (fileId: string): string => `/api/v1/files/${encodeURIComponent(fileId)}/content`;

/** Marks the words of `query` where a word of the text begins with them. */
function Marked({ text, query }: { text: string; query: string }) {
  const words = query.match(/[\p{L}\p{N}]{3,}/gu);
  if (!words) return <>{text}</>;
  const parts = text.split(new RegExp(`(?<![\\p{L}\\p{N}])(${words.join('|')})`, 'iu'));
  return <>{parts.map((part, at) => (at % 2 ? <mark key={at}>{part}</mark> : part))}</>;
}

export function PassageRow(props: { fileId: string; passage: Passage; query?: string; position?: number }) {
  const { name, snippet, location } = props.passage;
  return (
    <a class="row passage" href={downloadOf(props.fileId)} title="Download">
      {props.position && <span class="position">{props.position}</span>}
      <Icon name="document" />
      <div class="grow">
        <div>
          <span class="title">{name}</span> <small>{describeLocation(location)}</small>
        </div>
        <p>
          <Marked text={snippet} query={props.query ?? ''} />
        </p>
      </div>
    </a>
  );
}
